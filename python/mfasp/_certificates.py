"""A folder with which a referee can check an optimum."""

from __future__ import annotations

import os
import sys
import warnings
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from . import _core
from ._arguments import names_of, notify, path_of, seconds_of
from ._graphs import Graph
from ._reductions import Reduction


@dataclass(frozen=True)
class Certificate:
    """True if the folder now proves that `cost` is the least. Otherwise `failure` says why not.

    `argument` is what the proof rests on. Without a certificate, `cost` is that of the best known
    solution, and nothing has checked `lower_bound`.
    """

    certified: bool
    cost: Fraction
    lower_bound: Fraction
    argument: str | None
    failure: str | None

    def __bool__(self) -> bool:
        return self.certified


def certify(
    graph: Any, folder: str | os.PathLike[str], time_limit: float | None = 60
) -> Certificate:
    """Writes a certificate of the least cost into `folder`, as `mfasp certify` does.

    `graph` is as for `solve`. For a `Reduction`, the optimum of its source is proved and the
    reduction's theorem is cited; give its `.graph` to prove the graph's own. `time_limit` is in
    seconds. Some proofs need SCIP 10, as `scip` on the PATH or beside the interpreter.
    """
    path = path_of("folder", folder)
    seconds = None if time_limit is None else seconds_of("time_limit", time_limit)
    python = os.fsencode(sys.executable or "python3")
    if isinstance(graph, Reduction):
        found = _core.certify_source(graph._source.recipe, path, seconds, [], python)
    else:
        own, ignored = _with_dropped_weights(graph)
        found = _core.certify_graph((own._own, names_of(own.nodes)), path, seconds, ignored, python)

    certified, halves, lower_halves, argument, failure = found
    return Certificate(certified, Fraction(halves, 2), Fraction(lower_halves, 2), argument or None,
                       os.fsdecode(failure) or None)


def _with_dropped_weights(graph: Any) -> tuple[Graph, list[str]]:
    """The graph as ours, and the notices about its weights, which the certificate repeats."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        own = Graph(graph)
    notices = [str(warning.message) for warning in caught]
    notify(notices)
    return own, [notice for notice in notices if notice.startswith("ignored the weights")]
