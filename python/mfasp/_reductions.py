"""The two reductions, with their maps in the caller's own nodes and keys."""

from __future__ import annotations

import json
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any, Callable, Iterable, Mapping, Optional, Sequence

from . import _core
from ._arguments import MOST_INDEX, names_of, notify, text_of, typed, whole
from ._errors import InputError
from ._graphs import BlockGraph, Graph
from ._sets import numbered_sets
from ._solving import Result, subsidies_of, tolerance_of

MOST_EXPLICIT_EDGES = 25_000_000


@dataclass(frozen=True)
class Cover:
    """Nodes with k `edges` among them, or the keys of sets."""

    members: list[Any]
    edges: list[tuple[Any, Any]]


class RecipeSource:
    """A recipe, and what its members are to the caller. It is pickled as the call that makes it."""

    def __init__(self, make: Callable[[], _core.Recipe], members: Sequence[Any]) -> None:
        self._make = make
        self.recipe = make()
        self.members = members

    def __reduce__(self) -> tuple[Any, ...]:
        return RecipeSource, (self._make, self.members)

    def cover(self, members: list[int], edges: list[tuple[int, int]]) -> Cover:
        own = self.members
        return Cover([own[at] for at in members], [(own[u], own[v]) for u, v in edges])


Settings = tuple[Optional[str], Optional[int], Optional[int]]


def _settings(variant: str | None, copies: int | None, shuffle: int | None) -> Settings:
    return (
        None if variant is None else text_of("variant", variant),
        None if copies is None else whole("copies", copies, 1, MOST_INDEX),
        None if shuffle is None else whole("shuffle", shuffle),
    )


def _mkec(graph: Graph, k: int, settings: Settings) -> _core.Recipe:
    return _core.mkec((graph._own, names_of(graph.nodes)), k, *settings)


def _set_cover(
    rows: list[list[int]], keys: list[str], elements: list[str], settings: Settings
) -> _core.Recipe:
    return _core.set_cover(_core.SetSystem(len(elements), rows, keys, elements), *settings)


def mkec_source(
    graph: Any, k: int, variant: str | None, copies: int | None, shuffle: int | None
) -> RecipeSource:
    graph = Graph(graph)
    settings = _settings(variant, copies, shuffle)
    return RecipeSource(partial(_mkec, graph, whole("k", k, 1), settings), graph.nodes)


def set_cover_source(
    sets: Any, variant: str | None, copies: int | None, shuffle: int | None
) -> RecipeSource:
    keys, elements, rows = numbered_sets(sets)
    settings = _settings(variant, copies, shuffle)
    make = partial(_set_cover, rows, names_of(keys), names_of(elements), settings)
    return RecipeSource(make, keys)


class Reduction:
    """A reduced `graph`, on the nodes 0, 1, 2, ... or in block form, and its two maps."""

    graph: Graph | BlockGraph
    _source: RecipeSource
    _own: _core.Reduction | _core.BlockReduction

    def __init__(self, source: RecipeSource, form: str) -> None:
        if text_of("form", form) not in ("auto", "explicit", "blocks"):
            raise InputError(f"unknown form {form!r}", advice="choose auto, explicit or blocks")
        warning = source.recipe.warning()
        if warning:
            notify([warning])

        if form == "auto":
            form = "blocks" if int(source.recipe.edges()) > MOST_EXPLICIT_EDGES else "explicit"
        self.__setstate__((source, form == "blocks"))

    def __getstate__(self) -> tuple[RecipeSource, bool]:
        """The source alone, since the graph is far larger and is soon built again."""
        return self._source, isinstance(self.graph, BlockGraph)

    def __setstate__(self, state: tuple[RecipeSource, bool]) -> None:
        self._source, in_blocks = state
        if in_blocks:
            self._own = _core.BlockReduction(self._source.recipe)
            self.graph = BlockGraph(self._own.graph())
        else:
            self._own = _core.Reduction(self._source.recipe)
            self.graph = Graph._wrap(self._own.graph())

    def map_forward(self, members: Cover | Iterable[Any]) -> Result:
        """The stabilizer that a cover gives. `members` is a `Cover`, or its nodes or keys."""
        typed("members", members, (Cover, Iterable), "a Cover, or nodes or keys of sets")
        number = {member: at for at, member in enumerate(self._source.members)}
        given = list(members.members if isinstance(members, Cover) else members)
        for member in given:
            if member not in number:
                raise InputError(f"the source has no {member!r}")
        return Result(self.graph, self._own.map_forward([number[member] for member in given]))

    def map_back(
        self, result: Result | Mapping[tuple[int, int], Any], *, prune: bool = False,
        tolerance: Any = 0
    ) -> Cover:
        """The cover that a stabilizer gives. `prune` drops members that it can do without.

        `result` is a `Result`, or any valid subsidies by pair. Each may be off by `tolerance`.
        """
        own = self._own
        stabilizer = getattr(result, "_own", None)
        if isinstance(own, _core.Reduction) and isinstance(stabilizer, _core.Stabilizer):
            return self._source.cover(*own.map_back(stabilizer, bool(prune)))
        if isinstance(own, _core.BlockReduction) and isinstance(stabilizer, _core.BlockStabilizer):
            return self._source.cover(*own.map_back(stabilizer, bool(prune)))

        # Any other solution goes by its subsidies, as the text of a solution file.
        c = subsidies_of("result", result.c if isinstance(result, Result) else result, str)
        in_blocks = isinstance(self.graph, BlockGraph)
        members, edges = self._source.recipe.map_back(
            in_blocks, json.dumps({"c": c}), tolerance_of(tolerance), bool(prune)
        )
        return self._source.cover(members, edges)

    def cost(self, x: int | Fraction) -> Fraction:
        """The optimum of `graph`, if a least cover of the source has `x` members."""
        size = x.numerator if isinstance(x, Fraction) and x.denominator == 1 else x
        return Fraction(self._source.recipe.cost(whole("x", size, 0, 2**31)), 2)

    def __repr__(self) -> str:
        return f"<Reduction to {self.graph!r}>"


def reduce_mkec(
    graph: Any, k: int, *, variant: str | None = None, copies: int | None = None,
    shuffle: int | None = None, form: str = "auto"
) -> Reduction:
    """The reduction from finding the fewest nodes of `graph` that span `k` edges (Theorem 13).

    `variant` is "repaired" (the default), "paper" or "sparse". `copies` is the number of copies
    of each node, if not the variant's own. A seed for `shuffle` permutes the reduced graph.
    `form` is "explicit", "blocks", or "auto" for block form past 25 million edges.
    """
    return Reduction(mkec_source(graph, k, variant, copies, shuffle), form)


def reduce_set_cover(
    sets: Mapping[Any, Iterable[Any]] | Sequence[Iterable[Any]], *, variant: str | None = None,
    copies: int | None = None, shuffle: int | None = None, form: str = "auto"
) -> Reduction:
    """The reduction from finding the fewest `sets` that cover their union (Theorem 17).

    `sets` is a dict or a list. `variant` is "compact" (the default), "paper" or "sparse".
    `copies` of each set, `shuffle` and `form` are as for `reduce_mkec`.
    """
    return Reduction(set_cover_source(sets, variant, copies, shuffle), form)
