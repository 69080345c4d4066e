"""Searching for the graph on which an algorithm does worst, or on which a score is greatest."""

from __future__ import annotations

import json
import math
import numbers
import os
import sys
import time
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Callable

from . import _core
from ._arguments import MOST_INDEX, path_of, seconds_of, typed, whole
from ._cases import name_the_source
from ._errors import InputError
from ._graphs import Graph
from ._problems import Source
from ._solving import Result, subsidies_of, tolerance_of

SECONDS_BETWEEN_LINES = 0.5


@dataclass(frozen=True)
class Worst:
    """The record of a search: the graph `source` with its `score`. Worse graphs may exist.

    For an algorithm the score is its `ratio`: the `cost` of its `subsidies` over the `optimum`.
    That is math.inf if it pays on a stable graph. If its answer is no stabilizer, `invalid` says
    why, and there is no ratio. `least` says that no single deletion keeps the score.
    `tried` graphs got a score. Others were `skipped`, or left `open` by a time limit.
    """

    source: Source
    score: Any
    tried: int
    skipped: int
    open: int
    least: bool
    ratio: Fraction | float | None = None
    cost: Fraction | None = None
    optimum: Fraction | None = None
    subsidies: dict[tuple[int, int], Fraction] = field(default_factory=dict)
    invalid: str | None = None

    def __repr__(self) -> str:
        if self.invalid is not None:
            return f"<Invalid on {self.source}: {self.invalid}>"
        what = f"ratio {self.ratio} (cost {self.cost}, optimum {self.optimum})"
        if self.ratio is None:
            what = f"score {self.score}"
        return (f"<Worst of {self.tried:,} graphs: {what}, on {self.source.n:,} vertices and "
                f"{len(self.source.edges):,} edges>")


def _source_of(graph: _core.Graph) -> Source:
    return Source(graph.vertex_count, graph.edges())


def _called(name: str, function: Callable[[Source], Any], graph: _core.Graph) -> Any:
    """Each call gets a `Source` of its own. An exception gets that as an attribute."""
    try:
        return function(_source_of(graph))
    except BaseException as error:
        name_the_source(error, name, _source_of(graph))
        raise


def _class_of(where: Callable[[Source], Any]) -> Callable[[_core.Graph], bool]:
    return lambda graph: bool(_called("where", where, graph))


def _answer_of(given: Any, n: int, tolerance: Fraction) -> Any:
    """What an algorithm returned for a graph on `n` vertices, in a form that the library checks."""
    if given is None:
        return None
    if isinstance(given, Result):
        if isinstance(given.graph, Graph) and given.graph.nodes == range(n):
            return given._own
        given = given.c

    def name(node: Any) -> str:
        return str(int(node)) if isinstance(node, numbers.Integral) else f"<{node!r}>"

    text = json.dumps({"c": subsidies_of("an algorithm's answer", given, name)})
    return _core.SolutionText(text, 0, tolerance)


class _Search:
    """The functions that the library calls, and what it has told them."""

    def __init__(self, algorithm: Any, score: Any, tolerance: Fraction, shows: bool) -> None:
        self._algorithm = algorithm
        self._score = score
        self._tolerance = tolerance
        self._shows = shows
        self._shown_at = time.monotonic()
        # The library compares floats. These are the last score and the record as they were given.
        self._last_score: Any = None
        self._best_score: Any = None
        self.state: _core.Worst | None = None

    def answer(self, graph: _core.Graph) -> Any:
        def answering(source: Source) -> Any:
            return _answer_of(self._algorithm(source), graph.vertex_count, self._tolerance)

        return _called("algorithm", answering, graph)

    def score(self, graph: _core.Graph) -> float | None:
        def scoring(source: Source) -> float | None:
            value = self._score(source)
            if value is None:
                return None
            if not hasattr(value, "__float__") or math.isnan(value):
                raise TypeError(f"score must return a number or None, not {value!r}")
            self._last_score = value
            return float(value)

        score: float | None = _called("score", scoring, graph)
        return score

    def progress(self, state: _core.Worst) -> None:
        if state.tried == 0:
            return
        if self.state is None or state.found_at != self.state.found_at:
            self._best_score = self._last_score
        self.state = state

        if self._shows and time.monotonic() > self._shown_at + SECONDS_BETWEEN_LINES:
            self._shown_at = time.monotonic()
            so_far = self.result(state)
            self.show(f"mfasp: {so_far.tried:,} graphs, record {so_far.score}")

    def show(self, line: str) -> None:
        if self._shows:
            print(f"\r{line:60}\r", end="", file=sys.stderr, flush=True)

    def result(self, own: _core.Worst) -> Worst:
        counts = (own.tried, own.skipped, own.open, own.least)
        if self._score is not None:
            return Worst(_source_of(own.graph), self._best_score, *counts)

        ratio = math.inf if own.ratio is None and own.invalid is None else own.ratio
        optimum = None if own.optimum_halves is None else Fraction(own.optimum_halves, 2)
        return Worst(_source_of(own.graph), ratio, *counts, ratio=ratio, cost=own.cost,
                     optimum=optimum, subsidies=dict(own.subsidies), invalid=own.invalid)

    def run(self, options: _core.WorstOptions) -> _core.Worst:
        if self._score is not None:
            return _core.greatest(self.score, options)
        if isinstance(self._algorithm, str):
            return _core.worst_of_ours(self._algorithm, options)
        return _core.worst_of_own(self.answer, options)


def worst(
    algorithm: str | Callable[[Source], Any] | None = None, vertices: int = 60,
    where: Callable[[Source], Any] | None = None, start: Any = None,
    time_limit: float | None = 30, seed: int = 1, *, score: Callable[[Source], Any] | None = None,
    steps: int | None = None, enough: float | None = None, case_limit: float = 1,
    tolerance: Any = 0, progress: bool | None = None, output: str | os.PathLike[str] | None = None
) -> Worst:
    """Searches for the graph on which `algorithm` does worst, or on which `score` is greatest.

    algorithm: the name of one of ours, or a function of a `Source`. That returns subsidies as
        `verify` takes them, a `Result`, or None where it does not apply. Each answer is checked.
    score(source): any number, or None to skip this graph. Give it in place of `algorithm`.
    vertices: the most vertices of a graph, up to 1,000. A larger `start` raises it.
    where(source): whether to try this graph. It also holds while the record shrinks.
    start: a graph to climb from first, as `solve` takes it.
    time_limit: the seconds for searching and shrinking, or None. It cuts no function of yours off.
    seed: decides the graphs.
    steps, enough: the search also ends after making so many graphs, or once the score is so high.
    case_limit: the seconds for each optimum, and for each run of an algorithm of ours.
    tolerance: by how much each subsidy may be off, if they are floats.
    progress: whether to show the record on standard error; by default, if that is a terminal.
    output: a folder for the record graph, its solutions and their pictures.
    """
    if (algorithm is None) == (score is None):
        raise TypeError("give either an algorithm or a score")
    if algorithm is not None:
        typed("algorithm", algorithm, (str, Callable), "a name or a function")
    for name, function in {"score": score, "where": where}.items():
        if function is not None:
            typed(name, function, Callable, "a function")
    slack = Fraction(tolerance_of(tolerance))
    if slack < 0:
        raise InputError("the tolerance must not be negative")

    shows = sys.stderr is not None and sys.stderr.isatty() if progress is None else bool(progress)
    search = _Search(algorithm, score, slack, shows)
    options = _core.WorstOptions(
        whole("vertices", vertices, 1, MOST_INDEX),
        None if time_limit is None else seconds_of("time_limit", time_limit),
        None if steps is None else whole("steps", steps, 1),
        None if enough is None else float(typed("enough", enough, numbers.Real, "a number")),
        seconds_of("case_limit", case_limit),
        whole("seed", seed),
        None if where is None else _class_of(where),
        None if start is None else Graph(start)._own,
        search.progress,
    )
    folder = None if output is None else path_of("output", output)
    if folder is not None:
        os.makedirs(folder, exist_ok=True)

    try:
        search.state = search.run(options)
    except KeyboardInterrupt:
        if search.state is not None:
            print("mfasp: interrupted after", search.result(search.state), file=sys.stderr)
        raise
    finally:
        search.show("")
        if folder is not None and search.state is not None:
            search.state.save(folder)
    return search.result(search.state)
