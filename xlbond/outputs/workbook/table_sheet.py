"""A sheet of tables: inputs, and what a job writes."""

import math
from typing import Any

from xlbond.framework.jobs.job import Job
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.layout import TablesPage
from xlbond.framework.sheets.twins import has_twin
from xlbond.outputs.workbook import blocks, queries
from xlbond.outputs.workbook.builder import GREY, NAVY, Builder, Worksheet
from xlbond.outputs.workbook.run_record import status_banner

_COLUMN_PIXELS, _GAP_PIXELS, _LETTERS_PER_COLUMN = 88, 14, 15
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
        headings = _above(builder, sheet, list(band), top, width)
        left = 0
        for block in band:
            sheet.write(top, left, block.title, builder.look(bold=True, font_color=NAVY))
            _draw(builder, sheet, block, headings, left, is_first=top == _FIRST_TOP)
            left += len(block.columns) + 1
            if len(page.bands) == 1 and left < width:
                sheet.set_column_pixels(left - 1, left - 1, _GAP_PIXELS)
        top = headings + 2 + max(block.height or _PRINTED_ROWS for block in band)
    if len(page.bands) == 1:
        sheet.freeze_panes(headings + 1, 0)
        sheet.print_area(0, 0, min(top, headings + _PRINTED_ROWS), width - 1)
    _twins(builder, sheet, page, top + 1, width + 1)


def _above(builder: Builder, sheet: Worksheet, band: list[Block], top: int, width: int) -> int:
    """The band's note, and its inputs' queries. Gives the row of its headings."""
    note = builder.units.retell(" ".join(block.note for block in band if block.note))
    look = builder.look(italic=True, font_color=GREY, text_wrap=True)
    sheet.merge_range(top + 1, 0, top + 1, width - 1, note, look)
    sheet.set_row_pixels(top + 1, 3 + 14 * math.ceil(len(note) / (width * _LETTERS_PER_COLUMN)))
    row = top + 2
    for block in (each for each in band if each.quantity):
        sheet.set_row_pixels(row, 15)
        queries.repeat(builder, sheet, block.name, row, 0)
        row += 1
    sheet.set_row_pixels(row, blocks.heading_pixels(band))
    return row


def _draw(
    builder: Builder, sheet: Worksheet, block: Block, top: int, left: int, is_first: bool
) -> None:
    # A table that grows under others cannot take its formats from whole columns.
    blocks.draw_table(builder, sheet, block, top, left, 1 if is_first else _ROWS_FORMATTED_AHEAD)
    for at, column in enumerate(block.columns, left):
        if is_first and not block.height:
            look = blocks.column_look(builder, block, column)
            sheet.set_column_pixels(at, at, _COLUMN_PIXELS, look)
        if column.wide:
            sheet.set_column_pixels(at, at, _WIDE_PIXELS)


def _twins(builder: Builder, sheet: Worksheet, page: TablesPage, below: int, beside: int) -> None:
    """A job's lie beside the tables, where they can grow.

    The others lie below, where deleting a row of inputs cannot take a row of theirs with it.
    """
    for block in (each for each in page.blocks if has_twin(each, builder.units)):
        if block.is_written_by_job:
            blocks.draw_twin(builder, sheet, block, _FIRST_TOP, beside)
            sheet.set_column(beside, beside + len(block.columns), None, None, {"hidden": True})
            beside += len(block.columns) + 1
        else:
            blocks.draw_twin(builder, sheet, block, below, 0)
            below = builder.hide_rows(sheet, below, 1 + builder.table_height(block))
