"""Whether a graph with any weights is stable."""

from __future__ import annotations

import numbers
import os
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Iterable, Mapping, Sequence

from . import _core
from ._arguments import notify, path_of
from ._errors import InputError
from ._frames import cells_of, column_of, ends_of, is_frame, notify_columns, sample_of
from ._graphs import Graph, entries_of, is_edge_view, names_in, numbered_ends, rows_of_view
from ._sources import file_options
from ._values import in_fixed_order, listed

DEFAULT = "weight"

# The nodes, and each edge as the positions of its ends with its weight.
Weighted = tuple[Sequence[Any], list[tuple[tuple[int, int], Fraction]]]


@dataclass(frozen=True)
class Stability:
    """The graph is `stable` if its heaviest `matching` weighs as much as `y`, a least fractional
    vertex cover, adds up to. These two numbers are `matching_value` and `cover_value`.
    """

    matching_value: Fraction
    cover_value: Fraction
    stable: bool
    matching: list[tuple[Any, Any]] = field(repr=False)
    y: dict[Any, Fraction] = field(repr=False)

    def __bool__(self) -> bool:
        return self.stable


def _exact(at: int, weight: Any) -> Fraction:
    """A float stands for the decimal that it prints as, so that 0.1 + 0.2 is 0.3."""
    try:
        whole = isinstance(weight, numbers.Integral)
        return Fraction(int(weight)) if whole else Fraction(str(weight))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"edge {at} has {weight!r} for a weight") from None


def _weights_in(rows: list[Any], name: Any) -> list[Any]:
    """Each row is an edge, perhaps followed by its weight or by a dict of its attributes."""
    if name is None:
        return [1] * len(rows)
    given = [row[2] if len(row) == 3 else None for row in rows]
    found = [value.get(name) if isinstance(value, Mapping) else value for value in given]
    lacking = sum(value is None for value in found)
    if 0 < lacking < len(rows):
        notify([f"gave the weight 1 to {lacking:,} of the edges, which have none"])

    if rows and lacking == len(rows):
        dicts = (value for value in given if isinstance(value, Mapping))
        others = {key for one in dicts for key in one if isinstance(one[key], numbers.Number)}
        if others or name != DEFAULT:
            choices = [f"weight={key!r}" for key in sorted(others, key=repr)]
            advice = ", or ".join([*choices, "weight=None for the weight 1 on every edge"])
            raise InputError(f"no edge has the attribute {name!r}", advice=f"give {advice}")
    return [1 if value is None else value for value in found]


def _weighted(pairs: Iterable[Any], weights: list[Any], nodes: Iterable[Any] = ()) -> Weighted:
    ends, named = numbered_ends(pairs, nodes)
    edges = [((ends[2 * at], ends[2 * at + 1]), _exact(at, w)) for at, w in enumerate(weights)]

    loops = sum(u == v for (u, v), _ in edges)
    if loops > 0:
        notify([f"dropped {loops:,} of the edges as loops"])
    seen: dict[tuple[int, int], Fraction] = {}
    if any(seen.setdefault((min(edge), max(edge)), w) != w for edge, w in edges):
        notify(["kept the greatest weight of each repeated or reverse edge"])
    return named, edges


def _check_square(rows: Any) -> None:
    if len(rows) == 3 and all(len(row) == 3 and row[at] == 0 for at, row in enumerate(rows)):
        raise InputError(
            "these rows may be three weighted edges, or an adjacency matrix",
            advice="pass edges as list(map(tuple, a)), and a matrix as scipy.sparse.csr_array(a)",
        )


def _from_rows(given: Iterable[Any], name: Any, nodes: Iterable[Any] = ()) -> Weighted:
    rows = list(in_fixed_order(given))
    if all(isinstance(row, list) for row in rows):
        _check_square(rows)
    triples = [isinstance(row, (tuple, list)) and len(row) == 3 for row in rows]
    pairs = [row[:2] if triple else row for row, triple in zip(rows, triples)]
    weights = _weights_in([row if triple else () for row, triple in zip(rows, triples)], name)
    return _weighted(pairs, weights, nodes)


def _from_frame(frame: Any, name: Any) -> Weighted:
    headings = list(frame.columns)
    at = headings.index(name) if name in headings else None
    if at is None and name not in (DEFAULT, None):
        raise InputError(f"the frame has no column {name!r}", advice=f"it has {headings}")

    rest = [column for column in range(len(headings)) if column != at]
    one, other = ends_of(cells_of(frame)[:, rest])
    ends = rest[one], rest[other]
    if at is None and name is not None and len(headings) > 2:
        try:
            at = _core.weight_column(sample_of(frame), *ends)
        except InputError as error:
            advice = "give their column as `weight`, or weight=None for the weight 1 on every edge"
            raise InputError(error.cause, advice=advice) from None

    cells = cells_of(frame)
    weights = [1] * len(frame) if at is None else _printed(cells[:, at].to_numpy(), name)
    nodes, edges = _weighted(zip(*(column_of(frame, end) for end in ends)), weights)
    notify_columns(frame, ends, nodes, at)
    return nodes, edges


def _printed(weights: Any, name: Any) -> list[Any]:
    """NumPy's own floats, since a short one prints with more digits once it is Python's."""
    if name is None:
        return [1] * len(weights)
    return list(weights) if weights.dtype.kind == "f" else listed(weights)


def _from_array(rows: Any, name: Any) -> Weighted:
    _check_square(rows)
    return _weighted(zip(listed(rows[:, 0]), listed(rows[:, 1])), _printed(rows[:, 2], name))


def _from_library(graph: Any, name: Any) -> Weighted | None:
    """Nothing for a kind of graph that cannot have weights."""
    if hasattr(graph, "get_edgelist"):
        rows = [(*edge.tuple, edge.attributes()) for edge in graph.es]
        return names_in(graph), _from_rows(rows, name, range(graph.vcount()))[1]
    if hasattr(graph, "is_multigraph"):
        return _from_rows(graph.edges(data=True), name, graph.nodes)
    if is_edge_view(graph):
        return _from_rows(rows_of_view(graph), name)
    if hasattr(graph, "tocoo"):
        entries = entries_of(graph).tocoo()
        pairs = zip(entries.row.tolist(), entries.col.tolist())
        return _weighted(pairs, _printed(entries.data, name), range(graph.shape[0]))
    if is_frame(graph):
        return _from_frame(graph, name)
    if hasattr(graph, "__array_interface__"):
        return _from_array(graph.__array__(), name) if graph.shape[1:] == (3,) else None
    is_list = isinstance(graph, Iterable) and not isinstance(graph, Mapping)
    return _from_rows(graph, name) if is_list else None


def _from_file(path: Any, name: Any, reading: dict[str, Any]) -> Weighted:
    where = path_of("graph", path)
    nodes, edges, notices = _core.read_weighted_graph(
        where, file_options(**reading), "" if name == DEFAULT else str(name)
    )
    notify(notices)
    return nodes, edges


def _edges_of(graph: Any, name: Any, reading: dict[str, Any]) -> Weighted:
    if isinstance(graph, (str, bytes, os.PathLike)):
        if name is not None:
            return _from_file(graph, name, reading)
        own, nodes, notices = _core.read_graph(path_of("graph", graph), file_options(**reading))
        notify(notices)
        graph = Graph._wrap(own, nodes)
    elif reading:
        raise TypeError(f"{next(iter(reading))} is an option for a file, or no option at all")

    weighted = _from_library(graph, name)
    if weighted is not None:
        return weighted
    graph = Graph(graph)
    if name is not None and graph._lost_weights:
        raise InputError(
            "this Graph has lost the weights of its edges",
            advice="pass what it was made from, such as the file's path, or give weight=None",
        )
    one = Fraction(1)
    return graph.nodes, [(edge, one) for edge in graph._own.edges()]


def stability(graph: Any, weight: Any = DEFAULT, **reading: Any) -> Stability:
    """Whether `graph` is stable with its own weights, in exact arithmetic.

    `graph` is as for `solve`, or has rows (u, v, weight), or is the path of a file, for which
    `reading` has the keywords of `read_graph`. `weight` is the attribute or the column that holds
    the weights. An edge that has none weighs 1, and so do all if `weight` is None.
    """
    nodes, edges = _edges_of(graph, weight, reading)
    matching_value, cover_value, stable, matching, y = _core.stability(len(nodes), edges)
    pairs = [(nodes[u], nodes[v]) for u, v in matching]
    return Stability(matching_value, cover_value, stable, pairs, dict(zip(nodes, y)))
