"""Other libraries' graphs as ours. None of those libraries is imported."""

from __future__ import annotations

import os
from array import array
from contextlib import suppress
from itertools import chain
from typing import Any, Iterable, Mapping, Sequence

from . import _core
from ._arguments import MOST_INDEX, names_of, notify, whole
from ._errors import InputError
from ._problems import Source


class Graph:
    """A simple graph, with `nodes` and `edges`. `graph` is anything that `solve` takes.

    If it comes from a `Construction` with labels, `labels` has each node's label and number.
    """

    nodes: Sequence[Any]
    labels: Sequence[str] = ()
    _own: _core.Graph

    def __init__(self, graph: Any) -> None:
        if isinstance(getattr(graph, "_own", None), _core.Construction):
            graph = graph.graph()
        self._own, self.nodes = _convert(graph)
        if isinstance(graph, Graph):
            self.labels = graph.labels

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
        return _restore, (self.nodes, self.edges), {"labels": self.labels}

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


def _restore(nodes: Sequence[Any], edges: list[tuple[Any, Any]]) -> Graph:
    return Graph._wrap(*_from_pairs(edges, nodes))


def _convert(graph: Any) -> tuple[_core.Graph, Sequence[Any]]:
    if isinstance(graph, Graph):
        return graph._own, graph.nodes
    if isinstance(graph, BlockGraph):
        return graph._own.expand(), range(graph.vertex_count)
    if isinstance(graph, Source):
        return _from_source(graph)
    if hasattr(graph, "get_edgelist"):
        return _from_igraph(graph)
    if hasattr(graph, "is_multigraph"):
        return _from_networkx(graph)
    if hasattr(graph, "tocoo"):
        return _from_sparse(graph)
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


def _notify_ignored(directed: bool, weighted: bool) -> None:
    if directed:
        notify(["ignored the directions of the edges"])
    if weighted:
        notify(["ignored the weights of the edges: each weighs 1"])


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


def _from_pairs(pairs: Iterable[Any], nodes: Iterable[Any] = ()) -> tuple[_core.Graph, list[Any]]:
    number = {node: at for at, node in enumerate(nodes)}
    ends = array("q")
    loops = 0
    for at, pair in enumerate(pairs):
        _check_pair(at, pair)
        for node in pair:
            # Only NaN differs from itself.
            if node is None or node != node:
                raise InputError(f"edge {at} has {node!r} for an end")
            ends.append(number.setdefault(node, len(number)))
        if ends[-1] == ends[-2]:
            loops += 1

    graph = _core.Graph(len(number), ends)
    _notify_dropped(loops, repeats=len(ends) // 2 - loops - graph.edge_count)
    return graph, list(number)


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

    graph, named = _from_pairs(source.edges, nodes)
    if len(named) > source.n:
        raise InputError(f"an edge ends at {named[source.n]!r}, but the vertices of this Source "
                         f"are the numbers from 0 to {source.n - 1}")
    return graph, nodes


def _from_networkx(graph: Any) -> tuple[_core.Graph, Sequence[Any]]:
    weighted = any(weight != 1 for *_, weight in graph.edges(data="weight", default=1))
    _notify_ignored(graph.is_directed(), weighted)
    return _from_pairs(graph.edges(), graph.nodes)


def _from_igraph(graph: Any) -> tuple[_core.Graph, Sequence[Any]]:
    weighted = "weight" in graph.es.attributes() and any(w != 1 for w in graph.es["weight"])
    _notify_ignored(graph.is_directed(), weighted)

    own, indices = _from_pairs(graph.get_edgelist(), range(graph.vcount()))
    if "name" not in graph.vs.attributes():
        return own, indices
    if len(set(graph.vs["name"])) == graph.vcount():
        return own, graph.vs["name"]
    notify(["some vertices share a name, so the answers use their indices"])
    return own, indices


def _from_sparse(matrix: Any) -> tuple[_core.Graph, Sequence[Any]]:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, but its shape is {matrix.shape}")

    # A copy, since summing repeated entries and removing stored zeros work in place.
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    pattern = entries.astype(bool)
    rows, columns = pattern.nonzero()

    _notify_ignored((pattern != pattern.T).nnz > 0, weighted=bool((entries.data != 1).any()))
    _notify_dropped(loops=int((rows == columns).sum()), repeats=0)

    ends = rows.repeat(2).astype("int64")
    ends[1::2] = columns
    return _core.Graph(matrix.shape[0], memoryview(ends)), range(matrix.shape[0])


def _from_array(edges: Any) -> tuple[_core.Graph, Sequence[Any]]:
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
        return _from_pairs(edges.tolist())

    graph, nodes, loops = _core.graph_of_ends(memoryview(edges.astype("int64", copy=False).ravel()))
    _notify_dropped(loops, repeats=len(edges) - loops - graph.edge_count)
    return graph, nodes
