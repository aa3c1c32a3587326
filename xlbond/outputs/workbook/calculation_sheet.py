"""A sheet of lines: label, symbol, value, unit and source."""

import math
from collections.abc import Sequence
from typing import Any, Unpack

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from xlbond.framework.jobs.job import Job
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import (
    DASH,
    Charts,
    Check,
    Governing,
    Group,
    Heading,
    Input,
    Line,
    Message,
    Remark,
    Result,
    sentences,
)
from xlbond.framework.verdicts import FAILED, NOT_USED, OUT_OF_DATE, PASSED
from xlbond.outputs.workbook.builder import (
    BAND_FILL,
    FAIL_LOOK,
    GREY,
    INPUT_LOOK,
    NAVY,
    PASS_LOOK,
    RULE,
    Builder,
    Format,
    Look,
    Worksheet,
)
from xlbond.outputs.workbook.charts import place_chart
from xlbond.outputs.workbook.run_record import status_banner
from xlbond.outputs.workbook.validation import validation
from xlbond.steps import Step

_LABEL, _SYMBOL, _VALUE, _UNIT, _NOTE = range(5)
_WIDTHS = (255, 55, 105, 80, 345)
_LINE_PIXELS, _PIXELS_PER_LETTER = 14, 5.6
_BUTTON_PIXELS = 100
_RULED: Look = {"bottom": 4, "bottom_color": RULE}
_CHART_PIXELS, _PLAN_PIXELS = 250, 530  # a row can be at most 545 pixels high


class CalculationSheet:
    def __init__(self, builder: Builder, page: CalculationPage, job: Job[Any] | None) -> None:
        self._builder = builder
        self._job = job if page.shows_run else None
        self._check_rows: list[int] = []
        self.sheet: Worksheet = builder.sheet(page.name, page.title)
        for column, width in enumerate(_WIDTHS):
            self.sheet.set_column_pixels(column, column, width)
        self.row = 1
        if self._job:
            status_banner(builder, self.sheet, self._job, _NOTE)
            self.row = 2
        self._buttons()

    def add(self, lines: Sequence[Line]) -> None:
        for line in lines:
            match line:
                case Heading():
                    self._heading(line)
                case Remark() | Message():
                    self._sentence(line)
                case Input():
                    self._input(line)
                case Result():
                    self._result(line)
                case Group():
                    self._group(line)
                case Check():
                    self._check(line)
                case Governing():
                    self._governing(line)
                case Charts():
                    self._charts(line)
            self.row += 1

    def _buttons(self) -> None:
        """At the right of the title. Buttons do not print."""
        buttons = {"Explain error": "xlbond_ExplainButton", "Run": "xlbond_RunButton"}
        for place, (caption, macro) in enumerate(buttons.items()):
            left = _WIDTHS[_NOTE] - (2 - place) * (_BUTTON_PIXELS + 4)
            size = {"width": _BUTTON_PIXELS, "height": 26, "x_offset": left, "y_offset": 3}
            self.sheet.insert_button(0, _NOTE, {"macro": macro, "caption": caption} | size)

    def _heading(self, line: Heading) -> None:
        self.sheet.set_row_pixels(self.row, 6)
        self.row += 1
        look = self._builder.look(bold=True, font_color=NAVY, bg_color=BAND_FILL)
        self.sheet.set_row_pixels(self.row, 20)
        self.sheet.write_row(self.row, _LABEL, [line.text, "", "", "", ""], look)

    def _sentence(self, line: Remark | Message, **style: Unpack[Look]) -> None:
        plain: Look = {"italic": True, "font_color": GREY, "text_wrap": True}
        look = self._builder.look(**plain | style)
        text = line.text if isinstance(line, Remark) else ""
        self.sheet.merge_range(self.row, _LABEL, self.row, _NOTE, text, look)
        self._fit_row(text, sum(_WIDTHS))
        if isinstance(line, Message):
            self.sheet.set_row_pixels(self.row, 3 + _LINE_PIXELS * line.lines)
            self._builder.name(line.name, self.sheet, self.row, _LABEL)
            if line.formula:
                self._builder.formula(self.sheet, self.row, _LABEL, line.formula, look)

    def _input(self, line: Input) -> None:
        quantity = line.quantity
        blank = "" if quantity.required else f"Blank: {quantity.if_omitted}"
        self._surround(line.name, quantity.as_step(), sentences(line.full_note, blank))
        look = self._value_look(line.number_format, **INPUT_LOOK)
        self.sheet.write(self.row, _VALUE, line.value, look)
        rule = validation(quantity.label, quantity.kind, xl_rowcol_to_cell(self.row, _VALUE))
        self.sheet.data_validation(self.row, _VALUE, self.row, _VALUE, rule)

    def _result(self, line: Result) -> None:
        self._surround(line.name, line.step, line.full_note)
        look = self._value_look(line.number_format)
        if line.formula:
            # Not "", which LibreOffice calculates again on opening, even with macros off.
            formula = f'IF({line.when},{line.formula},"{DASH}")' if line.when else line.formula
            self._builder.formula(self.sheet, self.row, _VALUE, formula, look)
        else:
            self.sheet.write_blank(self.row, _VALUE, None, look)
        if self._job and line.needs_run:
            area, stale = (self.row, _VALUE, self.row, _VALUE), f"NOT({self._job.up_to_date_name})"
            self._builder.highlight(self.sheet, area, stale, font_strikeout=True, font_color=GREY)

    def _group(self, line: Group) -> None:
        self._builder.name(line.name, self.sheet, self.row, _VALUE, len(line.results))
        self.add(line.lines)
        self.row -= 1

    def _check(self, line: Check) -> None:
        verdict = line.verdict_name
        self._result(line.result)
        self._check_rows.append(self.row)
        formula = f'IF({line.result.name}<=1,"{PASSED}","{FAILED}")'
        if self._job:
            formula = f'IF({self._job.up_to_date_name},{formula},"{OUT_OF_DATE}")'
        if line.when:
            formula = f'IF({line.when},{formula},"{NOT_USED}")'
        look = self._value_look("General", **FAIL_LOOK | {"bold": True, "align": "center"})
        self._builder.formula(self.sheet, self.row, _UNIT, formula, look)
        self._builder.name(verdict, self.sheet, self.row, _UNIT)
        # Red unless it passes, so that an error is red too.
        area = (self.row, _UNIT, self.row, _UNIT)
        self._builder.highlight(self.sheet, area, f'{verdict}="{PASSED}"', **PASS_LOOK)
        unused: Look = {"font_color": GREY, "bg_color": "#FFFFFF"}
        self._builder.highlight(self.sheet, area, f'{verdict}="{NOT_USED}"', **unused)

    def _governing(self, line: Governing) -> None:
        first, last = self._check_rows[0], self._check_rows[-1]
        labels, ratios = (xl_range_abs(first, at, last, at) for at in (_LABEL, _VALUE))
        formula = f'"Governing: "&INDEX({labels},MATCH(MAX({ratios}),{ratios},0))'
        if self._job:
            formula = f'IF({self._job.up_to_date_name},{formula},"Governing: {OUT_OF_DATE}")'
        self._sentence(
            Message(line.name, formula=formula), bold=True, italic=False, font_color=NAVY
        )
        self._check_rows = []

    def _charts(self, line: Charts) -> None:
        width = sum(_WIDTHS) // len(line.charts)
        size = (_PLAN_PIXELS, _PLAN_PIXELS) if line.square else (width - 4, _CHART_PIXELS)
        self.sheet.set_row_pixels(self.row, size[1] + 8)
        for place, chart in enumerate(line.charts):
            place_chart(self._builder, self.sheet, chart, self.row, place * width, size)

    def _surround(self, name: str, step: Step, note: str) -> None:
        cells: dict[int, tuple[str, Look]] = {
            _LABEL: (step.label, {}),
            _SYMBOL: (step.symbol, {"italic": True, "align": "center"}),
            _UNIT: (step.unit, {"indent": 1}),
            _NOTE: (note, {"font_color": GREY, "font_size": 8, "text_wrap": True, "indent": 1}),
        }
        for column, (text, properties) in cells.items():
            look = self._builder.look(**_RULED | properties)
            self.sheet.write(self.row, column, text, look)
        self._fit_row(note, _WIDTHS[_NOTE])
        self._builder.name(name, self.sheet, self.row, _VALUE)

    def _value_look(self, number_format: str, **properties: Unpack[Look]) -> Format:
        plain: Look = {"align": "right", "num_format": number_format}
        return self._builder.look(**_RULED | plain | properties)

    def _fit_row(self, text: str, width: int) -> None:
        lines = max(1, math.ceil(len(text) * _PIXELS_PER_LETTER / width))
        self.sheet.set_row_pixels(self.row, 3 + _LINE_PIXELS * lines)
