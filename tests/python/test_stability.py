"""Stability with weights, against NetworkX's matching and SciPy's linear programs."""

import random
import warnings
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.optimize

import mfasp

# Stable only in exact decimals, and not with unit weights.
ROWS = [(0, 1, 0.1), (1, 2, 0.2), (2, 0, 0.3)]


def weighted(rows, name="weight"):
    graph = nx.Graph()
    graph.add_weighted_edges_from(rows, name)
    return graph


@pytest.mark.parametrize("seed", range(12))
def test_both_values_are_right_in_every_form(seed, tmp_path):
    draw = random.Random(seed)
    rows = [(u, v, 1 + draw.random()) for u, v in nx.gnm_random_graph(9, 16, seed).edges]
    graph = weighted(rows)
    state = mfasp.stability(graph)

    heaviest = sum(graph[u][v]["weight"] for u, v in nx.max_weight_matching(graph))
    ends = np.array([[node in row[:2] for node in graph] for row in rows], float)
    cover = scipy.optimize.linprog(np.ones(len(graph)), -ends, [-row[2] for row in rows])
    assert float(state.matching_value) == pytest.approx(heaviest)
    assert float(state.cover_value) == pytest.approx(cover.fun)
    assert sum(state.y.values()) == state.cover_value and nx.is_matching(graph, set(state.matching))

    nx.write_edgelist(graph, tmp_path / "g.txt")
    nx.write_graphml(graph, tmp_path / "g.graphml")
    frame = nx.to_pandas_edgelist(graph)
    for form in (
        rows, np.array(rows), graph.edges, graph.edges.data("weight"), list(graph.edges(data=True)),
        nx.MultiGraph(graph).edges, nx.to_scipy_sparse_array(graph), frame, frame.iloc[:, ::-1],
        frame.rename(columns=str.title), igraph.Graph.TupleList(rows, weights=True),
        tmp_path / "g.txt", tmp_path / "g.graphml",
    ):
        same = mfasp.stability(form)
        assert (same.matching_value, same.cover_value) == (state.matching_value, state.cover_value)


def test_a_float_stands_for_its_decimal():
    for form in (ROWS, np.array(ROWS, "f4")):
        assert mfasp.stability(form).stable
    assert mfasp.stability(ROWS).cover_value == Fraction(3, 10)
    assert not mfasp.stability([*ROWS[:2], (2, 0, Fraction(3, 10) - Fraction(1, 10**20))]).stable


@pytest.mark.parametrize("graph", [
    weighted(ROWS, "flow"), pd.DataFrame(ROWS, columns=["source", "target", "flow"]),
])
def test_weights_under_another_name_must_be_named(graph):
    for wrong in ("weight", "flwo"):
        with pytest.raises(mfasp.InputError):
            mfasp.stability(graph, wrong)
    assert mfasp.stability(graph, "flow").stable
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", mfasp.Notice)
        assert not mfasp.stability(graph, None).stable


def test_lost_weights_are_not_taken_for_ones(tmp_path):
    nx.write_weighted_edgelist(weighted(ROWS), tmp_path / "g.txt")
    with pytest.warns(mfasp.Notice, match="weights"):
        assert "mfasp.stability" in mfasp.verify(weighted(ROWS), {}).reason
        read = mfasp.read_graph(tmp_path / "g.txt")
    with pytest.raises(mfasp.InputError, match="lost the weights"):
        mfasp.stability(read)
    assert mfasp.stability(tmp_path / "g.txt", format="edgelist").stable


@pytest.mark.parametrize("weight", [float("nan"), float("inf"), "heavy", 1e-40])
def test_what_is_no_weight_is_refused(weight):
    with pytest.raises(mfasp.InputError):
        mfasp.stability([(0, 1, weight)])


def test_three_rows_that_may_be_a_matrix_are_refused():
    rows = [[0, 1, 2], [2, 0, 1], [1, 2, 0]]
    for form in (rows, np.array(rows)):
        with pytest.raises(mfasp.InputError, match="adjacency matrix"):
            mfasp.stability(form)
        assert mfasp.stability(list(map(tuple, form))).matching_value == 2
    assert mfasp.stability(mfasp.Source(3, [(0, 1), (1, 2), (2, 0)])).cover_value == Fraction(3, 2)
