"""Files that are not UTF-8."""

import pytest

import mfasp


def test_a_graph_is_read_in_its_encoding(tmp_path):
    # In cp866 the last letter of the first name is the byte of Latin-1's no-break space.
    path = tmp_path / "friends.csv"
    path.write_bytes("Яна,Ян\nЯн,Пётр\n".encode("cp866"))
    graph = mfasp.read_graph(path, encoding="cp866", header=False)
    assert set(graph.nodes) == {"Яна", "Ян", "Пётр"} and len(graph.edges) == 2


def test_a_set_system_is_read_in_its_encoding(tmp_path):
    path = tmp_path / "teams.sets"
    path.write_bytes("север: Яна Ян\nюг: Пётр\n".encode("cp866"))
    assert mfasp.read_sets(path, encoding="cp866") == {"север": ["Яна", "Ян"], "юг": ["Пётр"]}


def test_an_encoding_is_given_by_its_name(tmp_path):
    path = tmp_path / "graph.col"
    path.write_text("p edge 2 1\ne 1 2\n")
    assert mfasp.read_graph(path, encoding="cp866").edges == [("1", "2")]
    with pytest.raises(TypeError, match="encoding takes a string"):
        mfasp.read_graph(path, encoding=866)
