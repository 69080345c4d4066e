"""Keeping one function of the user's from changing what the next one is given."""

from __future__ import annotations

import copy
from typing import Any, Callable, Iterator

from ._arguments import notify
from ._errors import InputError


def copy_of(thing: Any) -> Any:
    try:
        return copy.deepcopy(thing)
    except (TypeError, copy.Error) as error:
        notify([f"your functions must not change their arguments, which cannot be copied: {error}"])
        return thing


def lasting(thing: Any) -> Any:
    """A list, a dict or a set may be refilled by its maker, so it is copied. Others stay."""
    try:
        hash(thing)
    except TypeError:
        return copy_of(thing)
    return thing


class Guarded:
    """A source or an instance of the user's own type. Each function gets a copy of its own."""

    def __init__(self, thing: Any) -> None:
        self.original = lasting(thing)
        self._snapshot = copy_of(thing)

    def passed_to(self, function: Callable[..., Any], *more: Any) -> Any:
        try:
            return function(copy_of(self._snapshot), *more)
        except KeyError:
            # A NetworkX graph is equal only to itself, so no copy finds its entry in a dict.
            pass
        return function(self.original, *more)


class Repeatable:
    """What an iterator gives, from its start each time."""

    def __init__(self, rest: Iterator[Any]) -> None:
        self._rest = rest
        self._given: list[Any] = []
        self._broke_off = False

    def _take_one(self) -> bool:
        if self._broke_off:
            raise InputError("an exception has ended the generator of this Problem's sources",
                             advice="make the Problem again")

        # A generator that has raised looks like one that has given everything.
        self._broke_off = True
        before = len(self._given)
        for source in self._rest:
            self._given.append(lasting(source))
            break
        self._broke_off = False
        return len(self._given) > before

    def __iter__(self) -> Iterator[Any]:
        at = 0
        while at < len(self._given) or self._take_one():
            yield self._given[at]
            at += 1
