"""The problem as a linear program for other solvers, and the way back from their answers."""

from __future__ import annotations

import numbers
import os
from functools import partial
from typing import Any, Iterable

from . import _core
from ._arguments import notify, path_of, text_of, typed
from ._constructions import either_form
from ._graphs import BlockGraph, Graph
from ._reductions import RecipeSource, Reduction
from ._solving import Result


class Model:
    """Minimise `objective` x, with `row_lower` <= A x <= `row_upper` and `lower` <= x <= `upper`.

    `entries` holds the rows, the columns and the values of A. `integrality` is 1 for each column
    that must be whole, and `names` names the columns. The optimum is `scale` times the least
    cost, or for the source model the size of a least cover.
    """

    def __init__(
        self, own: _core.SolverModel, graph: Graph | BlockGraph, *, make: Any = None
    ) -> None:
        self._own = own
        # The call that gave `own`, which is pickled in its place.
        self._make = make
        self._graph = graph
        (self.names, self.scale, self.objective, self.upper, self.integrality, self.row_lower,
         self.row_upper, self.entries) = own.arrays()
        self.lower = [0.0] * len(self.names)

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_own"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._own = self._make()

    def write(self, path: str | os.PathLike[str], format: str = "") -> None:
        """Writes to `path`, by its extension or as `format`: lp, mps, opb, pb24, wcnf, old-wcnf."""
        self._own.write(path_of("path", path), text_of("format", format))

    def stabilizer(self, x: Iterable[float] | str | os.PathLike[str]) -> Result:
        """The checked stabilizer for `x`: a value for each column, or the path of an answer."""
        if isinstance(x, (str, bytes, os.PathLike)):
            own = self._own.read_answer(os.fsencode(x))
        else:
            taken = "a number for each column, or a path"
            values = typed("x", x, Iterable, taken)
            own = self._own.stabilizer([float(typed("x", v, numbers.Real, taken)) for v in values])

        # A model of a block graph may be one of its expansion.
        graph = Graph(self._graph) if isinstance(own, _core.Stabilizer) else self._graph
        return Result(graph, own)


def _source_model(source: RecipeSource, in_blocks: bool) -> _core.SolverModel:
    return _core.SolverModel(source.recipe, in_blocks)


def _graph_model(graph: Graph | BlockGraph, name: str) -> _core.SolverModel:
    return _core.SolverModel(graph._own, name)


def model(graph: Any, name: str = "kernel") -> Model:
    """The model of `mfasp export` for `graph`, which is as for `solve`, or a `Reduction`.

    `name` is "roots", "structural", "kernel" or "plain"; or "source", for a reduction's source.
    """
    reduction = graph if isinstance(graph, Reduction) else None
    graph = either_form(graph if reduction is None else reduction.graph)
    if text_of("name", name) == "source" and reduction is not None:
        make = partial(_source_model, reduction._source, isinstance(graph, BlockGraph))
    else:
        make = partial(_graph_model, graph, name)

    own = make()
    why = own.warning()
    if why:
        notify([f"a floating-point solver may call a wrong cost optimal for this model: {why}"])
    return Model(own, graph, make=make)
