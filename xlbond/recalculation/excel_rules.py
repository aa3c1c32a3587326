"""Excel's behaviour that the engine lacks, as functions on the engine's own values."""

import math
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np
from openpyxl.utils.cell import get_column_letter

from xlbond.framework.cells import as_table
from xlbond.recalculation.engine import engine_error, new_engine

_LONGEST_PLAIN_NUMBER = 20
_CANCELLED_ULPS = 8


def _on_numbers(change: Callable[[float], Any], value: Any) -> Any:
    if type(value) is list:
        return [[_on_numbers(change, item) for item in row] for row in value]
    return change(value) if type(value) in (float, int) else value


def _fifteen_digits(number: float) -> float:
    """Excel compares this many digits, so that 0.1 + 0.2 equals 0.3."""
    return float(f"{number:.15g}")


def _number_as_text(number: float) -> str:
    digits = Decimal(f"{number + 0.0:.15g}").normalize()
    plain = f"{digits:f}"
    if len(plain.lstrip("-")) <= _LONGEST_PLAIN_NUMBER:
        return plain
    mantissa, _, exponent = f"{digits:E}".partition("E")
    return f"{mantissa}E{int(exponent):+03d}"


def _snap(total: Any, first: Any) -> Any:
    """A formula that ends by cancelling two numbers gives 0, not their rounding error."""
    are_numbers = type(total) is type(first) is float
    return 0.0 if are_numbers and abs(total) < _CANCELLED_ULPS * math.ulp(first) else total


def stretched_item(value: Any, row: int, column: int) -> Any:
    """One cell of an array that is stretched as Excel stretches it."""
    if not isinstance(value, list):
        return value
    row, column = row * (len(value) > 1), column * (len(value[0]) > 1)
    inside = row < len(value) and column < len(value[0])
    return value[row][column] if inside else engine_error("#N/A")


def _cell_by_cell(name: str, *arguments: Any) -> Any:
    """Apply one of the engine's functions to each cell of its array arguments."""
    arrays = [argument for argument in arguments if isinstance(argument, list)] or [[[None]]]
    height, width = max(len(a) for a in arrays), max(len(a[0]) for a in arrays)
    cases = [
        [stretched_item(a, r, c) for a in arguments] for r in range(height) for c in range(width)
    ]
    scratch = new_engine()
    scratch.add_sheet("S")
    scratch.set_values_batch("S", 1, 2, cases)
    columns = [get_column_letter(2 + n) for n in range(len(arguments))]
    rows = range(1, len(cases) + 1)
    formulas = [[f"={name}({','.join(f'{column}{row}' for column in columns)})"] for row in rows]
    scratch.set_formulas_batch("S", 1, 1, formulas)
    scratch.evaluate_all()
    results = [scratch.get_value("S", row, 1) for row in rows]
    table = [results[start : start + width] for start in range(0, len(results), width)]
    return results[0] if len(results) == 1 else table


def _on_matrices(operation: Callable[..., Any], *arguments: Any) -> Any:
    tables = [as_table(argument) for argument in arguments]
    for item in (item for table in tables for row in table for item in row):
        if type(item) not in (float, int):
            return item if isinstance(item, dict) else engine_error("#VALUE!")
    try:
        with np.errstate(all="ignore"):
            result = np.asarray(operation(*(np.array(table, dtype=float) for table in tables)))
    except (np.linalg.LinAlgError, ValueError, TypeError) as error:
        return engine_error("#NUM!" if "Singular" in str(error) else "#VALUE!")
    if not np.isfinite(result).all():
        return engine_error("#NUM!")
    return result.item() if result.size == 1 else result.tolist()


def _over_pairs(term: Callable[[float, float], float], *arguments: Any) -> Any:
    """A pair is left out if either of its cells is blank or text."""
    if len(arguments) != 2:
        return engine_error("#VALUE!")
    first, second = ([v for row in as_table(a) for v in row] for a in arguments)
    if len(first) != len(second):
        return engine_error("#N/A")
    if errors := [item for item in (*first, *second) if isinstance(item, dict)]:
        return errors[0]
    pairs = [pair for pair in zip(first, second, strict=True) if {*map(type, pair)} <= {int, float}]
    return sum(term(*pair) for pair in pairs) if pairs else engine_error("#DIV/0!")


MATRIX_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "SUMX2MY2": partial(_over_pairs, lambda x, y: x * x - y * y),
    "SUMX2PY2": partial(_over_pairs, lambda x, y: x * x + y * y),
    "SUMXMY2": partial(_over_pairs, lambda x, y: (x - y) * (x - y)),
    "MMULT": partial(_on_matrices, lambda first, second: first @ second),
    "MINVERSE": partial(_on_matrices, np.linalg.inv),
    "MDETERM": partial(_on_matrices, np.linalg.det),
}
HELPERS: dict[str, Callable[..., Any]] = {
    "XLBOND_ROUND": partial(_on_numbers, _fifteen_digits),
    "XLBOND_TEXT": partial(_on_numbers, _number_as_text),
    "XLBOND_SNAP": _snap,
    "XLBOND_EACH": _cell_by_cell,
}
