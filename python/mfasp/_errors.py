"""The error for bad input. The extension raises this class too."""

from __future__ import annotations


class InputError(ValueError):
    """Bad input, a bad parameter or a stated limit. Its message reads "place: cause; advice".

    `place` is where the fault is, as in "graph.col:14". `cause` is what is wrong, and `advice` is
    what can be done about it. The place and the advice may be empty.
    """

    def __init__(self, cause: str = "", *details: object, advice: str = "", place: str = ""):
        message = f"{place}: {cause}" if place else cause
        if advice:
            message = f"{message}; {advice}"
        super().__init__(message, *details)
        self.place = place
        self.cause = cause
        self.advice = advice
