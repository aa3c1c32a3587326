"""Sums, counts and statistics of lists of numbers."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice

from xlbond.framework.cells import Value
from xlbond.recalculation.engine import ask_engine
from xlbond.recalculation.functions.declaring import (
    Cells,
    Listed,
    Matrix,
    RangeOrArray,
    Real,
    Truth,
    built_in,
)
from xlbond.recalculation.language.failures import (
    DIV0,
    NA,
    NUM,
    VALUE,
    FormulaError,
    Unsupported,
    require,
)
from xlbond.recalculation.language.grids import CellGrid, Operand, SeveralRanges, ValueArray
from xlbond.recalculation.language.operators import divide
from xlbond.recalculation.language.values import fifteen_digits, last_addition, to_number


def one_by_one(listed: Sequence[Operand]) -> Iterator[Value | ValueArray]:
    """Each value that was given directly, and the values of each range."""
    for operand in listed:
        for each in operand.ranges if isinstance(operand, SeveralRanges) else (operand,):
            yield each.used() if isinstance(each, CellGrid) else each


def numbers_in(*listed: Operand) -> list[float]:
    """Text and TRUE count only if they are given directly."""
    numbers: list[float] = []
    for each in one_by_one(listed):
        if isinstance(each, ValueArray):
            numbers += each.without_errors().numbers
        elif each is not None:
            numbers.append(to_number(each))
    return numbers


def total(numbers: Sequence[float]) -> float:
    return (
        last_addition(sum(islice(numbers, len(numbers) - 1), 0.0), numbers[-1]) if numbers else 0.0
    )


def mean(numbers: Sequence[float]) -> float:
    return divide(total(numbers), len(numbers))


def _squared_deviations(numbers: list[float]) -> float:
    middle = divide(math.fsum(numbers), len(numbers))
    return math.fsum((number - middle) ** 2 for number in numbers)


def _variance(numbers: list[float], of_sample: bool) -> float:
    return divide(_squared_deviations(numbers), len(numbers) - of_sample)


def _mode(numbers: list[float]) -> float:
    commonest = Counter(numbers).most_common(1)
    require(commonest and commonest[0][1] > 1, NA)
    return commonest[0][0]


def _percentile(numbers: list[float], share: float, inclusive: bool = True) -> float:
    count, ordered = len(numbers), sorted(numbers)
    place = fifteen_digits(share * (count - 1) if inclusive else share * (count + 1) - 1)
    require(0 <= share <= 1 and 0 <= place <= count - 1, NUM)
    below, above = ordered[math.floor(place)], ordered[math.ceil(place)]
    return below + (place % 1) * (above - below)


def _nth(numbers: list[float], place: float, largest: bool) -> float:
    require(1 <= place <= len(numbers), NUM)
    if not fifteen_digits(place).is_integer():
        raise Unsupported("LARGE or SMALL with a place that is not a whole number")
    return sorted(numbers, reverse=largest)[round(place) - 1]


def _from_the_engine(name: str, numbers: list[float]) -> float:
    require(numbers, DIV0 if name in ("KURT", "SKEW") else NA if name == "HARMEAN" else NUM)
    return ask_engine(name, [numbers])


OF_A_LIST: dict[str, Callable[[list[float]], float]] = {
    "SUM": total,
    "AVERAGE": mean,
    "MIN": partial(min, default=0.0),
    "MAX": partial(max, default=0.0),
    "PRODUCT": lambda numbers: math.prod(numbers) if numbers else 0.0,
    "SUMSQ": lambda numbers: sum(number * number for number in numbers),
    "MEDIAN": partial(_percentile, share=0.5),
    **dict.fromkeys(("MODE", "MODE.SNGL"), _mode),
    **dict.fromkeys(("VAR", "VAR.S"), partial(_variance, of_sample=True)),
    **dict.fromkeys(("VARP", "VAR.P"), partial(_variance, of_sample=False)),
    **dict.fromkeys(("STDEV", "STDEV.S"), lambda numbers: _variance(numbers, True) ** 0.5),
    **dict.fromkeys(("STDEVP", "STDEV.P"), lambda numbers: _variance(numbers, False) ** 0.5),
    **{
        name: partial(_from_the_engine, name)
        for name in ("AVEDEV", "DEVSQ", "GEOMEAN", "HARMEAN", "KURT", "SKEW")
    },
}
OF_A_LIST_AND_A_NUMBER: dict[str, Callable[[list[float], float], float]] = {
    "LARGE": partial(_nth, largest=True),
    "SMALL": partial(_nth, largest=False),
    **dict.fromkeys(("PERCENTILE", "PERCENTILE.INC"), _percentile),
    "PERCENTILE.EXC": partial(_percentile, inclusive=False),
    **dict.fromkeys(("QUARTILE", "QUARTILE.INC"), lambda of, part: _percentile(of, part // 1 / 4)),
    "QUARTILE.EXC": lambda numbers, part: _percentile(numbers, part // 1 / 4, inclusive=False),
    "TRIMMEAN": lambda of, share: ask_engine("TRIMMEAN", [of], share) if of else _percentile(of, 0),
}


def _of_a_list(function: Callable[[list[float]], float], *listed: Listed) -> float:
    return function(numbers_in(*listed))


def _with_text_as_zero(function: Callable[[list[float]], float], *listed: Listed) -> float:
    numbers: list[float] = []
    for each in one_by_one(listed):
        if isinstance(each, ValueArray):
            filled = (value for value in each.without_errors().values if value is not None)
            numbers += (0.0 if isinstance(value, str) else to_number(value) for value in filled)
        else:
            numbers += numbers_in(each)
    return function(numbers)


def _with_a_number(function: Callable[[list[float], float], float], of: Listed, k: Real) -> float:
    return function(numbers_in(of), k)


for _name, _function in OF_A_LIST.items():
    built_in(_name)(partial(_of_a_list, _function))
for _name in ("AVERAGE", "MAX", "MIN"):
    built_in(f"{_name}A")(partial(_with_text_as_zero, OF_A_LIST[_name]))
for _name, _ranking in OF_A_LIST_AND_A_NUMBER.items():
    built_in(_name)(partial(_with_a_number, _ranking))


@built_in("COUNT")
def count_numbers(*listed: Listed) -> int:
    count = 0
    for each in one_by_one(listed):
        with suppress(FormulaError):
            count += len(each.numbers if isinstance(each, ValueArray) else numbers_in(each))
    return count


@built_in("COUNTA")
def count_filled(*listed: Listed) -> int:
    lists = (each.values if isinstance(each, ValueArray) else [each] for each in one_by_one(listed))
    return sum(len(values) - values.count(None) for values in lists)


@built_in("COUNTBLANK")
def _count_blank(cells: Cells) -> int:
    return cells.size - sum(value is not None and value != "" for value in cells.used().values)


@built_in("SUMPRODUCT")
def _sum_of_products(first: Matrix, *others: Matrix) -> float:
    require(all((each.height, each.width) == (first.height, first.width) for each in others), VALUE)
    factors = [
        [
            value if isinstance(value, float) else 0.0
            for value in each.used().without_errors().values
        ]
        for each in (first, *others)
    ]
    return total([*map(math.prod, zip(*factors, strict=False))])


def _rank(averaged: bool, number: Real, among: RangeOrArray, ascending: Truth = False) -> float:
    numbers = among.used().without_errors().numbers
    ties = numbers.count(number)
    require(ties, NA)
    before = sum(other < number if ascending else other > number for other in numbers)
    return before + ((ties + 1) / 2 if averaged else 1)


built_in("RANK RANK.EQ")(partial(_rank, False))
built_in("RANK.AVG")(partial(_rank, True))
