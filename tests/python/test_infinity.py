"""math.inf as an optimum, as an end of a claim, as a value and as a factor."""

import math
from fractions import Fraction

import pytest

import mfasp

TRIANGLE = [(0, 1), (1, 2), (2, 0)]


def with_target(x, claim, target):
    problem = mfasp.Problem(["source"], lambda source: x)
    return mfasp.validate(problem, str, lambda source, x: claim, target=lambda instance: target)


def with_back(x, value, maximize=False, factor=None):
    problem = mfasp.Problem(
        ["source"], lambda source: x, value=lambda source, solution: value, maximize=maximize
    )
    return mfasp.validate(problem, lambda source: TRIANGLE, lambda source, x: 1,
                          back=lambda source, result: "solution", factor=factor)


@pytest.mark.parametrize("value, maximize", [(math.inf, False), (-math.inf, True), (None, False)])
def test_an_infinite_value_is_an_infeasible_map_back(value, maximize):
    wrong = with_back(3, value, maximize).counterexample
    assert wrong.kind == "back" and "no solution" in wrong.reason


def test_an_infeasible_source_has_no_solution_to_map_back_to():
    assert with_back(math.inf, math.inf) and with_back(-math.inf, None, maximize=True)
    wrong = with_back(math.inf, 7).counterexample
    assert (wrong.expected, wrong.found) == (math.inf, 7) and "cannot be better" in wrong.reason


@pytest.mark.parametrize("x", [math.inf, -math.inf])
def test_an_infinite_optimum_reaches_the_claim_and_the_report(x):
    problem = mfasp.Problem(["source"], lambda source: x)
    report = mfasp.validate(problem, str, lambda source, x: -x / 2, target=lambda instance: -x)
    assert report.holds and report.answers == {x: 1} and f"x was {x} in 1 case" in report.answered


@pytest.mark.parametrize("claim, target, holds", [
    ((3, math.inf), math.inf, True),
    ((3, None), math.inf, True),
    ((3, math.inf), 2, False),
    ((-math.inf, 3), -math.inf, True),
    ((-math.inf, 3), math.inf, False),
    ((math.inf, None), 10**30 - 1, False),
    (math.inf, -math.inf, False),
])
def test_a_range_includes_its_infinite_ends(claim, target, holds):
    assert with_target(0, claim, target).holds == holds


def test_an_infinite_end_is_no_bound():
    assert "a lower bound in 1" in with_target(0, (3, math.inf), 4).answered
    with pytest.raises(mfasp.InputError, match="1 skipped"):
        with_target(0, (-math.inf, math.inf), 4)


def test_infinity_is_compared_without_arithmetic():
    assert with_target(0, (Fraction(1, 10**20), math.inf), Fraction(1, 3))
    assert with_target(0, math.inf, Fraction(1, 10**20)).counterexample.expected == math.inf


def test_an_infinite_factor_claims_nothing():
    assert with_back(1, 10**20, factor=lambda source, f: math.inf)
    assert not with_back(1, 10**20, factor=lambda source, f: 10**19)
    with pytest.raises(mfasp.InputError, match="-inf"):
        with_back(1, 1, factor=lambda source, f: -math.inf)
