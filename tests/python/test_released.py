"""The module must go on offering every name and argument of its first release."""

import functools
import inspect
from pathlib import Path

import pytest

import mfasp

# A name on each line, with its arguments if it can be called.
RELEASED = Path(__file__).with_name("released.txt").read_text().splitlines()


def arguments_of(function, released):
    """Without types and `self`, and without the optional keywords that were added later."""
    kept = []
    for parameter in inspect.signature(function).parameters.values():
        is_optional = parameter.default is not parameter.empty
        is_keyword = parameter.kind is parameter.KEYWORD_ONLY
        is_added = is_optional and is_keyword and f" {parameter.name}=" not in released
        if parameter.name != "self" and not is_added:
            kept.append(parameter.replace(annotation=parameter.empty))
    return str(inspect.Signature(kept))


@pytest.mark.parametrize("line", RELEASED, ids=lambda line: line.partition("(")[0])
def test_it_is_still_offered(line):
    name, bracket, arguments = line.partition("(")
    assert name.split(".")[0] in mfasp.__all__
    offered = functools.reduce(getattr, name.split("."), mfasp)
    if bracket:
        assert arguments_of(offered, arguments) == bracket + arguments
