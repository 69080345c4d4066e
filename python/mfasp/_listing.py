"""A stabilizer in block form, by the vertices of the expanded graph."""

from __future__ import annotations

from fractions import Fraction
from typing import Iterator, Mapping

from . import _core
from ._errors import InputError
from ._graphs import BlockGraph

MOST_LISTED = 5_000_000


class Listing(Mapping[int, Fraction]):
    """The values y, each computed when it is asked for."""

    def __init__(self, graph: BlockGraph, own: _core.BlockStabilizer) -> None:
        self._own = _core.BlockListing(graph._own, own)
        self._vertices = range(graph.vertex_count)
        self._links = [(edges, Fraction(halves, 2)) for *_, edges, halves in own.links]

    def __getitem__(self, vertex: int) -> Fraction:
        if not isinstance(vertex, int) or vertex not in self._vertices:
            raise KeyError(vertex)
        return Fraction(self._own.y(vertex), 2)

    def __iter__(self) -> Iterator[int]:
        return iter(self._vertices)

    def __len__(self) -> int:
        return len(self._vertices)

    def __repr__(self) -> str:
        return f"<y of {self._vertices.stop:,} vertices>"

    def matched(self, subsidised: bool) -> dict[tuple[int, int], Fraction]:
        """The subsidy of each matched edge, or only the positive ones."""
        wanted = [
            (link, edges, subsidy) for link, (edges, subsidy) in enumerate(self._links)
            if subsidy > 0 or not subsidised
        ]
        total = sum(edges for _, edges, _ in wanted)
        if total > MOST_LISTED:
            raise InputError(
                f"this solution in block form has {total:,} such edges, too many to list"
            )

        found = {}
        for link, edges, subsidy in wanted:
            for at in range(edges):
                u, v = sorted(self._own.edge(link, at))
                found[u, v] = subsidy
        return found
