"""Functions of single numbers, and rounding."""

import datetime
import math
import random
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP
from functools import partial

from xlbond.recalculation.functions.aggregates import one_by_one
from xlbond.recalculation.functions.declaring import Listed, Real, StrictReal, Whole, built_in
from xlbond.recalculation.language.failures import (
    DIV0,
    NUM,
    VALUE,
    FormulaError,
    Unsupported,
    require,
)
from xlbond.recalculation.language.grids import ValueArray
from xlbond.recalculation.language.number_formats import rounded
from xlbond.recalculation.language.operators import divide, power
from xlbond.recalculation.language.typed_text import serial_number
from xlbond.recalculation.language.values import fifteen_digits, to_number

VOLATILE = frozenset({"NOW", "RAND", "RANDBETWEEN", "TODAY"})
_LARGEST_ANGLE = 2**27
_LARGEST_FACTORIAL = 170
_LAST_DIGIT = 1e-15
_LARGEST_SURE_QUOTIENT = 1e12  # beyond about this, MOD fails in some versions of Excel


def _of_an_angle(function: Callable[[float], float]) -> Callable[[float], float]:
    def calculate(angle: float) -> float:
        require(abs(angle) < _LARGEST_ANGLE, NUM)
        return function(angle)

    return calculate


def _away_from_zero(number: float, to_odd: bool) -> float:
    size = 2 * math.ceil(fifteen_digits((abs(number) + to_odd) / 2)) - to_odd
    return math.copysign(size, number)


_OF_ONE_NUMBER: dict[str, Callable[[float], float]] = {
    "ABS": abs,
    "SIGN": lambda x: (x > 0) - (x < 0),
    "SQRT": math.sqrt,
    "SQRTPI": lambda x: math.sqrt(math.pi * x),
    "EXP": math.exp,
    "LN": math.log,
    "LOG10": math.log10,
    "SIN": _of_an_angle(math.sin),
    "COS": _of_an_angle(math.cos),
    "TAN": _of_an_angle(math.tan),
    "COT": _of_an_angle(lambda x: divide(1, math.tan(x))),
    "SEC": _of_an_angle(lambda x: divide(1, math.cos(x))),
    "CSC": _of_an_angle(lambda x: divide(1, math.sin(x))),
    "ASIN": math.asin,
    "ACOS": math.acos,
    "ATAN": math.atan,
    "SINH": math.sinh,
    "COSH": math.cosh,
    "TANH": math.tanh,
    "COTH": lambda x: divide(1, math.tanh(x)),
    "ASINH": math.asinh,
    "ACOSH": math.acosh,
    "ATANH": math.atanh,
    "DEGREES": math.degrees,
    "RADIANS": math.radians,
    "GAMMA": math.gamma,
    "FACT": lambda x: math.factorial(math.floor(min(x, _LARGEST_FACTORIAL + 1))),
    "INT": lambda x: x if x.is_integer() else math.floor(fifteen_digits(x)),
    "EVEN": partial(_away_from_zero, to_odd=False),
    "ODD": partial(_away_from_zero, to_odd=True),
}


def _of_one_number(function: Callable[[float], float], number: Real) -> float:
    try:
        return function(number)
    except ValueError:
        raise FormulaError(NUM) from None


for _name, _function in _OF_ONE_NUMBER.items():
    built_in(_name)(partial(_of_one_number, _function))
built_in("PI")(lambda: math.pi)
built_in("RAND")(lambda: random.random())
built_in("TODAY")(lambda: serial_number(datetime.date.today()))


@built_in("NOW")
def _now() -> float:
    now = datetime.datetime.now()
    return serial_number(now.date()) + (now.hour * 3600 + now.minute * 60 + now.second) / 86_400


@built_in("RANDBETWEEN")
def _random_between(least: StrictReal, most: StrictReal) -> float:
    require(least <= most, NUM)
    return random.randint(math.ceil(least), max(math.ceil(least), math.floor(most)))


def _of_whole_numbers(function: Callable[..., int], *listed: Listed) -> int:
    values = [
        value
        for each in one_by_one(listed)
        for value in (each.values if isinstance(each, ValueArray) else [each])
    ]
    require(not any(isinstance(value, bool) for value in values), VALUE)
    if None in values:
        raise Unsupported("GCD or LCM of a blank")
    numbers = [*map(to_number, values)]
    require(all(0 <= number < 2**53 for number in numbers), NUM)
    return function(*map(int, numbers))


built_in("GCD")(partial(_of_whole_numbers, math.gcd))
built_in("LCM")(partial(_of_whole_numbers, math.lcm))


@built_in("POWER")
def _power(base: Real, exponent: Real) -> float:
    return power(base, exponent)


@built_in("LOG")
def _logarithm(number: Real, base: Real = 10.0) -> float:
    require(number > 0 and base > 0, NUM)
    return math.log10(number) if base == 10 else divide(math.log(number), math.log(base))


@built_in("ATAN2")
def _angle(x: Real, y: Real) -> float:
    require(x or y, DIV0)
    return math.atan2(y + 0.0, x)


@built_in("MOD")
def _remainder(number: Real, divisor: Real) -> float:
    if abs(divide(number, divisor)) > _LARGEST_SURE_QUOTIENT:
        raise Unsupported("MOD with a very large quotient")
    remainder = number % divisor
    if remainder == divisor:
        return 0.0
    if abs(divisor - remainder) < _LAST_DIGIT * abs(number):
        raise Unsupported("MOD of a multiple that is not exact in binary, where programs differ")
    return remainder


@built_in("QUOTIENT")
def _quotient(number: StrictReal, divisor: StrictReal) -> float:
    return math.trunc(divide(number, divisor))


def _round(rounding: str, number: Real, decimals: Whole = 0) -> float:
    return float(rounded(number, decimals, rounding))


built_in("ROUND")(partial(_round, ROUND_HALF_UP))
built_in("ROUNDUP")(partial(_round, ROUND_UP))
built_in("ROUNDDOWN TRUNC")(partial(_round, ROUND_DOWN))


def _in_steps(count: Callable[[float], float], number: float, step: float) -> float:
    """Excel counts steps to 15 digits, so that 2.1 is 7 steps of 0.3 and not a shade more."""
    return count(fifteen_digits(number / step)) * step if step else 0.0


@built_in("MROUND")
def _nearest_multiple(number: StrictReal, step: StrictReal) -> float:
    require(number * step >= 0, NUM)
    if step and (number / step) % 1 != 0.5 and fifteen_digits(number / step) % 1 == 0.5:
        raise Unsupported("MROUND half way between decimal steps, where Excel goes either way")
    return _in_steps(lambda steps: math.floor(steps + 0.5), number, step)


@built_in("CEILING")
def _ceiling(number: Real, step: Real) -> float:
    require(not number > 0 > step, NUM)
    return _in_steps(math.ceil, number, step)


@built_in("FLOOR")
def _floor(number: Real, step: Real) -> float:
    require(not number > 0 > step, NUM)
    require(step or not number, DIV0)
    return _in_steps(math.floor, number, step)


def _to_a_step(
    count: Callable[[float], float], number: Real, step: Real | None = None, mode: Real = 0.0
) -> float:
    """With a `mode`, a negative number is rounded as its size would be."""
    sign = -1 if mode and number < 0 else 1
    return sign * _in_steps(count, sign * number, 1.0 if step is None else abs(step))


built_in("CEILING.MATH CEILING.PRECISE ISO.CEILING")(partial(_to_a_step, math.ceil))
built_in("FLOOR.MATH FLOOR.PRECISE")(partial(_to_a_step, math.floor))
