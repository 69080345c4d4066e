"""The two reductions, with their maps in the caller's own nodes and keys."""

from __future__ import annotations

import json
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Iterable, Mapping, Sequence

from . import _core
from ._arguments import MOST_INDEX, names_of, notify, text_of, typed, whole
from ._errors import InputError
from ._graphs import BlockGraph, Graph
from ._solving import Result, subsidies_of, tolerance_of

MOST_EXPLICIT_EDGES = 25_000_000


@dataclass(frozen=True)
class Cover:
    """Nodes with k `edges` among them, or the keys of sets."""

    members: list[Any]
    edges: list[tuple[Any, Any]]


@dataclass(frozen=True)
class RecipeSource:
    """A recipe, and what its members are to the caller."""

    recipe: _core.Recipe
    members: Sequence[Any]

    def cover(self, members: list[int], edges: list[tuple[int, int]]) -> Cover:
        own = self.members
        return Cover([own[at] for at in members], [(own[u], own[v]) for u, v in edges])


def _settings(
    variant: str | None, copies: int | None, shuffle: int | None
) -> tuple[str | None, int | None, int | None]:
    return (
        None if variant is None else text_of("variant", variant),
        None if copies is None else whole("copies", copies, 1, MOST_INDEX),
        None if shuffle is None else whole("shuffle", shuffle),
    )


def mkec_source(
    graph: Any, k: int, variant: str | None, copies: int | None, shuffle: int | None
) -> RecipeSource:
    graph = Graph(graph)
    settings = _settings(variant, copies, shuffle)
    recipe = _core.mkec((graph._own, names_of(graph.nodes)), whole("k", k, 1), *settings)
    return RecipeSource(recipe, graph.nodes)


def set_cover_source(
    sets: Any, variant: str | None, copies: int | None, shuffle: int | None
) -> RecipeSource:
    if not isinstance(sets, (Mapping, list, tuple)):
        raise TypeError(f"expected a dict or a list of sets, not {type(sets).__name__}")
    by_key = sets if isinstance(sets, Mapping) else dict(enumerate(sets))
    number: dict[Any, int] = {}
    rows = []
    for key, elements in by_key.items():
        if isinstance(elements, (str, bytes)) or not isinstance(elements, Iterable):
            raise TypeError(f"set {key!r} is {elements!r}, not a collection of elements")
        rows.append([number.setdefault(element, len(number)) for element in elements])

    system = _core.SetSystem(len(number), rows, names_of(list(by_key)), names_of(list(number)))
    recipe = _core.set_cover(system, *_settings(variant, copies, shuffle))
    return RecipeSource(recipe, list(by_key))


class Reduction:
    """A reduced `graph`, on the nodes 0, 1, 2, ... or in block form, and its two maps."""

    def __init__(self, source: RecipeSource, form: str) -> None:
        if text_of("form", form) not in ("auto", "explicit", "blocks"):
            raise InputError(f"unknown form {form!r}", advice="choose auto, explicit or blocks")
        self._source = source
        warning = source.recipe.warning()
        if warning:
            notify([warning])

        self._own: _core.Reduction | _core.BlockReduction
        self.graph: Graph | BlockGraph
        if form == "auto":
            form = "blocks" if int(source.recipe.edges()) > MOST_EXPLICIT_EDGES else "explicit"
        if form == "blocks":
            self._own = _core.BlockReduction(source.recipe)
            self.graph = BlockGraph(self._own.graph())
        else:
            self._own = _core.Reduction(source.recipe)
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
