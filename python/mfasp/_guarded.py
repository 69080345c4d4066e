"""Keeping one function of the user's from changing what the next one is given."""

from __future__ import annotations

import copy
import functools
import io
import pickle
from types import FunctionType
from typing import Any, Iterator

from ._arguments import notify
from ._errors import InputError


def _is_cache(kind: type, attribute: str) -> bool:
    cached = isinstance(getattr(kind, attribute, None), functools.cached_property)
    return cached or attribute == "__networkx_cache__"


class _ContentPickler(pickle.Pickler):
    """Writes what an object holds, without the caches that merely reading it fills."""

    def persistent_id(self, thing: Any) -> int | None:
        # A lambda or a local class has no name by which it could be pickled.
        return id(thing) if isinstance(thing, (type, FunctionType)) else None

    def reducer_override(self, thing: Any) -> Any:
        if not hasattr(thing, "__dict__"):
            return NotImplemented
        parts = thing.__reduce_ex__(pickle.DEFAULT_PROTOCOL)
        if len(parts) < 3 or not isinstance(parts[2], dict):
            return parts
        state = {key: value for key, value in parts[2].items() if not _is_cache(type(thing), key)}
        return (*parts[:2], state or None, *parts[3:])


def _content(thing: Any) -> bytes:
    written = io.BytesIO()
    _ContentPickler(written).dump(thing)
    return written.getvalue()


def _equal(one: Any, other: Any) -> bool:
    try:
        return bool(one == other)
    except (TypeError, ValueError):
        # Arrays are compared cell by cell.
        return False


class Guarded:
    """A value of the user's own type, as it was when it was handed over.

    Where a copy is equal to the value, each function gets a copy. But a NetworkX graph, say, is
    equal only to itself, and no copy would find its entry in the user's dict. Functions get such
    a value itself until one has changed it, and copies of its first state from then on.
    """

    def __init__(self, thing: Any) -> None:
        self._thing = thing
        self._is_guarded = True
        try:
            self._snapshot = copy.deepcopy(thing)
            self._content = None if _equal(thing, self._snapshot) else _content(thing)
        except (TypeError, copy.Error, pickle.PicklingError) as error:
            self._is_guarded = False
            notify([f"your functions must not change their arguments, which cannot be copied: "
                    f"{error}"])

    def _is_unchanged(self) -> bool:
        if self._content is None:
            return _equal(self._thing, self._snapshot)
        try:
            return _content(self._thing) == self._content
        except (TypeError, pickle.PicklingError):
            return False

    @property
    def original(self) -> Any:
        """The very value if it is unchanged, and else a copy of what it was."""
        if not self._is_guarded or self._is_unchanged():
            return self._thing
        return copy.deepcopy(self._snapshot)

    def argument(self) -> Any:
        """What the next function gets."""
        if self._is_guarded and self._content is None:
            return copy.deepcopy(self._snapshot)
        return self.original


class Repeatable:
    """What an iterator gives, from its start each time."""

    def __init__(self, rest: Iterator[Any]) -> None:
        self._rest = rest
        self._given: list[Guarded] = []
        self._broke_off = False

    def _take_one(self) -> bool:
        if self._broke_off:
            raise InputError("an exception has ended the generator of this Problem's sources",
                             advice="make the Problem again")

        # A generator that has raised looks like one that has given everything.
        self._broke_off = True
        before = len(self._given)
        for source in self._rest:
            self._given.append(Guarded(source))
            break
        self._broke_off = False
        return len(self._given) > before

    def __iter__(self) -> Iterator[Any]:
        at = 0
        while at < len(self._given) or self._take_one():
            yield self._given[at].original
            at += 1
