"""mfasp.certify, whose folders are checked as a referee would."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import mfasp

BUILD = Path(__file__).parents[2] / "build"


def verdict(folder):
    command = [sys.executable, "-I", folder / "check.py"]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def test_the_names_and_the_dropped_weights_are_in_the_folder(tmp_path):
    graph = nx.complete_graph("abcde")
    graph.edges["a", "b"]["weight"] = 3
    with pytest.warns(mfasp.Notice, match="weights"):
        proof = mfasp.certify(graph, tmp_path)
    assert (proof.certified, proof.cost, proof.argument) == (True, 2, "components")
    assert (tmp_path / "names.csv").read_text().startswith("vertex,name\n1,a\n2,b\n")
    assert "Weights were dropped" in verdict(tmp_path) and verdict(tmp_path).endswith(" 2\n")


def test_a_reduction_by_its_graph_and_by_its_source(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", f"{os.environ['PATH']}:{BUILD}")
    if not shutil.which("scip"):
        pytest.skip("scip is not installed")
    # Five edges need a cycle of five vertices, each with five copies.
    reduction = mfasp.reduce_mkec(nx.petersen_graph(), k=5, shuffle=1)
    for instance, argument in [(reduction.graph, "prices"), (reduction, "source")]:
        proof = mfasp.certify(instance, tmp_path)
        assert (proof.cost, proof.argument) == (17.5, argument)
        assert verdict(tmp_path).endswith(" 17.5\n")


def test_without_time_there_is_no_certificate(tmp_path):
    proof = mfasp.certify(nx.complete_graph(5), tmp_path / "proof", time_limit=0)
    assert not proof and "stopped" in proof.failure
    assert not (tmp_path / "proof").exists()


def test_a_file_is_no_folder(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(mfasp.InputError, match="a certificate is a folder"):
        mfasp.certify([(0, 1)], tmp_path / "file")
