"""Other libraries' graphs as ours. None of those libraries is imported."""

from __future__ import annotations

import numbers
import os
from array import array
from contextlib import suppress
from itertools import chain
from typing import Any, Iterable, Mapping, NamedTuple, Sequence

from . import _core
from ._arguments import MOST_INDEX, names_of, notify, whole
from ._errors import InputError
from ._frames import cells_of, column_of, ends_of, is_frame, notify_columns
from ._problems import Source
from ._values import in_fixed_order, listed, notify_suspects, refusal, unfit

WEIGHTS_HINT = "mfasp.stability tests a graph with its weights"


class Graph:
    """A simple graph, with `nodes` and `edges`. `graph` is anything that `solve` takes.

    If it comes from a `Construction` with labels, `labels` has each node's label and number.
    """

    nodes: Sequence[Any]
    labels: Sequence[str] = ()
    _own: _core.Graph
    _lost_weights = False

    def __init__(self, graph: Any) -> None:
        if isinstance(getattr(graph, "_own", None), _core.Construction):
            graph = graph.graph()
        self._own, self.nodes, self._lost_weights = _convert(graph)
        if isinstance(graph, Graph):
            self.labels = graph.labels
        elif self._lost_weights:
            notify([f"ignored the weights of the edges: each weighs 1; {WEIGHTS_HINT}"])

    @staticmethod
    def _wrap(own: _core.Graph, nodes: Sequence[Any] | None = None) -> Graph:
        graph = Graph.__new__(Graph)
        graph._own = own
        graph.nodes = range(own.vertex_count) if nodes is None else nodes
        return graph

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        """Each edge once, as a pair of nodes."""
        return self._named(self._own.edges())

    def _named(self, pairs: Iterable[tuple[int, int]]) -> list[tuple[Any, Any]]:
        return [(self.nodes[u], self.nodes[v]) for u, v in pairs]

    def _shown(self) -> list[str]:
        return list(self.labels) or names_of(self.nodes)

    def __reduce__(self) -> tuple[Any, ...]:
        state = {"labels": self.labels, "_lost_weights": self._lost_weights}
        return _restore, (self.nodes, self.edges), state

    def __repr__(self) -> str:
        return f"<Graph: {len(self.nodes):,} vertices, {self._own.edge_count:,} edges>"


class BlockGraph:
    """A graph as classes of vertices that are alike, with any `labels` that its classes have."""

    def __init__(self, own: _core.BlockGraph, labels: Sequence[str] = ()) -> None:
        self._own = own
        self.labels = labels
        self.vertex_count, self.edge_count = map(int, own.size())

    def __repr__(self) -> str:
        return f"<BlockGraph: {self.vertex_count:,} vertices, {self.edge_count:,} edges>"


class _Converted(NamedTuple):
    own: _core.Graph
    nodes: Sequence[Any]
    lost_weights: bool = False


def _restore(nodes: Sequence[Any], edges: list[tuple[Any, Any]]) -> Graph:
    number = {node: at for at, node in enumerate(nodes)}
    ends = array("q", (number[node] for edge in edges for node in edge))
    return Graph._wrap(_core.Graph(len(nodes), ends), nodes)


def _convert(graph: Any) -> _Converted:
    if isinstance(graph, Graph):
        return _Converted(graph._own, graph.nodes, graph._lost_weights)
    if isinstance(graph, BlockGraph):
        return _Converted(graph._own.expand(), range(graph.vertex_count))
    if isinstance(graph, Source):
        return _Converted(*_from_source(graph))
    if hasattr(graph, "get_edgelist"):
        return _from_igraph(graph)
    if hasattr(graph, "is_multigraph"):
        _notify_directed(graph.is_directed())
        return _from_pairs(graph.edges(data=True), graph.nodes)
    if is_edge_view(graph):
        return _from_edge_view(graph)
    if hasattr(graph, "tocoo"):
        return _from_sparse(graph)
    if is_frame(graph):
        return _from_frame(graph)
    if hasattr(graph, "to_numpy"):
        return _from_array(graph.to_numpy())
    if hasattr(graph, "__array_interface__"):
        return _from_array(graph.__array__())

    if isinstance(graph, (str, bytes, os.PathLike)):
        raise TypeError("expected a graph, not a path; read the file with mfasp.read_graph")
    if isinstance(graph, Mapping) or not isinstance(graph, Iterable):
        raise TypeError(
            "expected a NetworkX or igraph graph, a SciPy sparse matrix, an array of edges or a "
            f"list of pairs, not {type(graph).__name__}"
        )
    return _from_pairs(graph)


def _notify_directed(directed: bool) -> None:
    if directed:
        notify(["ignored the directions of the edges"])


def _notify_dropped(loops: int, repeats: int) -> None:
    if loops > 0:
        notify([f"dropped {loops:,} of the edges as loops"])
    if repeats > 0:
        notify([f"merged {repeats:,} of the edges as repeated or reverse"])


def _check_pair(at: int, pair: Any) -> None:
    if isinstance(pair, (str, bytes, Mapping)) or not hasattr(pair, "__len__"):
        raise TypeError(f"edge {at} is {pair!r}, not a pair of nodes")
    if len(pair) != 2:
        raise InputError(f"edge {at} has {len(pair)} entries", advice="give only its two ends")


def numbered_ends(pairs: Iterable[Any], nodes: Iterable[Any] = ()) -> tuple[array[int], list[Any]]:
    """The ends of the edges as positions among the nodes, and those nodes."""
    number = {node: at for at, node in enumerate(nodes)}
    ends = array("q")
    for at, pair in enumerate(pairs):
        if type(pair) is not tuple or len(pair) != 2:
            _check_pair(at, pair)
            pair = in_fixed_order(pair)
        for node in pair:
            ends.append(number.setdefault(node, len(number)))

    named = list(number)
    for at in unfit(named):
        if at in ends:
            edge = f"edge {ends.index(at) // 2}"
            raise refusal(named[at], edge, "an end", "leave out the edges that lack an end")
    notify_suspects(named)
    return ends, named


def _from_pairs(rows: Iterable[Any], nodes: Iterable[Any] = ()) -> _Converted:
    """A pair may be followed by a dict of attributes, as NetworkX has it."""
    weighted = False

    def pair_of(row: Any) -> Any:
        nonlocal weighted
        if type(row) is not tuple or len(row) != 3 or not isinstance(row[2], (dict, Mapping)):
            return row
        weighted = weighted or row[2].get("weight", 1) != 1
        return row[:2]

    ends, named = numbered_ends(map(pair_of, in_fixed_order(rows)), nodes)
    graph = _core.Graph(len(named), ends)
    loops = sum(map(int.__eq__, ends[::2], ends[1::2]))
    _notify_dropped(loops, repeats=len(ends) // 2 - loops - graph.edge_count)
    return _Converted(graph, named, weighted)


def _from_source(source: Source) -> tuple[_core.Graph, Sequence[Any]]:
    if source.sets or source.clauses:
        raise TypeError("expected a graph, not a Source with sets or clauses")
    nodes = range(whole("n", source.n, 0, MOST_INDEX))

    # The usual source is converted without a loop in Python, since searches make thousands.
    with suppress(TypeError, OverflowError):
        ends = array("q", chain.from_iterable(source.edges))
        if set(map(len, source.edges)) == {2} and 0 <= min(ends) and max(ends) < source.n:
            graph = _core.Graph(source.n, ends)
            if graph.edge_count == len(source.edges):
                return graph, nodes

    graph, named, _ = _from_pairs(source.edges, nodes)
    if len(named) > source.n:
        raise InputError(f"an edge ends at {named[source.n]!r}, but the vertices of this Source "
                         f"are the numbers from 0 to {source.n - 1}")
    return graph, nodes


def is_edge_view(graph: Any) -> bool:
    kind = type(graph)
    return kind.__module__.startswith("networkx") and "Edge" in kind.__name__


def rows_of_view(view: Any) -> list[tuple[Any, ...]]:
    """Each edge of a NetworkX view as its ends and any data, without a multigraph's key."""
    if isinstance(view, Mapping) and callable(view):
        return list(view(data=True))
    data = 3 if getattr(view, "keys", False) is True else 2
    return [row[:2] + row[data:] for row in view]


def _from_edge_view(view: Any) -> _Converted:
    _notify_directed(type(view).__name__.startswith(("Out", "In")))
    rows = rows_of_view(view)
    values = (row[2] for row in rows if len(row) == 3)
    weights = (value.get("weight") if isinstance(value, Mapping) else value for value in values)
    weighted = any(isinstance(weight, numbers.Real) and weight != 1 for weight in weights)
    return _from_pairs(row[:2] for row in rows)._replace(lost_weights=weighted)


def names_in(graph: Any) -> Sequence[Any]:
    """The nodes of an igraph graph."""
    indices = list(range(graph.vcount()))
    if "name" not in graph.vs.attributes():
        return indices
    if len(set(graph.vs["name"])) == graph.vcount():
        notify_suspects(graph.vs["name"])
        return list(graph.vs["name"])
    notify(["some vertices share a name, so the answers use their indices"])
    return indices


def _from_igraph(graph: Any) -> _Converted:
    weighted = "weight" in graph.es.attributes() and any(w != 1 for w in graph.es["weight"])
    _notify_directed(graph.is_directed())
    own = _from_pairs(graph.get_edgelist(), range(graph.vcount())).own
    return _Converted(own, names_in(graph), weighted)


def entries_of(matrix: Any) -> Any:
    """A sparse adjacency matrix that stores each entry once, and no zero."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, but its shape is {matrix.shape}")

    # A copy, since summing repeated entries and removing stored zeros work in place.
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    return entries


def _from_sparse(matrix: Any) -> _Converted:
    entries = entries_of(matrix)
    pattern = entries.astype(bool)
    rows, columns = pattern.nonzero()

    _notify_directed((pattern != pattern.T).nnz > 0)
    _notify_dropped(loops=int((rows == columns).sum()), repeats=0)

    ends = rows.repeat(2).astype("int64")
    ends[1::2] = columns
    own = _core.Graph(matrix.shape[0], memoryview(ends))
    return _Converted(own, range(matrix.shape[0]), bool((entries.data != 1).any()))


def _from_frame(frame: Any) -> _Converted:
    ends = ends_of(frame)
    edges = cells_of(frame)[:, list(ends)].to_numpy()
    if edges.dtype.kind in "iu":
        graph = _from_array(edges)
    else:
        graph = _from_pairs(zip(*(column_of(frame, end) for end in ends)))
    notify_columns(frame, ends, graph.nodes, weights=None)

    others = (at for at in range(len(frame.columns)) if at not in ends)
    weighted = any(cells_of(frame)[:, at].to_numpy().dtype.kind in "iuf" for at in others)
    return graph._replace(lost_weights=weighted)


def _from_array(edges: Any) -> _Converted:
    if edges.shape == (0,):
        return _from_pairs([])
    if edges.ndim != 2 or edges.shape[1] != 2:
        raise InputError(
            f"an array of edges has the shape (m, 2), not {edges.shape}",
            advice="pass an adjacency matrix as scipy.sparse.csr_array(a), two rows of ends as "
            "a.T, and a table as a[:, :2]",
        )

    kind = edges.dtype.kind
    fits_int64 = kind == "i" or (kind == "u" and edges.max(initial=0) < 2**63)
    if not fits_int64:
        return _from_pairs(zip(listed(edges[:, 0]), listed(edges[:, 1])))

    graph, nodes, loops = _core.graph_of_ends(memoryview(edges.astype("int64", copy=False).ravel()))
    _notify_dropped(loops, repeats=len(edges) - loops - graph.edge_count)
    return _Converted(graph, nodes)
