"""Reading the folder that `mfasp corpus build` writes."""

from __future__ import annotations

import csv
import hashlib
import io
import json
import os
import re
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from . import _core
from ._arguments import path_of
from ._errors import InputError
from ._graphs import BlockGraph, Graph
from ._solving import Result, verify

NEWEST_VERSION = "1"
REQUIRED_COLUMNS = ("file", "family", "sha256", "version")
# A spreadsheet may have made the point a comma. Three decimals could also be a group of thousands.
COST = re.compile(r"\d+([.,](?!\d{3}$)(0+|50*))?")
CHECK_ADVICE = "see 'mfasp corpus check'"


class CorpusItem:
    """One instance of a corpus. Its `graph` and its `solution` are read when first asked for.

    `optimum` is None unless `lower_bound` and `upper_bound` meet. `family`, `parameters` and
    `name` are as in the spec, and `path` is the graph's file.
    """

    def __init__(self, folder: Path, row: dict[str, str], place: str) -> None:
        self.path = folder / row["file"]
        self.family = row["family"]
        self.parameters = row.get("parameters", "")
        self.name = row.get("name", "")
        self.optimum = _cost_in(row, "optimum", place)
        self.lower_bound = _cost_in(row, "lower_bound", place)
        self.upper_bound = _cost_in(row, "upper_bound", place)
        self._sha256 = row["sha256"]
        self._solution_path = folder / row["solution"] if row.get("solution") else None

    @cached_property
    def graph(self) -> Graph | BlockGraph:
        """Its nodes are 0, 1, 2, ..., each one less than its number in the file."""
        if hashlib.sha256(_bytes_of(self.path)).hexdigest() != self._sha256:
            raise InputError("the graph is damaged", place=str(self.path), advice=CHECK_ADVICE)
        if self.path.suffix == ".blocks":
            return BlockGraph(_core.read_blocks(os.fsencode(self.path)))

        as_detected: _core._FileOptions = ("", [], None, "", "", False, False, 0, "")
        own, _, _ = _core.read_graph(os.fsencode(self.path), as_detected)
        return Graph._wrap(own)

    @cached_property
    def solution(self) -> Result | None:
        """The stored stabilizer, verified. It is None if the corpus came without its answers.

        It is never marked optimal, so compare its cost with `optimum`.
        """
        path = self._solution_path
        if path is None or not path.exists():
            return None

        graph = self.graph
        try:
            stored = json.loads(_bytes_of(path), parse_float=Fraction)
            result = Result(graph, _stabilizer(stored, graph))
            reason = verify(graph, result).reason
        except (ArithmeticError, LookupError, RuntimeError, TypeError, ValueError) as error:
            reason = f"{type(error).__name__}: {error}"
        if reason is not None:
            cause = f"the solution is damaged ({reason})"
            raise InputError(cause, place=str(path), advice=CHECK_ADVICE)
        return result

    def __repr__(self) -> str:
        known = "open" if self.optimum is None else self.optimum
        return f"<CorpusItem: {self.family} {self.parameters}, optimum {known}>"


def read_corpus(folder: str | os.PathLike[str]) -> list[CorpusItem]:
    """The instances of the corpus in `folder`, in the order of its manifest."""
    root = Path(os.fsdecode(path_of("folder", folder))).absolute()
    manifest = root / "manifest.csv"
    text = _bytes_of(manifest).decode("utf-8-sig", errors="surrogateescape")
    separator = max(",;\t", key=text.partition("\n")[0].count)
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=separator)

    header = [re.sub("[ -]", "_", name.strip().lower()) for name in next(lines, [])]
    for column in REQUIRED_COLUMNS:
        if column not in header:
            raise InputError(
                f"there is no column '{column}'", place=f"{manifest}:1",
                advice="'mfasp corpus build' writes the manifest again",
            )

    items = []
    for cells in lines:
        if any(cells):
            place = f"{manifest}:{lines.line_num}"
            items.append(CorpusItem(root, _row_of(header, cells, place), place))
    return items


def _row_of(header: list[str], cells: list[str], place: str) -> dict[str, str]:
    if len(cells) != len(header):
        raise InputError(f"the row has {len(cells)} fields, not {len(header)}", place=place)

    # mfasp puts an apostrophe before what a spreadsheet would run as a formula.
    plain = (re.sub("^'(?=[' ]*[-=+@])", "", cell.strip()) for cell in cells)
    row = dict(zip(header, plain))
    if not re.fullmatch(NEWEST_VERSION + "([.,]0+)?", row["version"]):
        cause = f"the row has version '{row['version']}', and this mfasp reads {NEWEST_VERSION}"
        raise InputError(cause, place=place)
    return row


def _cost_in(row: dict[str, str], column: str, place: str) -> Fraction | None:
    cell = row.get(column, "")
    if not cell:
        return None
    if not COST.fullmatch(cell):
        raise InputError(
            f"column {column}: '{cell}' is not plainly a multiple of 0.5", place=place,
            advice="write it as in 1200 or 1.5",
        )
    return Fraction(cell.replace(",", "."))


def _bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read: {error.strerror}", place=str(path)) from None


def _halves(value: Any) -> int:
    halves = 2 * Fraction(value)
    if halves not in (0, 1, 2):
        raise ValueError(f"{value} is not 0, 1/2 or 1")
    return int(halves)


def _stabilizer(stored: Any, graph: Graph | BlockGraph) -> _core.Stabilizer | _core.BlockStabilizer:
    """The file counts vertices, classes and parts from 1."""
    if isinstance(graph, BlockGraph):
        parts = [
            (of_class - 1, cliques, size, _halves(y), host[0] - 1 if host else None)
            for of_class, cliques, size, y, *host in stored["parts"]
        ]
        links = [(a - 1, b - 1, edges, _halves(c)) for a, b, edges, c in stored["links"]]
        return _core.BlockStabilizer(parts, links)

    return _core.Stabilizer(
        [(int(u) - 1, int(v) - 1) for u, v in stored["matching"]],
        [_halves(stored["y"][str(node + 1)]) for node in graph.nodes],
        [((int(u) - 1, int(v) - 1), _halves(c)) for u, v, c in stored["c"]],
    )
