"""Minimum fractional additive stabilizers of graphs, and their hardness reductions."""

from ._arguments import Notice
from ._certificates import Certificate, certify
from ._constructions import Construction
from ._corpora import CorpusItem, read_corpus
from ._counterexamples import Counterexample
from ._errors import InputError
from ._graphs import BlockGraph, Graph
from ._models import Model, model
from ._problems import Problem, Source
from ._reductions import Cover, Reduction, reduce_mkec, reduce_set_cover
from ._solving import Decomposition, Result, Verdict, decompose, solve, verify
from ._sources import Generated, families, generate, read_graph, read_sets, write_graph
from ._stability import Stability, stability
from ._trips import Densest, RoundTrip, densest, roundtrip
from ._validating import Validation, validate
from ._worst import Worst, worst

# The names that these have in C++.
densest_subgraph = densest
family_defaults = families
gallai_edmonds = decompose
read_set_system = read_sets

__all__ = [
    "BlockGraph", "Certificate", "Construction", "CorpusItem", "Counterexample", "Cover",
    "Decomposition", "Densest", "Generated", "Graph", "InputError", "Model", "Notice", "Problem",
    "Reduction", "Result", "RoundTrip", "Source", "Stability", "Validation", "Verdict", "Worst",
    "certify", "decompose", "densest", "densest_subgraph", "families", "family_defaults",
    "gallai_edmonds", "generate", "model", "read_corpus", "read_graph", "read_set_system",
    "read_sets", "reduce_mkec", "reduce_set_cover", "roundtrip", "solve", "stability", "validate",
    "verify", "worst", "write_graph",
]
