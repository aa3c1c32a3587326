"""A sheet of tables: inputs, formulas, and what a job writes.

None is an array formula: LibreOffice drops their saved values on opening, and with macros off
would show errors and empty charts.
"""

import math
from itertools import zip_longest
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from xlbond.framework.jobs.job import Job
from xlbond.framework.quantities.kinds import Kind
from xlbond.framework.quantities.tables import Numbers, Rows
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.layout import TablesPage
from xlbond.outputs.workbook.builder import GREY, INPUT_LOOK, NAVY, RULE, Builder, Look, Worksheet
from xlbond.outputs.workbook.run_record import status_banner
from xlbond.outputs.workbook.validation import validation

_COLUMN_PIXELS, _GAP_PIXELS, _LETTERS_PER_COLUMN = 88, 14, 13
_ROWS_FORMATTED_AHEAD = 26
_LEAST_COLUMNS, _WIDE_PIXELS = 8, 150
_PRINTED_ROWS, _FIRST_TOP = 70, 2


def table_sheet(builder: Builder, page: TablesPage, job: Job[Any] | None) -> None:
    sheet = builder.sheet(page.name, page.title)
    width = max(_LEAST_COLUMNS, *(sum(len(b.columns) + 1 for b in band) - 1 for band in page.bands))
    sheet.set_column_pixels(0, width - 1, _COLUMN_PIXELS)
    if job and page.shows_run:
        status_banner(builder, sheet, job, width - 1)
    top = _FIRST_TOP
    for band in page.bands:
        note = " ".join(block.note for block in band if block.note)
        lines = math.ceil(len(note) / (width * (_LETTERS_PER_COLUMN + 2)))
        look = builder.look(italic=True, font_color=GREY, text_wrap=True)
        sheet.merge_range(top + 1, 0, top + 1, width - 1, note, look)
        sheet.set_row_pixels(top + 1, 3 + 14 * lines)
        headings = [column.heading for block in band for column in block.columns]
        lines = max(math.ceil(len(text) / (_LETTERS_PER_COLUMN - 1)) for text in headings)
        sheet.set_row_pixels(top + 2, 18 + 13 * lines)
        left = 0
        for block in band:
            _draw(builder, sheet, block, top, left)
            left += len(block.columns) + 1
            if len(page.bands) == 1 and left < width:
                sheet.set_column_pixels(left - 1, left - 1, _GAP_PIXELS)
        top += 4 + max(block.height or _PRINTED_ROWS for block in band)
    if len(page.bands) == 1:
        sheet.freeze_panes(5, 0)
        if top > _PRINTED_ROWS:
            sheet.print_area(0, 0, 4 + _PRINTED_ROWS, width - 1)


def _draw(builder: Builder, sheet: Worksheet, block: Block, top: int, left: int) -> None:
    first, height = top + 3, block.height or 1
    sheet.write(top, left, block.title, builder.look(bold=True, font_color=NAVY))
    headings = [f"{column.heading}\n{column.unit}" for column in block.columns]
    builder.table_header(sheet, top + 2, left, headings)
    builder.name(block.name, sheet, first, left, height, len(block.columns))
    frame: Look = INPUT_LOOK | {"border": 1, "border_color": RULE} if block.quantity else {}
    looks = [
        builder.look(**frame | {"num_format": column.number_format, "align": "right"})
        for column in block.columns
    ]
    # A table that grows under others cannot take its formats from whole columns.
    formatted = block.height or (1 if top == _FIRST_TOP else _ROWS_FORMATTED_AHEAD)
    typed = list(zip_longest(*block.rows))
    for position, (column, look) in enumerate(zip(block.columns, looks, strict=True)):
        at = left + position
        if not block.height and top == _FIRST_TOP:
            sheet.set_column_pixels(at, at, _COLUMN_PIXELS, look)
        if column.wide:
            sheet.set_column_pixels(at, at, _WIDE_PIXELS)
        if column.formula:
            builder.name(f"{block.name}_{position + 1}", sheet, first, at, height)
        if column.formula or block.formula:
            for row in range(height):
                cells = [xl_rowcol_to_cell(first + row, left + n) for n in range(position)]
                formula = (
                    column.formula.format(*cells)
                    or f"INDEX({block.formula},{row + 1},{position + 1})"
                )
                formula += "" if column.scale == 1 else f"*{column.scale:G}"
                builder.formula(sheet, first + row, at, formula, look)
        else:
            values = [*(typed[position] if position < len(typed) else column.values)]
            sheet.write_column(first, at, values + [None] * (formatted - len(values)), look)
    for at, (label, kind) in enumerate(_column_rules(block), left):
        rule = validation(label, kind, xl_rowcol_to_cell(first, at))
        sheet.data_validation(first, at, first + height - 1, at, rule)


def _column_rules(block: Block) -> list[tuple[str, Kind]]:
    """What each column of an input table is, and allows."""
    kind = block.quantity.kind if block.quantity else None
    if isinstance(kind, Rows):
        return [(column.quantity.label, column.kind) for column in kind.columns]
    return [(block.title, kind.each)] if isinstance(kind, Numbers) else []
