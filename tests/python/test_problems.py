"""Source and target problems of the user's own."""

import itertools
import math
import pickle
import subprocess
import sys

import networkx as nx
import pytest

import mfasp


def graph_of(source):
    return nx.compose(nx.empty_graph(source.n), nx.Graph(source.edges))


def same(source, x):
    return x


def clique_number(graph):
    return max(map(len, nx.find_cliques(graph)))


def test_larger_sources_lie_in_the_class_and_are_not_all_sparse():
    seen = []
    planar = mfasp.Problem(
        "graphs", lambda source: 0, where=lambda source: nx.check_planarity(graph_of(source))[0]
    )
    mfasp.validate(planar, lambda source: seen.append(source) or [], same, up_to=0, larger=40)
    assert len(seen) == 40 and all(nx.check_planarity(graph_of(one))[0] for one in seen)
    assert min(one.n for one in seen) >= 9 and any(len(one.edges) > 2 * one.n for one in seen)


@pytest.mark.parametrize("problem, where", [
    ("sat", lambda source: all(len(clause) == 3 for clause in source.clauses)),
    ("setcover", lambda source: all(len(members) == 3 for members in source.sets)),
    ("vertex-cover", lambda source: all(d == 3 for _, d in graph_of(source).degree)),
])
def test_a_narrow_class_gets_larger_sources_with_several_answers(problem, where):
    report = mfasp.validate(
        problem, lambda source: [], lambda source, x: 0, where=where, up_to=0, larger=80
    )
    assert report.cases == 80 and len(report.answers) > 1


def test_a_run_that_met_one_answer_says_so():
    report = mfasp.validate("sat", lambda source: [], lambda source, x: 0, up_to=2, larger=0)
    assert report.answers == {0: report.cases} and "UNTESTED" in repr(report)


def test_sources_of_any_type_reach_the_functions_as_they_are():
    graphs = nx.graph_atlas_g()[1:60]
    problem = mfasp.Problem(graphs, clique_number, maximize=True, smaller=lambda graph: [
        graph.subgraph(set(graph) - {v}) for v in graph if len(graph) > 1
    ])
    report = mfasp.validate(problem, nx.complement, same,
                            target=lambda graph: clique_number(nx.complement(graph)))
    assert report.holds and report.cases == 59 and "all 59 given" in report.covered
    wrong = mfasp.validate(problem, lambda graph: graph, same, source=nx.complete_graph("abc"),
                           target=lambda graph: 2).counterexample
    assert list(wrong.source) == list("abc") and wrong.result is None


def test_a_map_back_of_value_zero_does_not_look_perfect():
    problem = mfasp.Problem([1, 2, 3], lambda n: n, value=lambda n, chosen: chosen, maximize=True)
    report = mfasp.validate(problem, lambda n: [(0, 1), (1, 2), (2, 0)], lambda n, x: 1,
                            back=lambda n, result: n if n == 1 else 0)
    assert "in 2 cases the map back missed by an infinite ratio" in repr(report)


def test_an_endless_iterable_ends_at_the_time_limit():
    problem = mfasp.Problem(itertools.count(), lambda n: n % 2 == 0)
    report = mfasp.validate(problem, str, same, target=lambda text: text[-1] in "02468",
                            time_limit=0.5)
    assert report.holds and "the first" in report.covered and set(report.answers) == {0, 1}


def test_an_infeasible_instance_has_an_infinite_optimum():
    problem = mfasp.Problem([1, 0], lambda n: n or math.inf)
    wrong = mfasp.validate(problem, int, same, target=int).counterexample
    assert (wrong.source, wrong.expected, wrong.found) == (0, math.inf, 0) and "inf" in wrong.reason
    with pytest.raises(ValueError, match="30 digits"):
        mfasp.validate(problem, int, same, target=lambda n: 10**30)


def test_an_error_while_shrinking_does_not_lose_the_counterexample():
    def cubic_only(source):
        assert len(source.edges) == 15
        return []

    with pytest.warns(mfasp.Notice, match="not shrunk"):
        report = mfasp.validate("vertex-cover", cubic_only, same, sources=[nx.petersen_graph()])
    assert report.counterexample.source.n == 10 and not report.counterexample.least


def test_an_assignment_maps_back_as_its_true_literals():
    def best(source, result):
        assignments = itertools.product(*[(v, -v) for v in range(1, source.n + 1)])
        return max(assignments, key=lambda true: sum(bool({*true} & {*c}) for c in source.clauses))

    def validated(back):
        return mfasp.validate("sat", lambda source: [], lambda source, x: 0, back=back,
                              factor=lambda source, f: 1, up_to=5, larger=5)

    assert validated(best) and validated(lambda source, result: []).counterexample.kind == "factor"
    with pytest.raises(TypeError, match="true literals"):
        validated(lambda source, result: {1: False})


def test_a_counterexample_keeps_the_names_of_its_nodes(tmp_path):
    triangle = nx.cycle_graph([("corner", 1), "apex", 7])
    wrong = mfasp.validate("sat", lambda source: triangle, same, output=tmp_path).counterexample
    assert set(pickle.loads(pickle.dumps(wrong)).result.y) == set(triangle)
    assert set(mfasp.read_graph(tmp_path / "named-graph.graphml").nodes) == set(map(str, triangle))
    for name in ("graph.col", "named-solution.json", "graph.svg"):
        assert "apex" in (tmp_path / name).read_text()


@pytest.mark.parametrize("copies, name", [(2, "graph.col"), (10**6, "graph.blocks")])
def test_a_counterexample_keeps_the_labels_of_its_groups(copies, name, tmp_path):
    made = mfasp.Construction()
    made.join(made.independent(1, "hub"), made.cliques(3, copies, "petal"))
    wrong = mfasp.validate("sat", lambda source: made, same, output=tmp_path).counterexample
    assert wrong.result.graph.labels[0].startswith("hub") and "petal" in wrong.result.svg()
    assert all("petal" in (tmp_path / one).read_text() for one in (name, "graph.svg"))


def test_a_replay_tries_the_saved_source_of_any_type(tmp_path):
    script = """import mfasp
mfasp.validate(mfasp.Problem(%s, len), list, lambda source, x: x, target=%s, output="out")"""

    def run(*command):
        return subprocess.run(command, cwd=tmp_path, capture_output=True).returncode

    for sources, target, command, status in [
        ("[(1, 1)]", "lambda a: len(set(a))", [sys.executable, "script.py"], 0),
        ("[(1, 2)]", "lambda a: len(set(a))", ["sh", "out/replay.sh"], 1),
        ("[(1, 2)]", "len", ["sh", "out/replay.sh"], 0),
    ]:
        (tmp_path / "script.py").write_text(script % (sources, target))
        assert run(*command) == status
