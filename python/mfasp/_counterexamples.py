"""A source on which a reduction fails, and its files."""

from __future__ import annotations

import os
import pickle
import sys
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

from . import _core
from ._arguments import notify
from ._cases import Calls, unpacked
from ._graphs import Graph
from ._solving import Result


@dataclass(frozen=True)
class Counterexample:
    """A `source` on which the reduction fails, shrunk from `original`; `reason` says how.

    `kind` is "cost", with the claimed bound `expected` and the proved one `found`; or "back"; or
    "factor", with the claimed and the true ratio. `least` says that no smaller source fails too.
    `instance` is what was built, and `result` its stabilizer. For a target of your own, `result`
    is the solution on which `back` failed, or None. `solution` is what `back` last returned.
    """

    source: Any
    expected: Fraction
    found: Fraction
    kind: str
    reason: str
    least: bool
    result: Any = field(repr=False)
    instance: Any = field(repr=False, default=None)
    solution: Any = field(repr=False, default=None)
    original: Any = field(repr=False, default=None)


def _result_of(own: _core.Counterexample) -> Result:
    stabilizer = own.stabilizer
    proof = "exact" if stabilizer.cost() == own.lower_halves else None
    return Result(own.case.instance, stabilizer, own.lower_halves, proof)


def counterexample_of(own: _core.Counterexample) -> Counterexample:
    result: Any
    if own.has_graph:
        result, solution = _result_of(own), own.case.solution
    else:
        result, solution = own.target_solution or (None, None)

    return Counterexample(
        source=unpacked(own.source),
        expected=own.expected,
        found=own.found,
        kind=own.kind,
        reason=own.reason,
        least=own.least,
        result=result,
        instance=own.case.instance,
        solution=solution,
        original=unpacked(own.original),
    )


def _names_in(own: _core.Counterexample) -> list[str]:
    """The names or labels that the user has given to the graph's vertices or classes."""
    if not own.has_graph:
        return []
    graph = own.case.instance
    if isinstance(graph, Graph) and not isinstance(graph.nodes, range):
        return graph._shown()
    return list(graph.labels)


def _can_run_again() -> bool:
    """What was typed into an interpreter or a notebook cannot."""
    return hasattr(sys.modules["__main__"], "__file__") or sys.argv[:1] == ["-c"]


def save_counterexample(own: _core.Counterexample, calls: Calls, folder: bytes) -> None:
    def write_files(can_replay: bool) -> bool:
        is_custom = "optimum" in calls.functions
        return own.save(calls.kind, is_custom, _names_in(own), folder, can_replay)

    written = write_files(_can_run_again())
    if not written or not calls.has_own_sources:
        return

    try:
        Path(os.fsdecode(folder), "source.pickle").write_bytes(pickle.dumps(unpacked(own.source)))
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        write_files(can_replay=False)
        notify([f"replay.sh cannot test this source, since it cannot be pickled: {error}"])
