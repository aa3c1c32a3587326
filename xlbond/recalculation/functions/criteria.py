"""COUNTIF and its kin."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from xlbond.framework.cells import CellError, Value
from xlbond.recalculation.functions.aggregates import OF_A_LIST, numbers_in
from xlbond.recalculation.functions.declaring import Cells, SingleOrError, built_in
from xlbond.recalculation.language.failures import VALUE, require
from xlbond.recalculation.language.grids import CellRange, ValueArray
from xlbond.recalculation.language.operators import ORDERS
from xlbond.recalculation.language.typed_text import depends_on_the_country, number_in, plain_number
from xlbond.recalculation.language.values import (
    fifteen_digits,
    has_wildcards,
    identity,
    rank,
    wildcards,
)
from xlbond.xlsx.cell_xml import CLASSIC_ERRORS

_SIGN = re.compile("<=|>=|<>|<|>|=|")


class CellCriterion:
    def __init__(self, criterion: Value, cells: ValueArray) -> None:
        self._cells, self._sign = cells, ""
        self._wanted = 0.0 if criterion is None else criterion
        if isinstance(criterion, str):
            self._sign = _SIGN.findall(criterion)[0]
            self._wanted = self._as_typed(criterion[len(self._sign) :])
        self.takes_blanks = self._sign in ("", "=") if self._wanted == "" else self._sign == "<>"

    def places(self, count: int) -> Sequence[int]:
        """Those that meet it, in order, among the first `count` cells."""
        cells, wanted = self._cells, self._wanted
        if self._sign in ("", "=") and wanted != "" and not _is_a_pattern(wanted):
            if "by number" not in cells.notes:
                cells.notes["by number"] = ValueArray([*map(_as_number, cells.values)], 1).places
            return cells.notes["by number"].get(identity(_as_number(wanted)), ())
        if self._sign in ORDERS and isinstance(wanted, float):
            return self._beyond(fifteen_digits(wanted))
        found = [place for place, value in enumerate(cells.values) if self._holds(value)]
        return [*found, *range(len(cells.values), count)] if self.takes_blanks else found

    def _beyond(self, limit: float) -> list[int]:
        notes, values = self._cells.notes, enumerate(self._cells.values)
        if "by size" not in notes:
            pairs = sorted(
                (fifteen_digits(v), place) for place, v in values if isinstance(v, float)
            )
            notes["by size"] = [number for number, _ in pairs], [place for _, place in pairs]
        numbers, places = notes["by size"]
        split = (bisect_right if self._sign in (">", "<=") else bisect_left)(numbers, limit)
        return sorted(places[split:] if self._sign[0] == ">" else places[:split])

    def _holds(self, value: Value) -> bool:
        sign, wanted = self._sign, self._wanted
        if value is None:
            return self.takes_blanks
        if isinstance(value, float):
            value = fifteen_digits(value)
        if sign in ORDERS:
            if type(value) is not type(wanted) or isinstance(value, CellError) or wanted == "":
                return False
            assert not isinstance(wanted, CellError)
            return bool(ORDERS[sign](rank(value), rank(wanted)))
        if wanted == "":
            return sign == "<>" or (sign == "" and value == "")
        if isinstance(wanted, str):
            is_met = isinstance(value, str) and bool(wildcards(wanted).fullmatch(value))
        else:
            is_met = identity(value) == identity(wanted)
        return is_met != (sign == "<>")

    def _as_typed(self, text: str) -> float | str | bool | CellError:
        if text.upper() in CLASSIC_ERRORS:
            return CellError(text.upper())
        if text.upper() in ("TRUE", "FALSE"):
            return text.upper() == "TRUE"
        # A label such as 1-2 may be a date to Excel, but among labels it finds itself all the same.
        is_a_label = self._sign not in ORDERS and not self._cells.numbers
        if is_a_label and plain_number(text) is None and depends_on_the_country(text):
            return text
        return text if (number := number_in(text)) is None else number


def _is_a_pattern(wanted: Value) -> bool:
    return isinstance(wanted, str) and has_wildcards(wanted)


def _as_number(value: Value) -> Value:
    """The text "7" meets the criterion 7."""
    if isinstance(value, str) and (number := plain_number(value)) is not None:
        return number
    return fifteen_digits(value) if isinstance(value, float) else value


def _meeting(pairs: Sequence[Any], like: CellRange) -> tuple[list[int], int]:
    """The places that meet every criterion, and how many more do in the blank rows below."""
    ranges = pairs[::2]
    require(all((each.height, each.width) == (like.height, like.width) for each in ranges), VALUE)
    count = max(each.used().size for each in (like, *ranges))
    criteria = [CellCriterion(c, r.used()) for r, c in zip(ranges, pairs[1::2], strict=True)]
    first, *others = sorted((each.places(count) for each in criteria), key=len)
    places = sorted(set(first).intersection(*others)) if others else list(first)
    return places, (like.size - count) * all(each.takes_blanks for each in criteria)


@built_in("COUNTIF COUNTIFS", repeats=(Cells, SingleOrError))
def _count(cells: Cells, criterion: SingleOrError, *more: Any) -> int:
    places, blanks = _meeting((cells, criterion, *more), cells)
    return len(places) + blanks


def _over_several(
    function: Callable[[list[float]], float],
    source: Cells,
    cells: Cells,
    criterion: SingleOrError,
    *more: Any,
) -> float:
    places, _ = _meeting((cells, criterion, *more), source)
    values = source.used().values
    return function(numbers_in(ValueArray([values[p] for p in places if p < len(values)], 1)))


def _over_one(
    function: Callable[[list[float]], float],
    cells: Cells,
    criterion: SingleOrError,
    source: Cells | None = None,
) -> float:
    """Only the first cell of `source` counts: it takes the shape of `cells`."""
    shaped = (source or cells).part(0, 0, cells.height, cells.width)
    return _over_several(function, shaped, cells, criterion)


for _name in ("SUM", "AVERAGE"):
    built_in(f"{_name}IF")(partial(_over_one, OF_A_LIST[_name]))
for _name in ("SUM", "AVERAGE", "MAX", "MIN"):
    built_in(f"{_name}IFS", (Cells, SingleOrError))(partial(_over_several, OF_A_LIST[_name]))
