"""Checking plain arguments, and passing on notices."""

from __future__ import annotations

import inspect
import math
import numbers
import operator
import os
import warnings
from typing import Any, Iterable, Sequence

from . import _core
from ._errors import InputError

# The largest number of a vertex, a set or an element.
MOST_INDEX = 2**32 - 2
MOST_THREADS = 4096


class Notice(UserWarning):
    """What the program prints as a notice, such as dropped loops or ignored weights."""


def notify(notices: Iterable[str]) -> None:
    """Warns at the first line outside this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back

    for notice in notices:
        warnings.warn(notice, Notice, stacklevel=level)


def whole(name: str, value: Any, least: int = 0, most: int = 2**64 - 1) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} takes a whole number, not {value!r}")
    number = operator.index(value)
    if not least <= number <= most:
        raise InputError(f"{name} must be from {least} to {most:,}, but is {number}")
    return number


def seconds_of(name: str, value: Any) -> float:
    complaint = f"{name} takes a number of seconds, not {value!r}"
    if not isinstance(value, numbers.Real):
        raise TypeError(complaint)
    if not 0 <= float(value) < math.inf:
        raise InputError(complaint)
    return float(value)


def typed(name: str, value: Any, kinds: Any, taken: str) -> Any:
    """The value, if it is of one of these kinds, which `taken` puts in words."""
    if not isinstance(value, kinds):
        raise TypeError(f"{name} takes {taken}, not {type(value).__name__}")
    return value


def text_of(name: str, value: Any) -> str:
    return str(typed(name, value, str, "a string"))


def path_of(name: str, value: Any) -> bytes:
    return os.fsencode(typed(name, value, (str, bytes, os.PathLike), "a path"))


def cores_of(threads: int | None) -> int:
    """As the library takes them: 0 for all."""
    return 0 if threads is None else whole("threads", threads, 1, MOST_THREADS)


def solve_options(
    algorithm: str, time_limit: Any, threads: int | None, seed: int, exact: bool
) -> _core.SolveOptions:
    if time_limit is not None:
        time_limit = seconds_of("time_limit", time_limit)
    cores = cores_of(threads)
    algorithm = text_of("algorithm", algorithm)
    return _core.SolveOptions(algorithm, time_limit, cores, whole("seed", seed), bool(exact))


def names_of(things: Sequence[Any]) -> list[str]:
    """Distinct names for messages and pictures, since 1 and "1" are different nodes."""
    names = [str(thing).encode(errors="backslashreplace").decode() for thing in things]
    if len(set(names)) == len(names):
        return names
    return [f"{name} #{at}" for at, name in enumerate(names)]
