"""A formula's calls to xlbond's own functions."""

from typing import TypeAlias

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table, Value
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import Function
from xlbond.recalculation.language.failures import NAME, Unsupported
from xlbond.recalculation.language.grids import CellGrid, CellRange, Operand, ValueArray, as_grid
from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW

OwnResults: TypeAlias = dict[str, Value | Table]
_LONGEST_KEY = 20_000


class OwnCalls:
    """Notes what the cell's value alone cannot tell.

    `known` is shared by every calculation of one workbook, so that no call is worked out twice.
    """

    def __init__(self, known: OwnResults, has_saved_result: bool) -> None:
        self.calls: list[tuple[Function, list[Value | Table]]] = []
        self.reasons: list[str] = []
        self._known, self._has_saved_result = known, has_saved_result

    def call(self, name: str, arguments: list[Operand]) -> Operand:
        if (function := catalogue.function_named(name)) is None:
            if self._has_saved_result:  # it may be a later release's function
                raise Unsupported(f"the function {name}")
            self.reasons.append(catalogue.no_such_function(name))
            return NAME
        given = [*map(_as_given, arguments)]
        self.calls.append((function, given))
        key = f"{name}{given!r}"
        if (result := self._known.get(key)) is None:
            result = call(function, given)
            if len(key) <= _LONGEST_KEY:
                self._known[key] = result
        if isinstance(result, list):
            return ValueArray.of([*map(self._noted, row)] for row in result)
        return self._noted(result)

    def _noted(self, value: Value) -> Value:
        """The reason stays with this formula, and only the error is handed on."""
        if isinstance(value, CellError) and value.reason:
            self.reasons.append(value.reason)
            return CellError(value.code)
        return value


def _as_given(operand: Operand) -> Value | Table:
    if type(operand) is float or not isinstance(operand, CellGrid | tuple):
        return operand
    grid = as_grid(operand)
    if grid.size == 1:
        return grid.at(0, 0)
    if isinstance(grid, CellRange) and grid.area.is_unbounded:
        rows = grid.used().rows()
        filled = [(r, c) for r, row in enumerate(rows) for c, v in enumerate(row) if v is not None]
        last_row, last_column = (max(side) for side in zip((0, 0), *filled, strict=True))
        height = last_row + 1 if grid.height == LAST_ROW else grid.height
        width = last_column + 1 if grid.width == LAST_COLUMN else grid.width
        grid = grid.part(0, 0, height, width)
    return grid.rows()
