"""Checks on the values that serve as nodes and elements, like those on the names in a file."""

from __future__ import annotations

import math
import numbers
from typing import Any, Iterable, Sequence

from . import _core
from ._arguments import notify
from ._errors import InputError

# By a float's size in bytes: from here on, it cannot tell a whole number from the next.
FIRST_ROUNDED = {2: 2**11, 4: 2**24, 8: 2**53}


def is_missing(value: Any) -> bool:
    """Whether it is None, NaN, or pandas' NA or NaT."""
    try:
        return value is None or bool(value != value)
    except TypeError:
        # NA is neither equal nor unequal to itself.
        return True


def _is_rounded(value: Any) -> bool:
    if isinstance(value, numbers.Rational) or not isinstance(value, numbers.Real):
        return False
    size = getattr(value, "itemsize", 8)
    return FIRST_ROUNDED.get(size, math.inf) <= abs(float(value)) < math.inf


def unfit(values: Iterable[Any]) -> Iterable[int]:
    """The positions of the values that cannot name anything."""
    for at, value in enumerate(values):
        if type(value) not in (int, str, tuple) and (is_missing(value) or _is_rounded(value)):
            yield at


def refusal(value: Any, owner: str, role: str, if_missing: str) -> InputError:
    """For an unfit value, as in "edge 3 has nan for an end"."""
    cause = f"{owner} has {value!r} for {role}"
    if is_missing(value):
        return InputError(cause, advice=if_missing)
    return InputError(
        f"{cause}, a float so large that it may stand for several ids",
        advice="read the ids again, as integers or as strings",
    )


def listed(array: Any) -> list[Any]:
    """The values of an array or a column, as Python's own.

    Short floats that have been rounded stay as they are, since only their type shows it.
    """
    values = array.tolist() if hasattr(array, "tolist") else array.to_list()
    if getattr(array.dtype, "kind", "") != "f" or array.dtype.itemsize >= 8:
        return list(values)
    shorts = array.to_numpy() if hasattr(array, "to_numpy") else array
    return [short if _is_rounded(short) else value for short, value in zip(shorts, values)]


def text_of_value(value: Any) -> str:
    """As a file would have it."""
    whole = isinstance(value, float) and value.is_integer()
    return str(int(value) if whole else value).encode(errors="backslashreplace").decode()


def notify_suspects(values: Sequence[Any]) -> None:
    """Points out distinct values that were probably meant to be one, or to be none."""
    if not any(isinstance(value, str) for value in values):
        return

    by_text: dict[str, Any] = {}
    for value in values:
        if not isinstance(value, (str, numbers.Real)):
            continue
        twin = by_text.setdefault(text_of_value(value), value)
        if twin is not value:
            notify([f"kept {twin!r} and {value!r} apart, though they look alike"])
            return
    notify(_core.suspect_names(list(by_text), all(isinstance(value, str) for value in values)))


def _has_fixed_hash(value: Any) -> bool:
    if isinstance(value, (tuple, frozenset)):
        return all(map(_has_fixed_hash, value))
    return isinstance(value, numbers.Number)


def _sort_key(value: Any) -> tuple[str, Any]:
    if isinstance(value, tuple):
        return "(", [_sort_key(part) for part in value]
    if isinstance(value, frozenset):
        return "{", sorted(map(_sort_key, value))
    return type(value).__name__, repr(value)


def in_fixed_order(values: Iterable[Any]) -> Iterable[Any]:
    """The values, in an order that is the same in every process.

    That of a set follows the hashes, and those of strings change from one process to the next. A
    set of numbers keeps its order, on which the graphs of stored seeds depend.
    """
    if isinstance(values, (set, frozenset)) and not all(map(_has_fixed_hash, values)):
        return sorted(values, key=_sort_key)
    return values
