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
    """A source as the engine has it. One of the user's type is in `own`, as a tuple of one."""

    n: int = 0
    edges: Sequence[Any] = ()
    sets: Sequence[Any] = ()
    k: int = 0
    clauses: Sequence[Any] = ()
    own: tuple[Any] | None = None
    text: str = ""


def unpacked(packed: tuple[Any, ...]) -> Any:
    """A source from the engine, as the user's functions take it."""
    n, edges, sets, k, clauses, own, _ = packed
    return own[0] if own else Source(n, edges, sets, k or None, clauses)


def _rows(name: str, rows: Any, least: int) -> list[list[int]]:
    typed(name, rows, Iterable, "lists of numbers")
    return [[whole(f"each of {name}", v, least, MOST_LITERAL) for v in row] for row in rows]


def _as_it_is(name: str, value: Any) -> Any:
    return value


def _name_the_source(error: BaseException, function: str, source: Any) -> None:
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
            return Packed(own=(source,), text=str(source))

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

    def call(self, name: str, convert: Convert, source: Any, arguments: Sequence[Any]) -> Any:
        """Calls the user's function `name`. An exception gets the source as an attribute."""
        try:
            return convert(name, self.functions[name](*arguments))
        except BaseException as error:
            _name_the_source(error, name, source)
            raise

    def call_on_source(self, name: str, convert: Convert, packed: Any) -> Any:
        source = unpacked(packed)
        return self.call(name, convert, source, [source])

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

        source = unpacked(packed)
        instance = self.call("build", as_instance, source, [source])
        if instance is None:
            return None
        return Case(self, source, instance), instance._own if has_graph else None


@dataclass
class Case:
    """For one source, and the instance that was built from it."""

    calls: Calls
    source: Any
    instance: Any
    # What `back` last returned.
    solution: Any = None

    def call(self, name: str, convert: Convert, argument: Any) -> Any:
        return self.calls.call(name, convert, self.source, [self.source, argument])

    def claim(self, x: Extended) -> Any:
        return self.call("cost", exact_range, x)

    def target(self) -> Any:
        return self.calls.call("target", exact, self.source, [self.instance])

    def factor(self, f: Fraction, x: Fraction) -> Any:
        return self.call("factor", exact_factor, f)

    def value(self, own: _core.Stabilizer | _core.BlockStabilizer) -> Any:
        """For a problem of the user's: the value of what the stabilizer maps back to."""
        self.solution = self.call("back", _as_it_is, Result(self.instance, own))
        return self.call("value", exact_value, self.solution)

    def members(self, own: _core.Stabilizer | _core.BlockStabilizer) -> Any:
        """For a problem of ours: the vertices, sets or true variables that it maps back to."""
        return self.call("back", self._as_members, Result(self.instance, own))

    def _as_members(self, name: str, given: Any) -> list[int]:
        is_formula = bool(self.source.clauses)
        # The keys of an assignment would all be taken as true.
        if not isinstance(given, Iterable) or (is_formula and hasattr(given, "keys")):
            raise TypeError(f"{name} must return vertices, sets or true literals, not {given!r}")

        self.solution = list(given)
        least = -self.source.n if is_formula else 0
        what = f"each member that {name} returns"
        members = [whole(what, member, least, MOST_INDEX) for member in self.solution]
        return [member for member in members if member >= 0]
