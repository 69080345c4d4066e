"""A graph described by groups and joins, as the built-in reductions are."""

from __future__ import annotations

from typing import Any

from . import _core
from ._arguments import whole
from ._errors import InputError
from ._graphs import BlockGraph, Graph

MOST_COUNT = 10**27
# Past this the block form is solved far sooner, and the explicit graph cannot be drawn.
MOST_EXPLICIT_EDGES = 3000


def _count(name: str, value: int) -> int:
    is_plain = type(value) is int and 0 <= value <= MOST_COUNT
    return value if is_plain else whole(name, value, 0, MOST_COUNT)


def _span(vertices: range | int) -> tuple[int, int]:
    if not isinstance(vertices, range):
        return _count("a vertex", vertices), 1
    if vertices.step != 1:
        raise InputError(f"vertices must be consecutive, unlike {vertices}")
    return _count("a vertex", vertices.start), max(0, vertices.stop - vertices.start)


def _range(span: tuple[int, int]) -> range:
    return range(span[0], span[0] + span[1])


def _seed(shuffle: int | None) -> int | None:
    return None if shuffle is None else whole("shuffle", shuffle)


class Construction:
    """Each new group is a `range` of the vertices 0, 1, ... Any vertex or slice can be joined."""

    def __init__(self) -> None:
        self._own = _core.Construction()
        # The calls that have built it, by which it is pickled.
        self._steps: list[tuple[str, tuple[Any, ...]]] = []

    def _do(self, step: str, *arguments: Any) -> Any:
        made = getattr(self._own, step)(*arguments)
        self._steps.append((step, arguments))
        return made

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_own"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        Construction.__init__(self)
        for step, arguments in state["_steps"]:
            self._do(step, *arguments)

    def independent(self, size: int, label: object = "") -> range:
        """Adds `size` vertices without edges. Pictures and counterexamples show the `label`."""
        return _range(self._do("independent", _count("size", size), str(label)))

    def cliques(self, size: int, copies: int = 1, label: object = "") -> range:
        """Adds so many `copies` of a clique of `size` vertices, as one group with this `label`."""
        counts = _count("size", size), _count("copies", copies)
        return _range(self._do("cliques", *counts, str(label)))

    def cycle(self, size: int, label: object = "") -> range:
        """Adds a cycle of `size` vertices, as a group with this `label`."""
        return _range(self._do("cycle", _count("size", size), str(label)))

    def join(self, left: range | int, right: range | int) -> None:
        """Adds all edges between `left` and `right`, each a range or a vertex. None may exist."""
        self._do("join", _span(left), _span(right))

    def tie_cliques(self, hosts: range | int, size: int) -> None:
        """Ties a new clique of this odd `size` to each of the `hosts` by one edge. Do it last."""
        self._do("tie_cliques", _span(hosts), _count("size", size))

    @property
    def vertex_count(self) -> int:
        """The exact number of vertices."""
        return int(self._own.blocks(None).size()[0])

    @property
    def edge_count(self) -> int:
        """The exact number of edges."""
        return int(self._own.blocks(None).size()[1])

    def graph(self, shuffle: int | None = None) -> Graph:
        """The graph with all its edges listed. A seed for `shuffle` permutes the vertices."""
        graph = Graph._wrap(self._own.graph(_seed(shuffle)))
        graph.labels = self._own.labels(False, _seed(shuffle))
        return graph

    def blocks(self, shuffle: int | None = None) -> BlockGraph:
        """The graph in block form, at any size. A seed for `shuffle` permutes the classes."""
        return BlockGraph(self._own.blocks(_seed(shuffle)), self._own.labels(True, _seed(shuffle)))

    def svg(self) -> str:
        """One node for each class of the block form. It needs Graphviz."""
        return self._own.svg()


def either_form(graph: object) -> Graph | BlockGraph:
    """Anything that `solve` takes, as one of our two kinds of graph."""
    if isinstance(graph, Construction):
        blocks = graph.blocks()
        small = max(blocks.edge_count, blocks.vertex_count) <= MOST_EXPLICIT_EDGES
        return graph.graph() if small else blocks
    return graph if isinstance(graph, BlockGraph) else Graph(graph)
