"""The grid of a calculation sheet, filled row by row: label, symbol, value, unit and note."""

import math
from typing import Unpack

from xlbond.outputs.workbook.builder import GREY, RULE, Builder, Corners, Format, Look, Worksheet
from xlbond.steps import Step

# The note spans several columns, so that a table can use them one by one.
LABEL, SYMBOL, VALUE, UNIT, NOTE = range(5)
LAST, QUERY, BASE = 8, 9, 10
WIDTHS = (250, 70, 96, 84, 74, 74, 74, 74, 74)
NOTE_PIXELS = sum(WIDTHS[NOTE:])
RULED: Look = {"bottom": 4, "bottom_color": RULE}
_QUERY_PIXELS = 1200
_LINE_PIXELS, _PIXELS_PER_LETTER = 14, 5.6
_PAGE_PIXELS = int(1.4 * sum(WIDTHS))  # A4 within its margins, with a little to spare


class LineGrid:
    def __init__(self, builder: Builder, name: str, title: str) -> None:
        self.builder = builder
        self.sheet: Worksheet = builder.sheet(name, title)
        self.row = 1
        self._heights = {0: 32}
        self._section_starts: list[int] = []
        for column, width in enumerate((*WIDTHS, _QUERY_PIXELS)):
            self.sheet.set_column_pixels(column, column, width)
        self.sheet.set_column(BASE, BASE, 16, None, {"hidden": True})

    def set_height(self, pixels: int) -> None:
        self._heights[self.row] = pixels
        self.sheet.set_row_pixels(self.row, pixels)

    def set_lines(self, lines: int) -> None:
        self.set_height(3 + _LINE_PIXELS * lines)

    def fit(self, text: str, pixels: int = sum(WIDTHS)) -> None:
        self.set_lines(max(1, math.ceil(len(text) * _PIXELS_PER_LETTER / pixels)))

    def start_section(self) -> None:
        self._section_starts.append(self.row)

    def put(self, name: str, column: int, formula: str, look: Format) -> None:
        """A named cell in the present row. With no formula, the job writes it."""
        self.builder.name(name, self.sheet, self.row, column)
        if formula:
            self.builder.formula(self.sheet, self.row, column, formula, look)
        else:
            self.sheet.write_blank(self.row, column, None, look)

    def here(self, column: int) -> list[Corners]:
        return [(self.row, column, self.row, column)]

    def across(self, text: str, **style: Unpack[Look]) -> Format:
        """A sentence as wide as the sheet."""
        plain: Look = {"italic": True, "font_color": GREY, "text_wrap": True}
        look = self.builder.look(**plain | style)
        self.sheet.merge_range(self.row, LABEL, self.row, LAST, text, look)
        self.fit(text)
        return look

    def surround(self, step: Step, note: str) -> None:
        """All of a line but its value."""
        units = self.builder.units
        cells: dict[int, tuple[str, Look]] = {
            LABEL: (step.label, {}),
            SYMBOL: (step.symbol, {"italic": True, "align": "center"}),
            UNIT: (units.shown(step.unit).unit, {"indent": 1}),
        }
        for column, (text, properties) in cells.items():
            self.sheet.write(self.row, column, text, self.builder.look(**RULED | properties))
        small: Look = {"font_color": GREY, "font_size": 8, "text_wrap": True, "indent": 1}
        note = units.retell(note, step.unit)
        look = self.builder.look(**RULED | small)
        self.sheet.merge_range(self.row, NOTE, self.row, LAST, note, look)
        self.fit(note, NOTE_PIXELS)

    def value_look(self, number_format: str, **properties: Unpack[Look]) -> Format:
        plain: Look = {"align": "right", "num_format": number_format}
        return self.builder.look(**RULED | plain | properties)

    def end_printing(self) -> None:
        """What is drawn so far prints, and no section is split between two pages."""
        self.sheet.print_area(0, 0, self.row - 1, LAST)
        self.sheet.fit_to_pages(1, 0)
        breaks = [0]
        for start, end in zip(
            self._section_starts, [*self._section_starts[1:], self.row], strict=False
        ):
            if sum(self._heights.get(row, 20) for row in range(breaks[-1], end)) > _PAGE_PIXELS:
                breaks.append(start)
        self.sheet.set_h_pagebreaks(breaks[1:])
