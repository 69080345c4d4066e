"""Instances from files and from the seeded families."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Sequence

from . import _core
from ._arguments import notify, whole
from ._graphs import Graph


@dataclass(frozen=True)
class Generated:
    """A `Graph` or a dict of sets, with what the family knows of it."""

    instance: Graph | dict[str, list[str]] = field(repr=False)
    optimum: Fraction | None
    k: int | None
    planted: list[Any]


def _file_options(
    format: str, columns: Sequence[str | int], header: bool | None, sheet: str | int, member: str,
    missing: bool, hash_names: bool, skip: int
) -> _core.FileOptions:
    chosen = columns.split(",") if isinstance(columns, str) else [str(one) for one in columns]
    return _core.FileOptions(format, chosen, header, str(sheet), member, missing, hash_names, skip)


def _sets_of(system: _core.SetSystem) -> dict[str, list[str]]:
    elements, rows = system.element_names(), system.sets
    # A dict cannot hold an element that is in no set, and without it the answer would be wrong.
    for lost in sorted(set(range(len(elements))).difference(*rows)):
        raise _core.InputError(f"element '{elements[lost]}' is in no set, so there is no cover")
    return {key: [elements[at] for at in row] for key, row in zip(system.set_names(), rows)}


def read_graph(
    path: str | os.PathLike[str], format: str = "", *, columns: Sequence[str | int] = (),
    header: bool | None = None, sheet: str | int = "", member: str = "",
    missing: bool = False, hash_names: bool = False, skip: int = 0
) -> Graph:
    """Reads as the program does. The nodes are the file's names, as strings."""
    options = _file_options(format, columns, header, sheet, member, missing, hash_names, skip)
    own, names, notices = _core.read_graph(os.fsencode(path), options)
    notify(notices)
    return Graph._wrap(own, names)


def read_sets(
    path: str | os.PathLike[str], format: str = "", *, columns: Sequence[str | int] = (),
    header: bool | None = None, sheet: str | int = "", member: str = "",
    missing: bool = False, hash_names: bool = False, skip: int = 0
) -> dict[str, list[str]]:
    """Reads a set system or a formula as the program does."""
    options = _file_options(format, columns, header, sheet, member, missing, hash_names, skip)
    system, notices = _core.read_sets(os.fsencode(path), options)
    notify(notices)
    return _sets_of(system)


def families() -> dict[str, dict[str, str]]:
    """Each family with the defaults of its parameters."""
    return _core.family_defaults()


def generate(family: str, *, seed: int = 1, **parameters: Any) -> Generated:
    """The instance of `mfasp generate`. A graph has the nodes 0, 1, 2, ..."""
    given = {name: str(value) for name, value in parameters.items()}
    own, optimum, k, planted = _core.generate(str(family), given, whole("seed", seed))
    known = Fraction(optimum) if optimum else None
    if isinstance(own, _core.Graph):
        return Generated(Graph._wrap(own), known, k, planted)
    keys = own.set_names()
    return Generated(_sets_of(own), known, k, [keys[at] for at in planted])
