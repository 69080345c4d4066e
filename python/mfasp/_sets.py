"""The caller's sets as a set system, with the checks that a file of them gets."""

from __future__ import annotations

import numbers
from typing import Any, Iterable, Mapping

from ._arguments import notify
from ._errors import InputError
from ._values import in_fixed_order, listed, notify_suspects, refusal, unfit

TICKS = {0, 1, "0", "1"}


def _elements_of(key: Any, elements: Any) -> list[Any]:
    if isinstance(elements, (str, bytes)) or not isinstance(elements, Iterable):
        raise TypeError(f"set {key!r} is {elements!r}, not a collection of elements")
    is_array = hasattr(elements, "dtype") and hasattr(elements, "tolist")
    return listed(elements) if is_array else list(in_fixed_order(elements))


def _check_dicts(sets: Iterable[Any]) -> None:
    """A dict counts for its keys, but a frame's to_dict() has the data in the values."""
    values = [value for one in sets if isinstance(one, Mapping) for value in one.values()]
    if not values or not all(isinstance(value, (numbers.Number, str)) for value in values):
        return
    if {0, 1} == set(values):
        raise InputError(
            "the sets are dicts of 0 and 1, like the rows of a matrix",
            advice="give the elements of each, as [key for key, tick in row.items() if tick]",
        )
    notify(["took the keys of each dict for the elements of a set, and ignored the values"])


def _check_matrix(rows: list[list[Any]], elements: list[Any], repeats: int) -> None:
    """Rows of one length with only two different values may be those of a matrix."""
    if not elements or not TICKS.issuperset(elements) or len(set(map(len, rows))) > 1:
        return
    if repeats > 0:
        raise InputError(
            "the sets look like the rows of a matrix of 0 and 1",
            advice="give the elements of each, as [at for at, tick in enumerate(row) if int(tick)]",
        )
    if len(rows[0]) == 2 and any(row != rows[0] for row in rows):
        notify(["took 0 and 1 for elements, though the sets look like the rows of a matrix"])


def numbered_sets(sets: Any) -> tuple[list[Any], list[Any], list[list[int]]]:
    """The keys, the elements, and each set as the positions of its elements."""
    if not isinstance(sets, (Mapping, list, tuple)):
        raise TypeError(f"expected a dict or a list of sets, not {type(sets).__name__}")
    by_key = sets if isinstance(sets, Mapping) else dict(enumerate(sets))
    keys = list(by_key)
    given = [_elements_of(key, elements) for key, elements in by_key.items()]
    number: dict[Any, int] = {}
    rows = [[number.setdefault(element, len(number)) for element in row] for row in given]
    elements = list(number)

    for at in unfit(elements):
        key = next(key for key, row in zip(keys, rows) if at in row)
        raise refusal(elements[at], f"set {key!r}", "an element", "leave out the missing values")
    repeats = sum(len(row) - len(set(row)) for row in rows)
    _check_dicts(by_key.values())
    _check_matrix(given, elements, repeats)

    if repeats > 0:
        hint = "; a set lists its elements, and is no row of a matrix" if 0 in number else ""
        notify([f"merged {repeats:,} of the memberships as repeated{hint}"])
    notify_suspects(keys)
    notify_suspects(elements)
    return keys, elements, rows
