"""Worksheet functions called from a Python program."""

from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any

from xlbond import catalogue
from xlbond.errors import InputError, XlbondError
from xlbond.framework.cells import CellError, Table, Value, as_table
from xlbond.framework.functions.calling import call


def evaluate_function(
    name: str, arguments: Sequence[Any], named_arguments: Mapping[str, Any]
) -> Value | Table:
    function = catalogue.find_function(name)
    names = [argument.name for argument in function.arguments]
    for keyword in named_arguments:
        if keyword not in names[len(arguments) :]:
            raise InputError(keyword, f"is unknown or given twice; write {function.signature}")
    given = [*arguments, *(named_arguments.get(each) for each in names[len(arguments) :])]
    result = call(function, [_as_cells(value) for value in given])
    for row in as_table(result):
        for value in row:
            if isinstance(value, CellError):
                raise XlbondError(value.reason or value.code)
    return result


def _as_cells(value: Any) -> Value | Table:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if not isinstance(value, list | tuple | range):
        return _as_cell(value)
    rows = [row if isinstance(row, list | tuple) else [row] for row in value]
    if len({len(row) for row in rows}) != 1 or not rows[0]:
        raise XlbondError("a list that stands for a range needs rows of one length, and a value")
    return [[_as_cell(cell) for cell in row] for row in rows]


def _as_cell(value: Any) -> Value:
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, Real):
        return float(value)
    raise XlbondError(f"a cell cannot hold a {type(value).__name__}; give a number or text")
