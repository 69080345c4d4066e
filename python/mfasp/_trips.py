"""Solving a source through its reduced graph and directly."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Mapping

from . import _core
from ._arguments import notify, solve_options
from ._reductions import Cover, mkec_source, set_cover_source


@dataclass(frozen=True)
class RoundTrip:
    """As `mfasp roundtrip` reports it. The optimum and the ratios are None unless proved."""

    cost: Fraction
    lower_bound: Fraction
    optimal: bool
    proof: str | None
    cover: Cover
    source_optimum: int | None
    f: Fraction | None
    cover_ratio: Fraction | None
    holds: bool
    contradictions: list[str]
    source_proof: str | None = None


@dataclass(frozen=True)
class Densest:
    """As `mfasp roundtrip densest` reports it."""

    members: list[Any]
    spanned: int
    optimal: bool
    proof: str | None
    source_optimum: int | None
    holds: bool
    contradictions: list[str]
    source_proof: str | None = None


def roundtrip(
    source: Any, k: int | None = None, *, variant: str | None = None, copies: int | None = None,
    shuffle: int | None = None, prune: bool = False, time_limit: float | None = None,
    algorithm: str = "auto", threads: int | None = None, seed: int = 1, exact: bool = False
) -> RoundTrip:
    """Solves `source` through its reduced graph and directly, and compares the two answers.

    `source` is a graph in which `k` edges are to be spanned, or a dict of sets to cover.
    `variant`, `copies` and `shuffle` are as for `reduce_mkec`, and `prune` is as for `map_back`.
    `time_limit`, `algorithm`, `threads`, `seed` and `exact` are as for `solve`.
    """
    if k is not None:
        given = mkec_source(source, k, variant, copies, shuffle)
    elif isinstance(source, Mapping):
        given = set_cover_source(source, variant, copies, shuffle)
    else:
        # A list of pairs could be either.
        raise TypeError("give k with a graph, or the sets as a dict")

    options = solve_options(algorithm, time_limit, threads, seed, exact)
    trip = _core.roundtrip(given.recipe, options, bool(prune))
    notify(trip.warnings)

    return RoundTrip(
        cost=Fraction(trip.cost_halves, 2),
        lower_bound=Fraction(trip.lower_halves, 2),
        optimal=trip.proof is not None,
        proof=trip.proof,
        cover=given.cover(*trip.cover),
        source_optimum=trip.source_optimum,
        f=Fraction(trip.f) if trip.f else None,
        cover_ratio=Fraction(trip.cover_ratio) if trip.cover_ratio else None,
        holds=not trip.contradictions,
        contradictions=trip.contradictions,
        source_proof=trip.source_proof,
    )


def densest(
    graph: Any, k: int, *, variant: str | None = None, copies: int | None = None,
    time_limit: float | None = None, algorithm: str = "auto", threads: int | None = None,
    seed: int = 1, exact: bool = False
) -> Densest:
    """The `k` nodes of `graph` that span the most edges, through the whole chain of Theorem 1.

    `variant` and `copies` are as for `reduce_mkec`. `time_limit`, `algorithm`, `threads`, `seed`
    and `exact` are as for `solve`.
    """
    given = mkec_source(graph, k, variant, copies, None)
    found = _core.densest(given.recipe, solve_options(algorithm, time_limit, threads, seed, exact))
    notify(found.warnings)

    return Densest(
        members=given.cover(found.members, []).members,
        spanned=found.spanned,
        optimal=found.proof is not None,
        proof=found.proof,
        source_optimum=found.source_optimum,
        holds=not found.contradictions,
        contradictions=found.contradictions,
        source_proof=found.source_proof,
    )
