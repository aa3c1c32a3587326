"""SUBTOTAL and AGGREGATE, which pass over hidden rows and over one another."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from xlbond.framework.cells import CellError
from xlbond.recalculation.functions import BUILT_IN
from xlbond.recalculation.language.failures import VALUE, Unsupported, require
from xlbond.recalculation.language.grids import CellRange, Operand, ValueArray, as_grid
from xlbond.recalculation.language.syntax import Node, Within
from xlbond.recalculation.language.values import no_error, to_whole
from xlbond.recalculation.special_forms.form import SpecialForm, one_value, require_arguments

if TYPE_CHECKING:
    from xlbond.recalculation.interpreter import Interpreter

_NUMBERED = """AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP MEDIAN MODE
    LARGE SMALL PERCENTILE QUARTILE PERCENTILE.EXC QUARTILE.EXC"""
_NAMES = dict(enumerate(_NUMBERED.split(), 1))
_LAST_SUBTOTAL, _LAST_OF_ONE_LIST = 11, 13
_ONE_OF_THESE = re.compile(r"(?i)\b(?:SUBTOTAL|AGGREGATE)\(")


def _subtotal(interpreter: Interpreter, parts: list[Node], within: Within) -> Operand:
    require_arguments("SUBTOTAL", len(parts) >= 2)
    code = to_whole(one_value("SUBTOTAL", interpreter.value(parts[0], within)))
    skips_hidden, number = divmod(code, 100)
    require(skips_hidden in (0, 1) and 1 <= number <= _LAST_SUBTOTAL, VALUE)
    ranges = [interpreter.evaluate(part, within) for part in parts[1:]]
    lists = [_counted(interpreter, each, bool(skips_hidden), skips_totals=True) for each in ranges]
    return BUILT_IN[_NAMES[number]].call(*lists)


def _aggregate(interpreter: Interpreter, parts: list[Node], within: Within) -> Operand:
    require_arguments("AGGREGATE", len(parts) >= 3)
    number, option = (
        to_whole(one_value("AGGREGATE", interpreter.value(p, within))) for p in parts[:2]
    )
    require(number in _NAMES and 0 <= option <= 7, VALUE)
    if number > _LAST_OF_ONE_LIST:
        require(len(parts) == 4, VALUE)
        operands, more = (
            [interpreter.as_array(parts[2], within)],
            [interpreter.value(parts[3], within)],
        )
    else:
        operands, more = [interpreter.evaluate(part, within) for part in parts[2:]], []
        if not all(isinstance(each, CellRange) for each in operands):
            raise Unsupported("AGGREGATE of an array, with a function that takes ranges")
    lists = [
        _counted(interpreter, each, option % 2 == 1, skips_totals=option < 4) for each in operands
    ]
    if option & 2:
        lists = [
            ValueArray([v for v in e.values if not isinstance(v, CellError)], 1) for e in lists
        ]
    return BUILT_IN[_NAMES[number]].call(*lists, *more)


def _counted(
    interpreter: Interpreter, operand: Operand, skips_hidden: bool, skips_totals: bool
) -> ValueArray:
    if not isinstance(operand, CellRange):
        return as_grid(no_error(operand) if isinstance(operand, CellError) else operand).used()
    sheet = interpreter.surroundings.workbook.sheets[operand.area.sheet]
    kept = []
    for cell, value in zip(operand.area.cells(), operand.used().values, strict=False):
        if cell.row in sheet.hidden_rows:
            if not skips_hidden:
                raise Unsupported(
                    "a subtotal over hidden rows, which count unless a filter hid them"
                )
        elif not (
            skips_totals and (f := sheet.formulas.get(cell)) and _ONE_OF_THESE.search(f.text)
        ):
            kept.append(value)
    return ValueArray(kept, 1)


FORMS: dict[str, SpecialForm] = {"SUBTOTAL": _subtotal, "AGGREGATE": _aggregate}
