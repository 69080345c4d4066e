"""Reading a corpus, and shuffling a generated graph."""

import shutil
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

import mfasp

STORED = Path(__file__).parents[1] / "cli/version_1"


@pytest.fixture
def corpus(tmp_path):
    return shutil.copytree(STORED / "corpus", tmp_path / "corpus")


def rewrite(path, change):
    path.write_text(change(path.read_text()))


def test_the_items_have_their_graphs_and_answers(corpus):
    items = mfasp.read_corpus(corpus)
    assert [(item.family, item.optimum) for item in items] == [
        ("steiner", Fraction(3, 2)), ("tight-tutte-ones", 1),
    ]
    for item in items:
        lines = [line.split() for line in item.path.read_text().splitlines()[1:]]
        listed = {frozenset((int(u) - 1, int(v) - 1)) for _, u, v in lines}
        assert set(map(frozenset, item.graph.edges)) == listed
        assert mfasp.verify(item.graph, item.solution.c).cost == item.optimum


def test_a_block_graph_stays_one():
    [item] = mfasp.read_corpus(STORED / "block-corpus")
    assert isinstance(item.graph, mfasp.BlockGraph)
    assert item.solution.cost == item.optimum == mfasp.solve(item.graph).cost


def test_a_spreadsheet_may_have_saved_the_manifest(corpus):
    manifest = corpus / "manifest.csv"
    rewrite(manifest, lambda text: "\ufeff" + text.replace(",", ";").replace("1.5", "1,50") + ";;")
    assert mfasp.read_corpus(corpus)[0].optimum == Fraction(3, 2)
    rewrite(manifest, lambda text: text.replace("1,50", "1,500"))
    with pytest.raises(mfasp.InputError, match="manifest.csv:2: column optimum"):
        mfasp.read_corpus(corpus)


def test_damage_is_an_error_and_missing_answers_are_none(corpus):
    first, second = mfasp.read_corpus(corpus)
    rewrite(first.path, lambda text: text.replace("e 1 ", "e 2 ", 1))
    with pytest.raises(mfasp.InputError, match="the graph is damaged"):
        first.graph

    answer = corpus / "answers" / f"{second.path.stem}.solution.json"
    rewrite(answer, lambda text: text.replace('["6", "7", 1]', ""))
    with pytest.raises(mfasp.InputError, match="the solution is damaged"):
        second.solution
    answer.unlink()
    assert second.solution is None

    with pytest.raises(mfasp.InputError, match="manifest.csv: cannot read"):
        mfasp.read_corpus(corpus / "instances")


def test_a_shuffle_hides_the_roles_and_keeps_the_graph():
    plain = mfasp.generate("gallai-edmonds").instance
    graphs = [mfasp.generate("gallai-edmonds", shuffle=seed).instance for seed in (3, 3, 4)]
    assert graphs[0].edges == graphs[1].edges != graphs[2].edges
    assert nx.is_isomorphic(nx.Graph(plain.edges), nx.Graph(graphs[0].edges))
    assert mfasp.decompose(graphs[0]).tutte_set != mfasp.decompose(plain).tutte_set


def test_the_planted_nodes_follow_the_shuffle():
    made = mfasp.generate("planted-clique", n=30, p=0.2, s=6, shuffle=5)
    assert nx.Graph(made.instance.edges).subgraph(made.planted).number_of_edges() == 15
    with pytest.raises(mfasp.InputError, match="set system"):
        mfasp.generate("steiner", shuffle=1)
