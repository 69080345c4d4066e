"""Ways in which a false claim could pass, each of which must not."""

import itertools
import math
import threading
from fractions import Fraction

import networkx as nx
import pytest

import mfasp
from test_infinity import TRIANGLE, with_back


def same(source, x):
    return x


def test_a_build_that_empties_our_source_does_not_fool_the_claim():
    def build(source):
        source.edges.clear()
        return []

    report = mfasp.validate("vertex-cover", build, lambda source, x: len(source.edges))
    assert report.counterexample.source == mfasp.Source(2, [(0, 1)])


def test_a_build_that_empties_our_source_does_not_fool_the_map_back():
    def build(source):
        for clause in source.clauses:
            clause.clear()
        return []

    problem = mfasp.Problem(
        "formulas", lambda source: 0, value=lambda source, _: None if any(source.clauses) else 0
    )
    report = mfasp.validate(problem, build, same, back=lambda source, result: None)
    assert report.counterexample.kind == "back"


@pytest.mark.parametrize("make, size", [
    (lambda: [1, 2], len),
    (lambda: nx.path_graph(2), len),
    (lambda: ([1, 2], "goal"), lambda source: len(source[0])),
    (lambda: (nx.path_graph(2), lambda: "goal"), lambda source: len(source[0])),
])
@pytest.mark.parametrize("culprit", ["where", "build", "optimum"])
def test_no_function_changes_an_own_source_for_the_next(make, size, culprit):
    def function(name, result):
        def called(source):
            answer = result(source)
            if name == culprit:
                (source[0] if isinstance(source, tuple) else source).clear()
            return answer
        return called

    problem = mfasp.Problem([make()], function("optimum", size), function("where", lambda _: True))
    report = mfasp.validate(problem, function("build", lambda _: []), lambda s, x: x * size(s))
    assert report.counterexample.expected == 4
    assert size(report.counterexample.source) == 2


def test_a_source_that_equals_its_copies_is_left_as_it_was():
    given = ([1, 2], "goal")
    mfasp.validate(mfasp.Problem([given], lambda _: 0), lambda s: s[0].clear() or [], same)
    assert given == ([1, 2], "goal")


def test_a_target_that_empties_its_instance_leaves_it_whole_for_the_solutions():
    problem = mfasp.Problem([(1, 2)], min, value=lambda source, number: number)
    report = mfasp.validate(
        problem, list, same, target=lambda numbers: (numbers.pop(), numbers[0])[1],
        solutions=lambda numbers: zip(numbers, numbers), back=lambda source, number: number,
        factor=lambda source, f: 1,
    )
    assert report.counterexample.result == 2


def test_sources_can_still_be_looked_up_by_identity():
    known = {nx.cycle_graph(3): 1, nx.path_graph(2): 0}
    for sources in known, iter(known):
        problem = mfasp.Problem(sources, known.get, where=lambda graph: graph.degree)
        assert mfasp.validate(problem, lambda g: list(g.edges), lambda g, x: known.get(g))

    built = {}
    assert mfasp.validate("sat", lambda source: built.setdefault(id(source), []),
                          lambda source, x: len(built[id(source)]), up_to=3, larger=0)


def test_a_source_that_cannot_be_copied_is_tried_with_a_notice():
    problem = mfasp.Problem([threading.Lock()], lambda lock: 0)
    with pytest.warns(mfasp.Notice, match="cannot be copied"):
        assert mfasp.validate(problem, lambda lock: [], same)


def refilled():
    numbers = []
    for n in range(5):
        numbers[:] = [n]
        yield numbers


def test_a_problem_made_from_a_generator_starts_again():
    problem = mfasp.Problem(refilled(), sum)
    for _ in range(2):
        report = mfasp.validate(problem, sum, same, target=lambda n: 0 if n == 2 else n)
        assert report.counterexample.source == [2]
    assert "all 5 given" in mfasp.validate(problem, sum, same, target=int).covered


def test_a_generator_that_has_raised_is_not_taken_for_complete():
    problem = mfasp.Problem((1 // n for n in (1, 0, 1)), int)
    with pytest.raises(ZeroDivisionError):
        mfasp.validate(problem, int, same, target=int)
    with pytest.raises(mfasp.InputError, match="make the Problem again"):
        mfasp.validate(problem, int, same, target=int)


def test_a_used_generator_of_sources_gets_a_notice():
    graphs = (nx.path_graph(n) for n in (2, 3))
    next(graphs)
    with pytest.warns(mfasp.Notice, match="used before"):
        mfasp.validate("vertex-cover", lambda source: [], lambda source, x: 0, sources=graphs)


@pytest.mark.parametrize("x, value, factor, holds", [
    (10**20, 10**20 + 1, 1, False),
    (10**20, 10**20 + 1, 1.0, False),
    (10**20, 11 * 10**19 + 1, 1.1, False),
    (10, 11, 1.1, True),
    (3, 4, 4 / 3, True),
    (10**11, 109861228866, math.log(3), True),
    (10**11, 109861228867, math.log(3), False),
    (10**20, 10**29, math.inf, True),
])
def test_a_float_is_no_looser_a_factor_than_the_number_it_stands_for(x, value, factor, holds):
    assert with_back(x, value, factor=lambda source, f: factor).holds == holds


def test_a_verdict_with_open_cases_says_so_first():
    sets = mfasp.generate("steiner", n=135).instance
    hard = mfasp.reduce_set_cover(sets, variant="sparse").graph
    problem = mfasp.Problem([0, 1], lambda n: [1, Fraction(6133, 2)][n])
    report = mfasp.validate(problem, [TRIANGLE, hard].__getitem__, same, case_limit=0.2)
    assert repr(report).startswith("<Holds where decided, but 1 open: ")


def has_no_single_component(source):
    return all(len(component) > 1 for component in mfasp.decompose(source).components)


def is_connected_and_even(source):
    graph = nx.Graph(source.edges)
    return source.n % 2 == 0 and len(graph) == source.n and nx.is_connected(graph)


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("where, claim", [
    (has_no_single_component, lambda source, x: mfasp.solve(source, algorithm="opt-approx").cost),
    (is_connected_and_even, lambda source, x: (None, 1.5)),
])
def test_larger_graphs_refute_what_small_ones_cannot(where, claim, seed):
    problem = mfasp.Problem("graphs", lambda source: 0)
    report = mfasp.validate(problem, lambda source: source if where(source) else None, claim,
                            up_to=0, larger=1000, time_limit=None, seed=seed)
    wrong = report.counterexample
    assert wrong.source.n >= 10 and wrong.found == mfasp.solve(wrong.source).cost != wrong.expected


def test_the_report_names_the_kinds_of_graph_and_they_are_so():
    seen = []
    report = mfasp.validate("vertex-cover", lambda source: seen.append(source) or [],
                            lambda source, x: 0, up_to=0, larger=100)
    named = report.covered.partition("(")[2].partition(")")[0].split(", ")
    counts = {kind: int(count) for count, kind in (one.split(" ", 1) for one in named)}
    assert sum(counts.values()) == 100 and counts["clustered"] > 0

    graphs = [nx.Graph(source.edges) for source in seen]
    for kind, test in [
        ("planar", lambda graph: nx.check_planarity(graph)[0]),
        ("bipartite", nx.is_bipartite),
        ("regular", nx.is_regular),
        ("with a prescribed decomposition", lambda graph: mfasp.decompose(graph).tutte_set),
    ]:
        assert 0 < counts[kind] <= sum(bool(test(graph)) for graph in graphs if graph)


@pytest.mark.parametrize("slip, least", [
    (lambda clauses: any(len(set(c)) < len(c) for c in clauses), [[1, 1]]),
    (lambda clauses: any(-v in c for c in clauses for v in c), [[1, 1]]),
    (lambda clauses: any(a == b for a, b in itertools.combinations(clauses, 2)), [[1], [1]]),
])
@pytest.mark.parametrize("limits", [{"up_to": 4, "larger": 0}, {"up_to": 0, "larger": 30}])
def test_a_slip_on_degenerate_formulas_needs_those(slip, least, limits):
    def validated(**more):
        return mfasp.validate("sat", lambda source: [], lambda source, x: slip(source.clauses),
                              **limits, **more)

    assert validated()
    clauses = validated(degenerate=True).counterexample.source.clauses
    assert [[abs(v) for v in clause] for clause in clauses] == least and slip(clauses)


def listing(solutions, **more):
    """The greatest of some numbers, reduced to itself."""
    problem = mfasp.Problem([(2, 3, 6)], max, value=lambda source, n: n, maximize=True)
    given = {"back": lambda source, n: n, "target": max, **more}
    return mfasp.validate(problem, list, same, solutions=solutions, **given)


def test_each_listed_solution_of_a_target_is_mapped_back():
    def each(numbers):
        return [(n, n) for n in numbers] + [(None, "infeasible")]

    report = listing(each, factor=lambda source, f: f)
    assert report.holds and (report.worst_ratio, report.worst_f) == (3, 3)

    wrong = listing(each, back=lambda source, n: 2 if n == 3 else n, factor=lambda source, f: f)
    wrong = wrong.counterexample
    assert (wrong.kind, wrong.expected, wrong.found) == ("factor", 2, 3)
    assert (wrong.result, wrong.solution) == (3, 2)
    assert listing(each, back=lambda source, n: math.inf).counterexample.kind == "back"


@pytest.mark.parametrize("solutions, error, cause", [
    (lambda numbers: [], mfasp.InputError, "no solution is listed"),
    (lambda numbers: [(2, 2), (7, 6)], mfasp.InputError, "optimum cannot be 6"),
    (lambda numbers: numbers, TypeError, "pairs of a value and a solution"),
    (None, TypeError, "give solutions too"),
])
def test_a_list_of_solutions_that_would_test_nothing_is_refused(solutions, error, cause):
    with pytest.raises(error, match=cause):
        listing(solutions)


def test_a_source_is_a_graph(tmp_path):
    source = mfasp.Source(5, TRIANGLE + [(2, 3)])
    assert list(mfasp.solve(source).y) == [0, 1, 2, 3, 4] and mfasp.verify(source, {})
    assert mfasp.decompose(source).components == [[4]]
    assert mfasp.roundtrip(source, k=3).cover.members == [0, 1, 2]
    mfasp.write_graph(source, tmp_path / "graph.col")
    assert len(mfasp.read_graph(tmp_path / "graph.col").nodes) == 5

    with pytest.raises(mfasp.InputError, match="an edge ends at 2"):
        mfasp.solve(mfasp.Source(2, TRIANGLE))
    with pytest.raises(TypeError, match="sets or clauses"):
        mfasp.solve(mfasp.Source(1, sets=[[0]]))
