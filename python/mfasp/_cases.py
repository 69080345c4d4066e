"""What the engine of `validate` calls: the user's functions, with their arguments and answers
converted. python/validating.cpp calls the methods of `Calls` and `Case` by name.
"""

from __future__ import annotations

import pickle
import sys
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Callable, Iterable, Iterator, NamedTuple, Sequence

from . import _core
from ._arguments import MOST_INDEX, typed, whole
from ._constructions import either_form
from ._graphs import Graph
from ._guarded import Guarded
from ._numbers import Extended, exact, exact_factor, exact_range, exact_value
from ._problems import Source
from ._solving import Result

# The kind of source that is of the user's own type.
OWN = "own"
KINDS_WITHOUT_GRAPHS = ("sat", "formulas", "setcover", "set-systems")
MOST_LITERAL = 2**31 - 1

# Takes the name of a function of the user's, and what that returned.
Convert = Callable[[str, Any], Any]


class Packed(NamedTuple):
    """A source as the engine has it. One of the user's type is in `own`."""

    n: int = 0
    edges: Sequence[Any] = ()
    sets: Sequence[Any] = ()
    k: int = 0
    clauses: Sequence[Any] = ()
    own: Guarded | None = None
    text: str = ""


def unpacked(packed: tuple[Any, ...]) -> Any:
    """A source from the engine, as the user knows it."""
    n, edges, sets, k, clauses, own, _ = packed
    if own:
        return own.original
    return Source(
        n, list(edges), [list(one) for one in sets], k or None, [list(one) for one in clauses]
    )


class GuardedSource:
    """As `Guarded`, for a `Source`. The functions share one for as long as none has changed it."""

    def __init__(self, packed: tuple[Any, ...]) -> None:
        self._packed = packed
        self.original = unpacked(packed)
        self._shared = unpacked(packed)

    def argument(self) -> Any:
        if self._shared != self.original:
            self._shared = unpacked(self._packed)
        return self._shared


def guarded(packed: tuple[Any, ...]) -> Guarded | GuardedSource:
    return Packed(*packed).own or GuardedSource(packed)


def _rows(name: str, rows: Any, least: int) -> list[list[int]]:
    typed(name, rows, Iterable, "lists of numbers")
    return [[whole(f"each of {name}", v, least, MOST_LITERAL) for v in row] for row in rows]


def _as_it_is(name: str, value: Any) -> Any:
    return value


def _feasible(name: str, given: Any) -> list[tuple[Fraction, Guarded]]:
    """The pairs of a value and a solution, without those whose value says that it is none."""
    feasible = []
    for pair in typed(name, given, Iterable, "a function that lists pairs"):
        if not isinstance(pair, (tuple, list)) or len(pair) != 2:
            raise TypeError(f"{name} must list pairs of a value and a solution, not {pair!r}")
        value = exact_value(name, pair[0])
        if value is not None:
            feasible.append((value, Guarded(pair[1])))
    return feasible


def name_the_source(error: BaseException, function: str, source: Any) -> None:
    setattr(error, "source", source)
    note = f"while {function} ran on {source}"
    if hasattr(error, "add_note"):
        error.add_note(note)
    else:
        print("mfasp:", note, file=sys.stderr)


@dataclass
class Calls:
    """For one run. `kind` names our problem, or the kind of source of the user's problem."""

    functions: dict[str, Any]
    kind: str
    # None for our own sources.
    sources: Iterator[Any] | None
    maximize: bool

    @property
    def has_own_sources(self) -> bool:
        return self.kind == OWN

    def packed(self, source: Any) -> Packed:
        if self.has_own_sources:
            return Packed(own=Guarded(source), text=str(source))

        if self.kind in KINDS_WITHOUT_GRAPHS:
            typed(self.kind, source, Source, "each source as an mfasp.Source")
        if not isinstance(source, Source):
            graph = Graph(source)._own
            source = Source(graph.vertex_count, graph.edges())

        return Packed(
            n=whole("n", source.n, 0, 2**31),
            k=whole("k", source.k or 0, 0, 2**31),
            edges=_rows("edges", source.edges, 0),
            sets=_rows("sets", source.sets, 0),
            clauses=_rows("clauses", source.clauses, -MOST_LITERAL),
        )

    def call(
        self, name: str, convert: Convert, source: Guarded | GuardedSource, *more: Any,
        instance: Guarded | None = None
    ) -> Any:
        """Calls the user's function `name` on the source, or on the instance if that is given.

        An exception gets the source as an attribute.
        """
        try:
            return convert(name, self.functions[name]((instance or source).argument(), *more))
        except BaseException as error:
            name_the_source(error, name, source.original)
            raise

    def call_on_source(self, name: str, convert: Convert, packed: Any) -> Any:
        return self.call(name, convert, guarded(packed))

    def next(self) -> Packed | None:
        for source in self.sources or ():
            return self.packed(source)
        return None

    def read(self, path: str) -> Packed:
        return self.packed(pickle.loads(Path(path).with_suffix(".pickle").read_bytes()))

    def where(self, packed: Any) -> Any:
        return self.call_on_source("where", lambda _, wanted: bool(wanted), packed)

    def optimum(self, packed: Any) -> Any:
        return self.call_on_source("optimum", exact, packed)

    def smaller(self, packed: Any) -> Any:
        return self.call_on_source("smaller", lambda _, some: [*map(self.packed, some)], packed)

    def build(self, packed: Any) -> tuple[Case, Any] | None:
        """The case, with its graph unless the target is the user's own. None skips the source."""
        has_graph = "target" not in self.functions

        def as_instance(name: str, made: Any) -> Any:
            return either_form(made) if has_graph and made is not None else made

        source = guarded(packed)
        instance = self.call("build", as_instance, source)
        if instance is None:
            return None
        if has_graph:
            return GraphCase(self, source, instance), instance._own
        return TargetCase(self, source, instance), None


class Case:
    """For one source, and the instance that was built from it."""

    def __init__(self, calls: Calls, source: Guarded | GuardedSource) -> None:
        self.calls = calls
        self.source = source
        # What `back` last returned.
        self.solution: Any = None

    def claim(self, x: Extended) -> Any:
        return self.calls.call("cost", exact_range, self.source, x)

    def factor(self, f: Fraction, x: Fraction) -> Any:
        return self.calls.call("factor", exact_factor, self.source, f)

    def mapped_back(self, solution: Any) -> Any:
        """For a problem of the user's, the value of what `back` returns. For one of ours, the
        vertices, sets or true variables.
        """
        if "optimum" not in self.calls.functions:
            return self.calls.call("back", self._as_members, self.source, solution)
        self.solution = self.calls.call("back", _as_it_is, self.source, solution)
        return self.calls.call("value", exact_value, self.source, self.solution)

    def _as_members(self, name: str, given: Any) -> list[int]:
        is_formula = bool(self.source.original.clauses)
        # The keys of an assignment would all be taken as true.
        if not isinstance(given, Iterable) or (is_formula and hasattr(given, "keys")):
            raise TypeError(f"{name} must return vertices, sets or true literals, not {given!r}")

        self.solution = list(given)
        least = -self.source.original.n if is_formula else 0
        what = f"each member that {name} returns"
        members = [whole(what, member, least, MOST_INDEX) for member in self.solution]
        return [member for member in members if member >= 0]


class GraphCase(Case):
    """The instance is a graph to stabilize."""

    def __init__(self, calls: Calls, source: Guarded | GuardedSource, instance: Any) -> None:
        super().__init__(calls, source)
        self.instance = instance

    def back(self, own: _core.Stabilizer | _core.BlockStabilizer) -> Any:
        return self.mapped_back(Result(self.instance, own))


class TargetCase(Case):
    """The instance is one of the user's own target problem."""

    def __init__(self, calls: Calls, source: Guarded | GuardedSource, instance: Any) -> None:
        super().__init__(calls, source)
        self._guarded = Guarded(instance)

    @property
    def instance(self) -> Any:
        return self._guarded.original

    def target(self) -> Any:
        return self.calls.call("target", exact, self.source, instance=self._guarded)

    def solutions(self) -> list[tuple[Fraction, Any, tuple[Any, Any]]]:
        """Each with its value, with `mapped_back` of it, and with what a counterexample shows."""
        listed = self.calls.call("solutions", _feasible, self.source, instance=self._guarded)
        mapped = []
        for value, solution in listed:
            back = self.mapped_back(solution.argument())
            mapped.append((value, back, (solution.original, self.solution)))
        return mapped
