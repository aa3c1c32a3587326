"""Functions that pick out ranges, or measure them."""

import re

from xlbond.recalculation.functions.declaring import Cells, Matrix, Truth, Whole, Words, built_in
from xlbond.recalculation.language.failures import REF, VALUE, Unsupported, require
from xlbond.recalculation.language.grids import CellGrid, CellRange
from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW, column_letters, parse_area


@built_in("INDEX")
def _index(table: Matrix, row: Whole, *more: Whole) -> CellGrid:
    """After the row come the column and the area. 0 stands for every row or column."""
    column, area = (*more, 0, 0)[:2]
    if not more and table.height == 1:
        row, column = 0, row
    elif not more and table.width > 1 and row and isinstance(table, CellRange):
        raise Unsupported("INDEX of a table with no column")  # versions of Excel differ
    require(row >= 0 and column >= 0 and area >= 0, VALUE)
    require(row <= table.height and column <= table.width and area <= 1, REF)
    height, width = 1 if row else table.height, 1 if column else table.width
    return table.part(max(row - 1, 0), max(column - 1, 0), height, width)


@built_in("OFFSET")
def _offset(
    start: Cells, down: Whole, right: Whole, height: Whole | None = None, width: Whole | None = None
) -> CellGrid:
    height = start.height if height is None else height
    width = start.width if width is None else width
    require(height and width, REF)
    # A negative size reaches up or to the left.
    down, right = down + min(height + 1, 0), right + min(width + 1, 0)
    moved = start.part(down, right, abs(height), abs(width))
    _, top, left, bottom, last = moved.area
    require(top >= 1 and left >= 1 and bottom <= LAST_ROW and last <= LAST_COLUMN, REF)
    return moved


@built_in("ROWS")
def _rows(table: Matrix) -> int:
    return table.height


@built_in("COLUMNS")
def _columns(table: Matrix) -> int:
    return table.width


@built_in("ADDRESS")
def _address(
    row: Whole,
    column: Whole,
    locking: Whole | None = None,
    in_a1: Truth | None = None,
    sheet: Words | None = None,
) -> str:
    require(locking in (None, 1, 2, 3, 4), VALUE)
    locks_row, locks_column = locking in (None, 1, 2), locking in (None, 1, 3)
    if in_a1 is False and not (locks_row and locks_column) and min(row, column) < 1:
        raise Unsupported("ADDRESS with an offset below 1")
    require(1 <= row <= LAST_ROW and 1 <= column <= LAST_COLUMN, VALUE)
    if in_a1 is False:
        text = f"R{row if locks_row else [row]}C{column if locks_column else [column]}"
    else:
        text = f"{'$' * locks_column}{column_letters(column)}{'$' * locks_row}{row}"
    if sheet is None:
        return text
    is_plain = re.fullmatch(r"([^\W\d][\w.]*)?", sheet) and not parse_area("", sheet)
    return f"{sheet}!{text}" if is_plain else "'" + sheet.replace("'", "''") + f"'!{text}"
