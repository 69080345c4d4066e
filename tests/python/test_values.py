"""What people have at hand: frames, views, matrices and sets, with their slips."""

import copy
import os
import pickle
import signal
import subprocess
import sys
import threading
import time

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import mfasp

TRIANGLE = [(0, 1), (1, 2), (2, 0)]
MATRIX = [[1, 1, 0, 0], [0, 0, 1, 1], [0, 1, 1, 0]]
LARGE = 2**60


def cover_of(sets):
    reduction = mfasp.reduce_set_cover(sets)
    return reduction.map_back(mfasp.solve(reduction.graph)).members


def edge_set(graph):
    return set(map(frozenset, mfasp.Graph(graph).edges))


@pytest.mark.parametrize("rows", [
    MATRIX, list(np.array(MATRIX, bool)), np.array(MATRIX, float).tolist(),
    np.array(MATRIX).astype(str).tolist(), [dict(enumerate(row)) for row in MATRIX],
])
def test_the_rows_of_a_matrix_are_refused_and_the_advice_works(rows):
    with pytest.raises(mfasp.InputError, match="rows of a matrix") as refusal:
        cover_of(rows)
    way_out = refusal.value.advice.partition(" as ")[2]
    assert cover_of([eval(way_out, {"row": row}) for row in rows]) == [0, 1]


def test_the_elements_0_and_1_are_still_elements():
    assert cover_of([[0], [0, 1], [1]]) == [1]
    assert len(cover_of([[0, 1], [0, 1]])) == 1


@pytest.mark.parametrize("sets, notice", [
    ([[1, 0], [0, 1]], "rows of a matrix"),
    ([[2, 0, 0], [0, 1, 3]], "merged 1 .* no row of a matrix"),
    ({"a": {0: "x"}, "b": {0: "y"}}, "took the keys"),
    ({"a": [1, 2], "b": ["2"]}, "kept 2 and '2' apart"),
    ({"a": ["elm", "nan"]}, "took 'nan' for a name"),
])
def test_doubtful_sets_get_a_notice(sets, notice):
    with pytest.warns(mfasp.Notice, match=notice):
        cover_of(sets)


@pytest.mark.parametrize("value, cause", [
    (None, "None"), (float("nan"), "nan"), (np.float32("nan"), "nan"), (pd.NA, "<NA>"),
    (pd.NaT, "NaT"), (float(LARGE), "several ids"), (np.float32(2**24), "several ids"),
])
def test_what_names_nothing_is_refused(value, cause):
    with pytest.raises(mfasp.InputError, match=f"set 'b' has .*{cause}"):
        cover_of({"a": [1], "b": [2, value]})
    with pytest.raises(mfasp.InputError, match=f"edge 1 has .*{cause}"):
        mfasp.solve([(1, 2), (2, value)])


@pytest.mark.parametrize("edges", [
    pd.DataFrame({"s": [0, 1], "t": [1, None]}, dtype="Int64"),
    np.array([[0, 1], [1, 2**24 + 1]], "f4"),
    pd.DataFrame({"s": [0, 1], "t": [1, 2**24 + 1]}, dtype="f4"),
])
def test_an_array_or_a_frame_is_checked_too(edges):
    with pytest.raises(mfasp.InputError, match="edge 1 has"):
        mfasp.solve(edges)


def test_large_ids_stay_whole():
    ends = np.array(TRIANGLE) + LARGE
    frame = pd.DataFrame({"s": ends[:, 0].astype("u8"), "t": ends[:, 1]})
    assert edge_set(frame) == edge_set(ends)
    with pytest.warns(mfasp.Notice):
        assert edge_set(frame.assign(weight=0.5)) == edge_set(ends)


@pytest.mark.parametrize("edges, notice", [
    ([(1, 2), ("1", 3)], "kept 1 and '1' apart"),
    ([("1", "2"), ("1.0", "3")], "kept '1.0' and '1' apart"),
    (nx.Graph([("Ann", "Bob"), ("ann ", "Cy")]), "apart"),
    (pd.DataFrame({"1": [2, 3], "2": [3, 1]}), "look like an edge"),
])
def test_doubtful_nodes_get_a_notice(edges, notice):
    with pytest.warns(mfasp.Notice, match=notice):
        mfasp.solve(edges)


@pytest.mark.parametrize("headings", [
    ["source", "target", "weight"], ["weight", "from", "to"], ["a", "b", "weight"],
])
def test_a_frame_may_have_further_columns(headings):
    columns = iter(zip(*TRIANGLE))
    frame = pd.DataFrame({one: [7, 8, 9] if one == "weight" else next(columns) for one in headings})
    with pytest.warns(mfasp.Notice) as said:
        assert edge_set(frame) == edge_set(TRIANGLE)
    assert "ignored 'weight'" in str(said[0].message)


@pytest.mark.parametrize("frame", [
    nx.to_pandas_adjacency(nx.cycle_graph(5)),
    pd.DataFrame([[0, 1, 4, 3], [1, 2, 5, 4], [3, 4, 7, 6], [4, 5, 8, 7]]),
])
def test_a_frame_that_may_hold_no_edges_is_refused(frame):
    with pytest.raises(mfasp.InputError, match="unclear which columns"):
        mfasp.solve(frame)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_every_view_of_edges_is_a_graph(kind):
    graph = kind(TRIANGLE)
    views = [graph.edges, graph.edges(), graph.edges(data=True), graph.edges.data("weight"),
             graph.edges([0, 1]), list(graph.edges(data=True))]
    if graph.is_multigraph():
        views.append(graph.edges([0, 1], keys=True, data=True))
    for view in views:
        assert edge_set(view) == edge_set(TRIANGLE)
    with pytest.warns(mfasp.Notice, match="directions"):
        assert edge_set(nx.DiGraph(TRIANGLE).in_edges) == edge_set(TRIANGLE)


def test_sets_give_the_same_graph_in_every_process():
    script = """if True:
        import mfasp
        pairs = {frozenset(pair) for pair in ("ab", "bc", "ca", "cd", "de")}
        sets = [{"ash", "elm", ("x", 1)}, {"elm", None.__class__, "yew"}, pairs]
        print(mfasp.reduce_set_cover(sets, shuffle=7).graph.edges)
        print(mfasp.reduce_mkec(pairs, 2, variant="sparse").graph.edges)"""
    runs = [subprocess.run([sys.executable, "-B", "-c", script], check=True, capture_output=True,
                           env={**os.environ, "PYTHONHASHSEED": seed}) for seed in "123"]
    assert len({run.stdout for run in runs}) == 1


@pytest.mark.parametrize("form", ["explicit", "blocks"])
def test_a_reduction_and_its_models_can_be_pickled(form):
    for reduction in (mfasp.reduce_set_cover({"a": [1, 2], "b": [2]}, shuffle=3, form=form),
                      mfasp.reduce_mkec(TRIANGLE, 1, shuffle=3, form=form)):
        twin = pickle.loads(pickle.dumps(reduction))
        assert repr(twin) == repr(reduction)
        assert mfasp.Graph(twin.graph).edges == mfasp.Graph(reduction.graph).edges
        result = mfasp.solve(reduction.graph)
        assert twin.map_back(result) == reduction.map_back(result)

        model = mfasp.model(reduction, "source")
        ones = [1] * len(model.names)
        assert pickle.loads(pickle.dumps(model)).stabilizer(ones).c == model.stabilizer(ones).c


def test_a_construction_and_a_model_can_be_pickled(tmp_path):
    construction = mfasp.Construction()
    hub = construction.independent(1, "hub")
    construction.join(hub, construction.cliques(3, 2)[0])
    for twin in (pickle.loads(pickle.dumps(construction)), copy.copy(construction)):
        assert twin.graph().labels == construction.graph().labels
        twin.join(hub, twin.cycle(5))
        assert pickle.loads(pickle.dumps(twin)).edge_count == construction.edge_count + 10

    model = mfasp.model(construction, "structural")
    model.write(tmp_path / "a.lp")
    pickle.loads(pickle.dumps(model)).write(tmp_path / "b.lp")
    assert (tmp_path / "a.lp").read_text() == (tmp_path / "b.lp").read_text()


def test_ctrl_c_ends_the_work_of_generate():
    threads = len(os.listdir("/proc/self/task"))
    threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        # This takes minutes.
        mfasp.generate("regular", n=200_000, d=100)

    deadline = time.monotonic() + 30
    while len(os.listdir("/proc/self/task")) > threads:
        assert time.monotonic() < deadline
        time.sleep(0.01)
