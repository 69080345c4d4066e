"""The numbers that the user's functions return to `validate`, made exact.

Each function takes the name of the user's function, for its messages, and what that returned.
"""

from __future__ import annotations

import math
import numbers
from fractions import Fraction
from typing import Any, Union

from ._errors import InputError

# A fraction, or math.inf or -math.inf.
Extended = Union[Fraction, float]

# The engine has 128 bits, and needs room to multiply.
MOST_DIGITS = 30
# A float with a larger denominator or size has most likely been rounded.
MOST_FLOAT_DENOMINATOR = 2**20
LARGEST_FLOAT = 2**52
# A factor that is a float within this share of a simple fraction, such as 4 / 3, stands for that.
ROUNDING_SHARE = 1e-14
MOST_SIMPLE_DENOMINATOR = 10**6
FACTOR_DENOMINATOR = 2**40


def _number(name: str, value: Any) -> Extended:
    """A fraction if the value is rational by its type, and else a float."""
    if getattr(value, "shape", None) == ():
        value = value.item()

    if isinstance(value, numbers.Rational):
        if abs(value.numerator) >= 10**MOST_DIGITS:
            raise InputError(f"{name} returned {value}, but the limit is {MOST_DIGITS} digits")
        return Fraction(int(value.numerator), int(value.denominator))

    if not isinstance(value, numbers.Real) or math.isnan(value):
        raise TypeError(f"{name} must return a number, not {value!r}")
    return float(value)


def exact(name: str, value: Any) -> Extended:
    """A float that is no short binary fraction has been rounded, so it cannot be compared."""
    number = _number(name, value)
    if isinstance(number, Fraction) or math.isinf(number):
        return number

    fraction = Fraction(number)
    if fraction.denominator > MOST_FLOAT_DENOMINATOR or abs(fraction) > LARGEST_FLOAT:
        raise TypeError(f"{name} returned the rounded float {value!r}; use Fraction")
    return fraction


def exact_range(name: str, claim: Any) -> tuple[Extended, Extended]:
    """The ends of a claim, which is a number or a pair. An end that is None is no bound."""
    if not isinstance(claim, (tuple, list)) or len(claim) != 2:
        number = exact(name, claim)
        return number, number

    low, high = claim
    return (
        -math.inf if low is None else exact(name, low),
        math.inf if high is None else exact(name, high),
    )


def exact_value(name: str, value: Any) -> Fraction | None:
    """The value of a solution. None and an infinity both say that it is infeasible."""
    number = None if value is None else exact(name, value)
    return number if isinstance(number, Fraction) else None


def exact_factor(name: str, value: Any) -> Fraction | None:
    """A bound on a ratio. None and math.inf both claim nothing."""
    number = math.inf if value is None else _number(name, value)
    if isinstance(number, Fraction):
        return number
    if number == math.inf:
        return None
    if number == -math.inf:
        raise InputError(f"{name} returned -inf, which no ratio can meet")

    simple = Fraction(number).limit_denominator(MOST_SIMPLE_DENOMINATOR)
    if math.isclose(simple, number, rel_tol=ROUNDING_SHARE):
        return exact_factor(name, simple)
    # A bound such as a logarithm is no fraction; the next one above it does as well.
    return Fraction(math.ceil(Fraction(number) * FACTOR_DENOMINATOR), FACTOR_DENOMINATOR)
