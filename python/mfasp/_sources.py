"""Instances in files, and from the seeded families."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Iterable, Sequence

from . import _core
from ._arguments import names_of, notify, path_of, text_of, typed, whole
from ._constructions import Construction
from ._errors import InputError
from ._graphs import BlockGraph, Graph


@dataclass(frozen=True)
class Generated:
    """A `Graph` or a dict of sets, with what the family knows of it."""

    instance: Graph | dict[str, list[str]] = field(repr=False)
    optimum: Fraction | None
    k: int | None
    planted: list[Any]


def file_options(
    format: str = "", columns: Sequence[str | int] = (), header: bool | None = None,
    sheet: str | int = "", member: str = "", missing: bool = False, hash_names: bool = False,
    skip: int = 0, encoding: str = ""
) -> _core._FileOptions:
    typed("columns", columns, Iterable, "two headings or numbers")
    chosen = columns.split(",") if isinstance(columns, str) else [str(one) for one in columns]
    return (
        text_of("format", format),
        chosen,
        None if header is None else bool(header),
        str(sheet),
        text_of("member", member),
        bool(missing),
        bool(hash_names),
        whole("skip", skip),
        text_of("encoding", encoding),
    )


def _sets_of(system: _core.SetSystem) -> dict[str, list[str]]:
    elements = system.element_names()
    rows = system.sets

    # A dict cannot hold an element that is in no set, and without it the answer would be wrong.
    lost = set(range(len(elements))).difference(*rows)
    if lost:
        raise InputError(f"element '{elements[min(lost)]}' is in no set, so there is no cover")
    return {key: [elements[at] for at in row] for key, row in zip(system.set_names(), rows)}


def read_graph(
    path: str | os.PathLike[str], format: str = "", *, columns: Sequence[str | int] = (),
    header: bool | None = None, sheet: str | int = "", member: str = "",
    missing: bool = False, hash_names: bool = False, skip: int = 0, encoding: str = ""
) -> Graph:
    """Reads the graph at `path` as the program does. The nodes are the file's names, as strings.

    `format` names the format, if it is not to be detected. In a table, `columns` are the two to
    read, by heading or by number from 1, and `header` says whether the first row is one. `sheet`
    is a workbook's sheet, and `member` a file in an archive. With `missing`, an empty cell or NA
    names nothing. With `hash_names`, names may start with # or %. `skip` lines are left out.
    `encoding` is a name that `iconv -l` lists, such as "cp866", for a file that is not UTF-8.
    """
    options = file_options(
        format, columns, header, sheet, member, missing, hash_names, skip, encoding
    )
    own, names, notices = _core.read_graph(path_of("path", path), options)
    notify(notices)
    graph = Graph._wrap(own, names)
    graph._lost_weights = any("ignored the weights" in notice for notice in notices)
    return graph


def read_sets(
    path: str | os.PathLike[str], format: str = "", *, columns: Sequence[str | int] = (),
    header: bool | None = None, sheet: str | int = "", member: str = "",
    missing: bool = False, hash_names: bool = False, skip: int = 0, encoding: str = ""
) -> dict[str, list[str]]:
    """Reads the set system or formula at `path`, as a dict from the sets' names to their elements.

    `format`, `columns`, `header`, `sheet`, `member`, `missing`, `hash_names`, `skip` and
    `encoding` are as for `read_graph`.
    """
    options = file_options(
        format, columns, header, sheet, member, missing, hash_names, skip, encoding
    )
    system, notices = _core.read_sets(path_of("path", path), options)
    notify(notices)
    return _sets_of(system)


def write_graph(graph: Any, path: str | os.PathLike[str], format: str = "") -> None:
    """Writes `graph`, which is as for `solve`, to `path`, in its extension's or this `format`.

    Formats that count from 1, such as DIMACS, give the nodes 0, 1, ... the numbers 1, 2, ...
    """
    where = path_of("path", path)
    format = text_of("format", format)

    in_blocks = format == "blocks" or (not format and b".blocks" in os.path.basename(where))
    if in_blocks and isinstance(graph, (BlockGraph, Construction)):
        blocks = graph.blocks() if isinstance(graph, Construction) else graph
        _core.write_blocks(where, blocks._own)
        return

    graph = Graph(graph)
    notices = _core.write_graph(where, (graph._own, names_of(graph.nodes)), format)

    # A graph on the nodes 0, 1, ... has no names to lose.
    numbered = all(at == node for at, node in enumerate(graph.nodes))
    notify(notice for notice in notices if not (numbered and "these names" in notice))


def families() -> dict[str, dict[str, str]]:
    """Each family with the defaults of its parameters."""
    return _core.family_defaults()


def generate(
    family: str, *, seed: int = 1, shuffle: int | None = None, **parameters: Any
) -> Generated:
    """The instance of this `family` that the `seed` fixes. A graph has the nodes 0, 1, 2, ...

    `families()` lists each family's `parameters`. A family numbers its nodes by their roles, which
    a learner would pick up. A seed for `shuffle` renumbers a graph at random, as a corpus does.
    """
    given = {name: str(value) for name, value in parameters.items()}
    seeds = whole("seed", seed), None if shuffle is None else whole("shuffle", shuffle)
    own, optimum, k, planted = _core.generate(text_of("family", family), given, *seeds)
    known = Fraction(optimum) if optimum else None
    if isinstance(own, _core.Graph):
        return Generated(Graph._wrap(own), known, k, planted)
    keys = own.set_names()
    return Generated(_sets_of(own), known, k, [keys[at] for at in planted])
