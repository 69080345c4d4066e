"""Testing a reduction of your own."""

from __future__ import annotations

import inspect
import itertools
import os
import sys
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Callable, Iterable, Iterator

from . import _core
from ._arguments import cores_of, notify, path_of, seconds_of, typed, whole
from ._cases import OWN, Calls
from ._counterexamples import Counterexample, counterexample_of, save_counterexample
from ._problems import Problem, Source


@dataclass(frozen=True)
class Validation:
    """True if the reduction held in all `cases` that were decided. Others were `skipped`, or left
    `open` by a time limit. `answers` counts the decided cases by the source's optimum. `covered`
    and `answered` say both in words. `back` missed by at most `worst_ratio`, at f = `worst_f`.
    """

    holds: bool
    cases: int
    skipped: int
    open: int
    covered: str
    worst_ratio: Fraction | None
    worst_f: Fraction | None
    counterexample: Counterexample | None
    answers: dict[Fraction, int] = field(default_factory=dict, hash=False)
    answered: str = ""

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        if self.counterexample is not None:
            return f"<Fails on {self.counterexample.source}: {self.counterexample.reason}>"

        worst = ""
        if self.worst_ratio is not None:
            worst = f" The worst ratio was {self.worst_ratio}, at f = {self.worst_f}."
        holds = f"Holds where decided, but {self.open:,} open" if self.open else "Holds"
        return f"<{holds}: {self.covered}; {self.answered}.{worst} That is evidence, not a proof.>"


def _checked(functions: dict[str, Any]) -> dict[str, Any]:
    """Those that are given."""
    for name, function in functions.items():
        if function is not None or name in ("build", "cost", "optimum"):
            typed(name, function, Callable, "a function")

    given = {name: function for name, function in functions.items() if function is not None}
    if "factor" in given and "back" not in given:
        raise TypeError("factor bounds what back returns, so give back too")
    if "back" in given and "target" in given and "solutions" not in given:
        raise TypeError("a target of your own has no stabilizer for back, so give solutions too")
    if "solutions" in given and not ("target" in given and "back" in given):
        raise TypeError("solutions lists what back gets from your target, so give both of those")
    if "back" in given and "optimum" in given and "value" not in given:
        raise TypeError("to check what back returns, give the Problem a value function")
    return given


def _kind_of(source: Any) -> str:
    """Sources of our kinds can be shrunk and written, unlike those of the user's own type."""
    if not isinstance(source, Source):
        return OWN
    if source.clauses:
        return "formulas"
    return "set-systems" if source.sets else "graphs"


def _iterator(sources: Any) -> Iterator[Any] | None:
    if inspect.isgenerator(sources) and inspect.getgeneratorstate(sources) != inspect.GEN_CREATED:
        notify(["this generator has been used before, and the sources it gave then are not tried"])
    return None if sources is None else iter(typed("sources", sources, Iterable, "an iterable"))


def _calls_for(problem: Problem, functions: dict[str, Any], sources: Any, only: Any) -> Calls:
    """For a problem of the user's, which brings further functions and perhaps its sources."""
    if problem.where is not None and functions["where"] is not None:
        raise TypeError("give where to the Problem or to validate, not to both")
    functions = _checked({
        **functions,
        "where": functions["where"] or problem.where,
        "optimum": problem.optimum,
        "value": problem.value,
        "smaller": problem.smaller,
    })
    maximize = bool(problem.maximize)
    if isinstance(problem.sources, str):
        return Calls(functions, problem.sources, _iterator(sources), maximize)

    # The first source shows their kind.
    rest = _iterator(problem.sources if sources is None else sources)
    if rest is None:
        return Calls(functions, OWN if only is None else _kind_of(only), None, maximize)
    first = list(itertools.islice(rest, 1)) if only is None else [only]
    kind = _kind_of(first[0]) if first else OWN
    return Calls(functions, kind, itertools.chain(first, rest), maximize)


def _report_of(own: _core.Validation | None, error: BaseException | None) -> _core.Validation:
    """Raises the exception that ended the run, unless it only cut the shrinking short."""
    if own is not None and error is None:
        return own
    if own is not None and own.counterexample is not None and isinstance(error, Exception):
        notify([f"the counterexample was not shrunk to the end, because of {error!r}"])
        return own

    if own is not None and isinstance(error, KeyboardInterrupt):
        wrong = own.counterexample
        reached = own.covered if wrong is None else repr(counterexample_of(wrong))
        print("mfasp: interrupted after", reached, file=sys.stderr)
    assert error is not None
    raise error


def validate(
    problem: str | Problem, build: Callable[[Any], Any], cost: Callable[[Any, Fraction], Any], *,
    back: Callable[[Any, Any], Any] | None = None,
    factor: Callable[[Any, Fraction], Any] | None = None,
    target: Callable[[Any], Any] | None = None, where: Callable[[Any], Any] | None = None,
    sources: Iterable[Any] | None = None, source: Any = None, up_to: int | None = None,
    larger: int | None = None, time_limit: float | None = 30, case_limit: float = 10,
    seed: int = 1, threads: int | None = None, output: str | os.PathLike[str] | None = None,
    solutions: Callable[[Any], Iterable[tuple[Any, Any]]] | None = None, degenerate: bool = False,
    seconds: Any = ..., case_seconds: Any = ...
) -> Validation:
    """Tests a reduction on every small source and then on larger ones, until one refutes it.

    problem: "mkec", "setcover", "vertex-cover" or "sat", or a `Problem` of your own.
    build(source): the reduced graph, as `solve` takes it, or None to skip this source.
    cost(source, x): the graph's claimed optimum, if the source's is x. A pair (low, high) claims
        a range, with None for no bound.
    back(source, result): the solution of the source that this stabilizer maps back to.
    factor(source, f): how far `back` may miss x, for a stabilizer of f times the optimum.
    target(instance): the optimum of what `build` returned, if that is for another problem.
    solutions(instance): pairs (value, solution) of that problem. `back` gets each solution in
        place of a stabilizer. Its f is the larger of its value and the optimum, over the smaller.
    degenerate: whether our formulas may repeat literals and clauses, and hold x and not x.
    where(source): whether to try this source, as in a `Problem`.
    sources, source: the graphs or `Source` objects to try in place of ours, or a single one.
    up_to, larger: the size up to which all sources are tried, and the most larger ones to try.
        They limit our sources, and not yours.
    time_limit: the seconds for all cases, or None. `seconds` is the same.
    case_limit: the seconds for each optimum. `case_seconds` is the same.
    seed: decides the numberings, the larger sources and the poor stabilizers for `back`.
    threads: how many graphs to solve at once, by default one a core. Your functions run on the
        calling thread, and no time limit cuts them off.
    output: a folder for a counterexample's files, with a script that tests it again.

    A function may change its source or instance. The next one gets it as it was.
    """
    typed("problem", problem, (str, Problem), "a name or an mfasp.Problem")
    functions = dict(
        build=build, cost=cost, back=back, factor=factor, target=target, solutions=solutions,
        where=where
    )
    if isinstance(problem, Problem):
        calls = _calls_for(problem, functions, sources, source)
    else:
        calls = Calls(_checked(functions), problem, _iterator(sources), maximize=False)

    if seconds is not ...:
        time_limit = seconds
    if case_seconds is not ...:
        case_limit = case_seconds
    options = (
        None if time_limit is None else seconds_of("time_limit", time_limit),
        None if up_to is None else whole("up_to", up_to, 0, 2**32 - 1),
        None if larger is None else whole("larger", larger),
        seconds_of("case_limit", case_limit),
        whole("seed", seed),
        cores_of(threads),
        None if source is None else calls.packed(source),
        bool(degenerate),
    )
    folder = None if output is None else path_of("output", output)

    report = _report_of(*_core.validate(calls, options))
    wrong = report.counterexample
    if wrong is not None and folder is not None:
        save_counterexample(wrong, calls, folder)

    return Validation(
        holds=wrong is None,
        cases=report.cases,
        skipped=report.skipped,
        open=report.open,
        covered=report.covered,
        worst_ratio=report.worst_ratio,
        worst_f=report.worst_f,
        counterexample=None if wrong is None else counterexample_of(wrong),
        answers=report.answers,
        answered=report.answered,
    )
