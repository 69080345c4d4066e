"""replay.sh of a counterexample that a script found."""

import subprocess
import sys

import pytest

SCRIPT = """
import mfasp
mfasp.validate("vertex-cover", lambda source: [], lambda source, x: 0, up_to=2, larger=0)
mfasp.validate("vertex-cover", lambda source: [], up_to=3, larger=0, output="out", **{
    "cost": lambda source, x: 0, "back": lambda source, result: range(source.n), %s})
"""


def replay(folder):
    return subprocess.run(["sh", folder / "out/replay.sh"], capture_output=True).returncode


@pytest.mark.parametrize("mistake", [
    '"cost": lambda source, x: x',
    '"back": lambda source, result: []',
    '"factor": lambda source, f: 1',
])
def test_a_replay_fails_until_the_script_or_the_source_changes(mistake, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(SCRIPT % mistake)
    subprocess.run([sys.executable, "script.py"], cwd=tmp_path, check=True)
    assert replay(tmp_path) == 1
    script.write_text(SCRIPT % "")
    assert replay(tmp_path) == 0
    script.write_text(SCRIPT % mistake)
    (tmp_path / "out/source.col").write_text("p edge 0 0\n")
    assert replay(tmp_path) == 0


def test_a_replay_without_a_script_gives_no_verdict(tmp_path):
    typed = SCRIPT % '"cost": lambda source, x: x' + "\n"
    subprocess.run([sys.executable, "-i"], input=typed.encode(), cwd=tmp_path, capture_output=True)
    assert replay(tmp_path) == 2


def test_a_replay_lets_the_script_clean_up_but_not_go_on(tmp_path):
    (tmp_path / "script.py").write_text("""
import mfasp, pathlib
try:
    mfasp.validate("vertex-cover", lambda source: [], lambda source, x: x, output="out")
    pathlib.Path("went on").touch()
except Exception:
    pathlib.Path("went on").touch()
finally:
    pathlib.Path("cleaned up").touch()
""")
    subprocess.run([sys.executable, "script.py"], cwd=tmp_path, check=True)
    for name in ("went on", "cleaned up"):
        (tmp_path / name).unlink()
    assert replay(tmp_path) == 1
    assert (tmp_path / "cleaned up").exists() and not (tmp_path / "went on").exists()
