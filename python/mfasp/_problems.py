"""The source side of a reduction."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, Iterable, Iterator

from ._guarded import Repeatable


@dataclass(frozen=True)
class Source:
    """A graph with `edges` or a set system with `sets`, on 0 to `n` - 1. Only "mkec" has a `k`.

    Or a formula, whose `clauses` list literals: v or -v, for the variables v from 1 to `n`.
    One that is a graph is taken wherever a graph is.
    """

    n: int
    edges: list[tuple[int, int]] = field(default_factory=list)
    sets: list[list[int]] = field(default_factory=list)
    k: int | None = None
    clauses: list[list[int]] = field(default_factory=list)

    def __repr__(self) -> str:
        if self.clauses:
            part = f"clauses={self.clauses}"
        elif self.sets:
            part = f"sets={self.sets}"
        else:
            part = f"edges={self.edges}"
        k = "" if self.k is None else f", k={self.k}"
        return f"Source(n={self.n}, {part}{k})"


@dataclass(frozen=True)
class Problem:
    """A source problem of your own, for `validate`.

    sources: "graphs", "set-systems" or "formulas" for ours, or an iterable of anything. The
        problem remembers what a generator has given, so each validation starts at the first.
    optimum(source): a number; or True or False, for a decision problem. A source without a
        solution has math.inf, or -math.inf when maximising.
    where(source): whether to try this source. It also holds while a counterexample shrinks.
    value(source, solution): the value of what `back` returned. None or an infinity says that it is
        infeasible.
    smaller(source): the sources that are one step smaller. A `Source` shrinks without it.
    maximize: whether a larger value is better.
    """

    sources: str | Iterable[Any]
    optimum: Callable[[Any], Any]
    where: Callable[[Any], Any] | None = None
    value: Callable[[Any, Any], Any] | None = None
    smaller: Callable[[Any], Iterable[Any]] | None = None
    maximize: bool = False

    def __post_init__(self) -> None:
        if isinstance(self.sources, Iterator):
            object.__setattr__(self, "sources", Repeatable(self.sources))
