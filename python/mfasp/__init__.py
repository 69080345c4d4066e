"""Minimum fractional additive stabilizers of graphs, and their hardness reductions."""

from ._arguments import Notice
from ._core import InputError
from ._graphs import BlockGraph, Graph
from ._reductions import Cover, Reduction, reduce_mkec, reduce_set_cover
from ._solving import Result, Verdict, solve, verify
from ._sources import Generated, families, generate, read_graph, read_sets
from ._trips import Densest, RoundTrip, densest, roundtrip

__all__ = [
    "BlockGraph", "Cover", "Densest", "Generated", "Graph", "InputError", "Notice", "Reduction",
    "Result", "RoundTrip", "Verdict", "densest", "families", "generate", "read_graph", "read_sets",
    "reduce_mkec", "reduce_set_cover", "roundtrip", "solve", "verify",
]
