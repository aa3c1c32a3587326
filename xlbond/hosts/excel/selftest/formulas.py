"""Calls typed into a sheet as formulas, and compared with what xlbond gives without Excel."""

import math
from collections.abc import Iterator
from typing import Any

from xlbond.framework.cells import CellError, Table, Value, as_table
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import Function
from xlbond.hosts.excel.selftest.calls import SKIP, headless
from xlbond.hosts.excel.spreadsheet import as_typed, from_com
from xlbond.xlsx.address import Area, Cell


def difference(sheet: Any, function: Function, arguments: list[Any]) -> str:
    """Empty if Excel gives the same. The arguments and then the result lie side by side."""
    expected = as_table(call(function, headless(arguments)))
    is_array = len(expected) * len(expected[0]) > 1
    sheet.UsedRange.ClearContents()
    texts, column = [], 1
    for value in arguments:
        if value is SKIP or value is None:
            texts.append("")
        elif isinstance(value, list) or is_array:  # an array formula has only 255 characters
            table = as_table(value)
            area = _area(table, column)
            sheet.Range(area.a1()).Value = [[*map(as_typed, row)] for row in table]
            texts.append(area.a1())
            column = area.right + 1
        else:
            texts.append(_literal(value))
    formula = f"={function.name}({','.join(texts)})"
    cells = sheet.Range(_area(expected, column).a1())
    # Not Formula2, which Excel 2019 and earlier lack.
    setattr(cells, "FormulaArray" if is_array else "Formula", formula)
    return next((f"{formula} {each}" for each in differences(cells, expected, 1e-9)), "")


def differences(cells: Any, expected: Table, tolerance: float) -> Iterator[str]:
    block = cells.Value2
    rows = block if isinstance(block, tuple) else ((block,),)
    for found_row, wanted_row in zip(rows, expected, strict=True):
        for found, wanted in zip(map(from_com, found_row), wanted_row, strict=True):
            if not _agrees(found, wanted, tolerance):
                yield f"gives {_shown(found)}, not {_shown(wanted)}"


def _agrees(found: Value, wanted: Value, tolerance: float) -> bool:
    if isinstance(found, float) and isinstance(wanted, float):
        return math.isclose(found, wanted, rel_tol=tolerance, abs_tol=1e-300)
    return found == wanted or (found in (None, "") and wanted in (None, ""))


def _shown(value: Value) -> str:
    return value.code if isinstance(value, CellError) else ascii(value)


def _area(table: Table, column: int) -> Area:
    return Cell("", 1, column).area(len(table), len(table[0]))


def _literal(value: float | str | bool) -> str:
    return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else repr(value).upper()
