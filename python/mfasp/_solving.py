"""Solving a graph, and checking a solution."""

from __future__ import annotations

import json
import numbers
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, Callable, Iterable, Mapping

from . import _core
from ._arguments import names_of, notify, solve_options, typed
from ._constructions import Construction, either_form
from ._errors import InputError
from ._graphs import WEIGHTS_HINT, BlockGraph, Graph
from ._listing import Listing

HALVES = (Fraction(0), Fraction(1, 2), Fraction(1))
MOST_IN_A_DICT = 100_000


class Result:
    """A feasible stabilizer. `proof` is "exact", "floating-point", or None if it is not optimal."""

    def __init__(
        self, graph: Graph | BlockGraph, own: _core.Stabilizer | _core.BlockStabilizer,
        lower_halves: int = 0, proof: str | None = None
    ) -> None:
        self.graph = graph
        self._own = own
        self.proof = proof
        self.cost = Fraction(own.cost(), 2)
        self.lower_bound = Fraction(lower_halves, 2)
        self.optimal = proof is not None

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self.graph, self._own, int(2 * self.lower_bound), self.proof)

    @cached_property
    def _listing(self) -> Listing:
        assert isinstance(self.graph, BlockGraph) and isinstance(self._own, _core.BlockStabilizer)
        return Listing(self.graph, self._own)

    @cached_property
    def matching(self) -> list[tuple[Any, Any]]:
        """A matching of the greatest weight once the subsidies are paid, as pairs of nodes."""
        if isinstance(self.graph, Graph) and isinstance(self._own, _core.Stabilizer):
            return self.graph._named(self._own.matching)
        return list(self._listing.matched(subsidised=False))

    @cached_property
    def y(self) -> Mapping[Any, Fraction]:
        """The fractional vertex cover, by node. A large block graph computes each value lazily."""
        if isinstance(self.graph, Graph) and isinstance(self._own, _core.Stabilizer):
            return {node: HALVES[halves] for node, halves in zip(self.graph.nodes, self._own.y)}
        small = isinstance(self.graph, BlockGraph) and self.graph.vertex_count <= MOST_IN_A_DICT
        return dict(self._listing) if small else self._listing

    @cached_property
    def c(self) -> dict[tuple[Any, Any], Fraction]:
        """The positive subsidies, by pairs as `matching` has them."""
        if isinstance(self.graph, Graph) and isinstance(self._own, _core.Stabilizer):
            nodes = self.graph.nodes
            return {(nodes[u], nodes[v]): Fraction(halves, 2) for (u, v), halves in self._own.c}
        return self._listing.matched(subsidised=True)

    def svg(self) -> str:
        """The picture of `mfasp draw`. It needs Graphviz, and a small graph."""
        if isinstance(self.graph, Graph) and isinstance(self._own, _core.Stabilizer):
            return _core.draw_svg((self.graph._own, self.graph._shown()), self._own)
        assert isinstance(self.graph, BlockGraph) and isinstance(self._own, _core.BlockStabilizer)
        return _core.draw_blocks(self.graph._own, self._own, list(self.graph.labels))

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except InputError:
            return None

    def __repr__(self) -> str:
        known = "proved optimal" if self.optimal else f"lower bound {self.lower_bound}"
        return f"<Result: cost {self.cost}, {known}>"


@dataclass(frozen=True)
class Verdict:
    """True if the solution is valid. Otherwise `reason` is the first condition that it breaks."""

    valid: bool
    cost: Fraction
    reason: str | None

    def __bool__(self) -> bool:
        return self.valid


def solve(
    graph: Any, time_limit: float | None = None, *, algorithm: str = "auto",
    threads: int | None = None, seed: int = 1, exact: bool = False
) -> Result:
    """A least stabilizer of `graph`, or the best one found within `time_limit` seconds.

    `graph` is a NetworkX or igraph graph, a SciPy sparse matrix, an array, frame, view or list of
    edges, or one of our graphs, sources or constructions. `algorithm` is "auto", which is exact, or
    another name from `mfasp solve --help`. `threads` is the number of cores to use, by default all.
    `seed` varies the searches. With `exact`, no proof rests on floating point.
    """
    options = solve_options(algorithm, time_limit, threads, seed, exact)
    own: _core.Stabilizer | _core.BlockStabilizer
    graph = either_form(graph)
    if isinstance(graph, BlockGraph):
        own, lower_halves, proof, warnings = _core.solve_blocks(graph._own, options)
    else:
        own, lower_halves, proof, warnings = _core.solve(graph._own, options)
    notify(warnings)
    return Result(graph, own, lower_halves, proof)


def verify(
    graph: Any, solution: Result | Mapping[tuple[Any, Any], Any], *,
    matching: Iterable[tuple[Any, Any]] | None = None, y: Mapping[Any, Any] | None = None,
    tolerance: Any = 0
) -> Verdict:
    """Checks in exact arithmetic that `solution` stabilizes `graph`, which is as for `solve`.

    `solution` is a `Result`, or a dict from pairs of nodes to their subsidies. Such a dict may
    come with its witness: a `matching` as pairs, and a fractional vertex cover `y` by node.
    What is missing is computed. Each value may be off by `tolerance`. Every edge weighs 1 before
    its subsidy; `stability` is for other weights.
    """
    if isinstance(graph, Construction):
        in_blocks = isinstance(solution, Result) and isinstance(solution.graph, BlockGraph)
        graph = graph.blocks() if in_blocks else graph.graph()
    if isinstance(solution, Result):
        if isinstance(graph, BlockGraph) and isinstance(solution._own, _core.BlockStabilizer):
            reason = _core.block_violation(graph._own, solution._own)
            return Verdict(reason is None, solution.cost, reason)
        return verify(graph, solution.c, matching=solution.matching, y=solution.y)
    return _verify_subsidies(Graph(graph), solution, matching, y, tolerance)


def _verify_subsidies(graph: Graph, c: Any, matching: Any, y: Any, tolerance: Any) -> Verdict:
    """The library checks them as the text of a solution file."""
    names = names_of(graph.nodes)
    by_node: dict[Any, str] = dict(zip(graph.nodes, names))

    def name(node: Any) -> str:
        if node not in by_node:
            raise InputError(
                f"the graph has no vertex {node!r}", advice="is this a solution for another graph?"
            )
        return by_node[node]

    parts: dict[str, Any] = {"c": subsidies_of("solution", c, name)}
    if matching is not None:
        edges = typed("matching", matching, Iterable, "pairs of nodes")
        pairs = (typed("matching", edge, Iterable, "pairs of nodes") for edge in edges)
        parts["matching"] = [[name(u), name(v)] for u, v in pairs]
    if y is not None:
        parts["y"] = {name(v): str(value) for v, value in typed("y", y, Mapping, "a dict").items()}

    reason, cost = _core.verify((graph._own, names), json.dumps(parts), tolerance_of(tolerance))
    if reason is not None and graph._lost_weights:
        reason += f"; that is with the weight 1 on every edge, and {WEIGHTS_HINT}"
    return Verdict(reason is None, Fraction(cost), reason)


def subsidies_of(argument: str, c: Any, name: Callable[[Any], str]) -> list[list[str]]:
    """As a solution file lists them."""
    for pair in typed(argument, c, Mapping, "a Result or a dict of subsidies"):
        typed(argument, pair, (tuple, frozenset), "pairs of nodes as its keys")
    return [[name(u), name(v), str(amount)] for (u, v), amount in c.items()]


def tolerance_of(value: Any) -> str:
    return str(typed("tolerance", value, (numbers.Number, str), "a number"))


@dataclass(frozen=True)
class Decomposition:
    """Some maximum matching exposes each `inessential` node, and the `tutte_set` holds their other
    neighbours. `components` are those of the graph on the inessential nodes. The graph is stable
    exactly if each is a single node. `matching` is a maximum one.
    """

    inessential: list[Any]
    tutte_set: list[Any]
    rest: list[Any]
    components: list[list[Any]]
    matching: list[tuple[Any, Any]]


def decompose(graph: Any) -> Decomposition:
    """The Gallai-Edmonds decomposition of `graph`, which is as for `solve`, in its own nodes."""
    graph = Graph(graph)
    inessential, tutte_set, rest, components, matching = graph._own.decompose()

    def nodes(vertices: list[int]) -> list[Any]:
        return [graph.nodes[v] for v in vertices]

    return Decomposition(
        inessential=nodes(inessential),
        tutte_set=nodes(tutte_set),
        rest=nodes(rest),
        components=[nodes(component) for component in components],
        matching=graph._named(matching),
    )
