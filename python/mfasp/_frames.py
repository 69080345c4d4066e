"""Data frames as tables of edges. The rules for tables in files say where the ends are."""

from __future__ import annotations

from typing import Any

from . import _core
from ._arguments import notify
from ._errors import InputError
from ._values import is_missing, listed, text_of_value

# One more than the rules look at, so that they know whether they have seen all.
SAMPLE_ROWS = 1001


def is_frame(graph: Any) -> bool:
    return hasattr(graph, "to_numpy") and hasattr(graph, "columns")


def cells_of(frame: Any) -> Any:
    """What takes [rows, columns] by position."""
    return getattr(frame, "iloc", frame)


def column_of(frame: Any, at: int) -> list[Any]:
    """By itself, since one array of several columns would turn integers into floats."""
    return listed(cells_of(frame)[:, at])


def sample_of(frame: Any) -> list[list[str]]:
    """The headings and the first rows, as text."""
    top = cells_of(frame)[:SAMPLE_ROWS, :]
    columns = [column_of(top, at) for at in range(len(frame.columns))]
    return [[_cell(value) for value in row] for row in (frame.columns, *zip(*columns))]


def _cell(value: Any) -> str:
    is_scalar = not hasattr(value, "__len__")
    return "" if is_scalar and is_missing(value) else text_of_value(value)


def ends_of(frame: Any) -> tuple[int, int]:
    """The positions of the two columns that hold the ends of the edges."""
    if len(frame.columns) == 2:
        return 0, 1
    try:
        return _core.edge_columns(sample_of(frame))
    except InputError as error:
        raise InputError(
            f"it is unclear which columns of the frame hold the edges: {error.cause}",
            advice='pass the two that do, as frame[["from", "to"]], or name them "source" and '
            '"target"; pass an adjacency matrix as scipy.sparse.csr_array(frame.to_numpy())',
        ) from None


def notify_columns(frame: Any, ends: tuple[int, int], nodes: Any, weights: int | None) -> None:
    """Says what became of the columns. `weights` is the position of one that was read too."""
    headings = list(frame.columns)
    first, second = (headings[at] for at in ends)
    others = [repr(one) for at, one in enumerate(headings) if at not in (*ends, weights)]
    if others:
        notify([f"read the columns {first!r} and {second!r} as edges; ignored {', '.join(others)}"])
    if all(isinstance(one, str) and (one.isdigit() or one in nodes) for one in (first, second)):
        notify([f"took {first!r} and {second!r} for headings, though they look like an edge"])
