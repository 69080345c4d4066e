"""The search for the worst graph. Steps end each search, so no test depends on the machine."""

import doctest
import math
import re
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

import mfasp


def test_the_guide_is_true():
    page = Path(__file__).parents[2] / "docs/worst.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8",
                                     optionflags=doctest.NORMALIZE_WHITESPACE)
    assert failed == 0 and tried > 5
    examples = re.findall(r"```pycon\n(.*?)\n\n```", page.read_text("utf-8"), re.DOTALL)
    assert max(len(example.splitlines()) for example in examples) <= 30


def as_function(name):
    def algorithm(source):
        try:
            return mfasp.solve(source, algorithm=name, threads=1).c
        except mfasp.InputError:
            return None
    return algorithm


def test_the_record_is_what_the_algorithm_pays_over_the_optimum(tmp_path):
    algorithm = as_function("tutte-ones")
    found = mfasp.worst(algorithm, 60, time_limit=None, steps=3000, enough=7, output=tmp_path)
    assert found.ratio >= 7 and found.source.n <= 60 and found.least and found.invalid is None
    assert found.subsidies == algorithm(found.source)
    assert found.cost == mfasp.verify(found.source, found.subsidies).cost
    assert found.cost / found.ratio == found.optimum == mfasp.solve(found.source).cost
    assert len(mfasp.read_graph(tmp_path / "graph.col").edges) == len(found.source.edges)


@pytest.mark.parametrize("answer, cause", [
    (lambda source: {}, "not stable"),
    (lambda source: {(0, source.n): 1}, "no vertex"),
    (lambda source: {("a", "b"): 1}, "no vertex"),
    (lambda source: dict.fromkeys(source.edges, -1), "negative"),
    (lambda source: mfasp.solve(mfasp.Source(source.n)), "edge"),
    (lambda source: mfasp.solve(source).c if source.n < 9 else {}, "not stable"),
])
def test_an_answer_that_is_no_stabilizer_is_caught(answer, cause):
    found = mfasp.worst(answer, vertices=20, time_limit=None, steps=500)
    assert cause in found.invalid and found.ratio is None and found.source.n <= 9


def test_an_algorithm_that_empties_its_graph_is_judged_on_the_whole_one():
    found = mfasp.worst(lambda source: source.edges.clear() or {}, steps=100)
    assert found.invalid and len(found.source.edges) == 3


def test_paying_on_a_stable_graph_is_an_infinite_ratio():
    def pays_for_all(source):
        return dict.fromkeys(mfasp.decompose(source).matching, 1)

    found = mfasp.worst(pays_for_all, vertices=8, steps=100)
    assert (found.ratio, found.cost, found.optimum) == (math.inf, 1, 0)
    found = mfasp.worst(pays_for_all, 5, where=lambda source: mfasp.solve(source).cost > 0)
    assert found.ratio == 4


def test_an_exact_algorithm_has_the_ratio_1_on_a_graph_that_costs_something():
    found = mfasp.worst("auto", vertices=12, steps=200)
    assert (found.ratio, found.cost, found.source.n) == (1, 1, 3)


def test_a_score_reaches_mantels_bound_within_its_class():
    def has_no_triangle(source):
        return not any(nx.triangles(nx.Graph(source.edges)).values())

    def edges(source):
        assert has_no_triangle(source)
        return Fraction(len(source.edges), 3)

    found = mfasp.worst(None, 8, has_no_triangle, score=edges, steps=1500, time_limit=None)
    assert found.score == Fraction(8 * 8 // 4, 3) and found.ratio is None


def test_a_start_is_tried_and_shrunk():
    def has_nine_cycle(source):
        return any(len(cycle) == 9 for cycle in nx.cycle_basis(nx.Graph(source.edges)))

    start = nx.disjoint_union(nx.cycle_graph(9), nx.path_graph(4))
    found = mfasp.worst(score=has_nine_cycle, vertices=5, start=start, steps=1)
    assert found.score is True and found.source.n == len(found.source.edges) == 9


def test_an_exception_names_its_graph_and_the_record_is_saved(tmp_path):
    with pytest.raises(ZeroDivisionError) as caught:
        mfasp.worst(score=lambda source: 1 / (4 - source.n), output=tmp_path)
    assert caught.value.source.n == 4
    assert len(mfasp.read_graph(tmp_path / "graph.col").nodes) == 3


@pytest.mark.parametrize("given, error, cause", [
    ({}, TypeError, "either an algorithm or a score"),
    ({"algorithm": "opt-aprox"}, mfasp.InputError, "opt-approx"),
    ({"algorithm": lambda source: 3}, TypeError, "dict of subsidies"),
    ({"algorithm": lambda source: None, "steps": 9}, mfasp.InputError, "9 were skipped"),
    ({"score": lambda source: math.nan}, TypeError, "must return a number"),
    ({"algorithm": "auto", "vertices": 1001}, mfasp.InputError, "1 to 1,000"),
    ({"algorithm": "auto", "time_limit": None}, mfasp.InputError, "how many steps"),
])
def test_bad_arguments_are_named(given, error, cause):
    with pytest.raises(error, match=cause):
        mfasp.worst(**given)
