"""Each kind of graph, against NetworkX's matching and SciPy's linear programs."""

import pickle
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

import mfasp

TRIANGLE = [(0, 1), (1, 2), (2, 0)]


@pytest.mark.parametrize("seed", range(30))
def test_the_subsidised_graph_is_stable_and_every_form_agrees(seed):
    graph = nx.gnm_random_graph(11, 15, seed)
    named = nx.relabel_nodes(graph, {v: (v, "x") for v in graph})
    result = mfasp.solve(named)
    assert result.optimal and result.cost == result.lower_bound == sum(result.c.values())
    assert set(result.y) == set(named) and set(result.c) <= set(result.matching)
    assert mfasp.verify(named, result) and mfasp.verify(named, result.c)

    nx.set_edge_attributes(named, 1.0, "w")
    for (u, v), amount in result.c.items():
        named[u][v]["w"] += float(amount)
    weights = [w for *_, w in named.edges(data="w")]
    ends = np.array([[node in edge for node in named] for edge in named.edges], float)
    cover = scipy.optimize.linprog(np.ones(11), -ends, -np.array(weights))
    heaviest = sum(named[u][v]["w"] for u, v in nx.max_weight_matching(named, weight="w"))
    assert heaviest == pytest.approx(cover.fun)

    edges = np.array(graph.edges)
    for form in (
        list(graph.edges), iter(graph.edges), igraph.Graph(11, edges), edges, edges.astype("u1"),
        edges.astype(float), edges.astype(str), edges.astype(">i8"), np.asfortranarray(edges),
        edges[::-1], nx.to_scipy_sparse_array(graph), pickle.loads(pickle.dumps(result.graph)),
    ):
        assert mfasp.solve(form).cost == result.cost


@pytest.mark.parametrize("nodes", [[5, 7, 6], [-(2**63), 0, 2**63 - 1], [2**64 - 1, 2**63, 1]])
def test_an_array_keeps_its_integers(nodes):
    edges = np.array(nodes, dtype="i8" if min(nodes) < 0 else "u8")[np.array(TRIANGLE)]
    assert set(mfasp.solve(edges).y) == set(nodes)


def test_nodes_with_the_same_text_stay_apart():
    graph = [(1, "1"), ("1", "e\u0301"), ("e\u0301", 1), ("\xe9", "")]
    with pytest.warns(mfasp.Notice, match="look alike"):
        result = mfasp.solve(graph)
        assert mfasp.verify(graph, result)
    assert (result.cost, len(result.y)) == (1, 5)


def test_igraph_answers_by_name_and_a_stored_zero_is_no_edge():
    assert set(mfasp.solve(igraph.Graph.TupleList(["ab", "bc"])).y) == set("abc")
    matrix = scipy.sparse.csr_array(np.ones((3, 3)) - np.eye(3))
    matrix[0, 1] = matrix[1, 0] = 0
    assert mfasp.solve(matrix).cost == 0 and matrix.nnz == 6


@pytest.mark.parametrize("graph, notice", [
    (nx.DiGraph(TRIANGLE), "directions"),
    (nx.Graph([(u, v, {"weight": 2}) for u, v in TRIANGLE]), "weights"),
    (nx.MultiGraph(TRIANGLE * 2), "merged 3"),
    (np.array(TRIANGLE + [(1, 1)]), "dropped 1"),
    (scipy.sparse.csr_array(np.triu(np.ones((3, 3)), 1)), "directions"),
    (igraph.Graph(TRIANGLE, vertex_attrs={"name": list("aab")}), "share a name"),
])
def test_what_is_ignored_is_said(graph, notice):
    with pytest.warns(mfasp.Notice, match=notice) as said:
        assert mfasp.solve(graph).cost == 1
    assert said[0].filename == __file__


@pytest.mark.parametrize("graph, error, cause", [
    (np.ones((3, 3), int), ValueError, "adjacency matrix"),
    (scipy.sparse.csr_array(np.ones((2, 3))), ValueError, "square"),
    ([(0, 1, 5)], ValueError, "edge 0 has 3 entries"),
    (np.array([[0, np.nan]]), ValueError, "nan"),
    (["ab", "bc"], TypeError, "not a pair"),
    ("graph.col", TypeError, "read_graph"),
    ({0: [1]}, TypeError, "not dict"),
    (None, TypeError, "NoneType"),
])
def test_what_is_no_graph_is_refused(graph, error, cause):
    with pytest.raises(error, match=cause):
        mfasp.solve(graph)


def test_verify_is_exact():
    assert not mfasp.verify(TRIANGLE, {(0, 1): 1 - Fraction(1, 10**20)})
    assert mfasp.verify(TRIANGLE, {(0, 1): 0.9999999}, tolerance=1e-6)
    verdict = mfasp.verify(TRIANGLE, {(0, 1): 1}, matching=[(0, 1)], y={0: 1, 1: 1})
    assert "no value for vertex '2'" in verdict.reason
    with pytest.raises(ValueError, match="no vertex 9"):
        mfasp.verify(TRIANGLE, {(0, 9): 1})


def test_a_small_result_draws_itself():
    assert "<svg" in mfasp.solve([("a<b", "c")])._repr_svg_()
    assert mfasp.solve(nx.path_graph(700))._repr_svg_() is None
    assert mfasp.solve([]).cost == mfasp.solve(np.empty((0, 2), int)).cost == 0
