"""The report's section for each sheet."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from lxml.html.builder import E

from xlbond.framework.cells import Table, is_blank
from xlbond.framework.quantities.kinds import LENGTH
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.charts import Chart
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.layout import CalculationPage, Page, PlansPage, TablesPage
from xlbond.framework.sheets.lines import (
    Charts,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Message,
    Remark,
    Result,
)
from xlbond.framework.sheets.twins import as_entered, has_twin, is_converted, shown_table
from xlbond.outputs.report.figures import chart_image, map_image
from xlbond.outputs.report.lines import ReportLines, element
from xlbond.outputs.report.values import CalculatedBook, shown, table_of, value_of
from xlbond.outputs.report.working import Working

_MOST_ROWS = 300


class ReportSheets:
    """`functions` gathers those that the working refers to, each with its number."""

    def __init__(self, book: CalculatedBook, edition: Edition, functions: dict[str, int]) -> None:
        self._book, self._layout, self._units = book, edition.layout, edition.units
        self._working = Working(book, edition, functions)
        self._lines = ReportLines(book, edition, self._working)
        job = edition.design.job
        self._is_stale = bool(job and value_of(book, job.up_to_date_name) is not True)

    def contents(self, page: Page) -> Iterator[Any]:
        is_stale = self._is_stale and (isinstance(page, PlansPage) or page.shows_run)
        if isinstance(page, CalculationPage):
            yield from self._calculation(page, is_stale)
        elif is_stale:
            yield element("p", "fail", "Left out, because an input has changed since the last run.")
        elif isinstance(page, TablesPage):
            for block in (block for block in page.blocks if block.in_report):
                yield from self._table(block)
        else:
            along_x, along_y = (
                LENGTH.read(name, value_of(self._book, name)) for name in page.spans
            )
            for plan in page.maps:
                table = table_of(self._book, plan.name)
                yield E.img(
                    src=map_image(plan, table, (along_x, along_y), self._units),
                    alt=self._units.retell(plan.title),
                )
            if page.chart:
                yield self._chart(page.chart, is_plan=False)

    def _calculation(self, sheet: CalculationPage, is_stale: bool) -> Iterator[Any]:
        self._working.start_page()
        in_a_table = Input | Result | Check
        for are_rows, lines in groupby(
            sheet.each_line(), lambda line: isinstance(line, in_a_table)
        ):
            parts = [part for line in lines for part in self._line(line, is_stale)]
            yield from [element("table", "lines", *parts)] if are_rows else parts
        for block in (each for each in sheet.appendix if isinstance(each, Block)):
            if block.in_report and not is_stale:
                yield from self._table(block)

    def _line(self, line: Line, is_stale: bool) -> Iterator[Any]:
        match line:
            case Input() | Result() | Check() if self._lines.has_row(line):
                yield self._lines.row(line, is_stale)
            case Heading():
                yield element("h3", "", line.text)
            case Remark():
                yield element("p", "remark", self._units.retell(line.text))
            case Message() | Governing() if not is_stale:
                yield element("p", "", self._units.retell(shown(value_of(self._book, line.name))))
            case Block():
                yield from self._table(line)
            case Charts() if not is_stale:
                yield from (self._chart(chart, line.square) for chart in line.charts)

    def _chart(self, chart: Chart, is_plan: bool) -> Any:
        image = chart_image(chart, self._as_shown, is_plan, self._units)
        return element("img", "plan" if is_plan else "", src=image, alt=chart.title)

    def _as_shown(self, name: str) -> Table:
        """An input is printed in full, and a result to four figures."""
        block, table = self._layout.blocks[name], table_of(self._book, name)
        if not has_twin(block, self._units):
            return table
        if block.quantity:
            return as_entered(table, block.quantity, self._units)
        return shown_table(block, table, self._units)

    def _table(self, block: Block) -> Iterator[Any]:
        rows = [row for row in self._as_shown(block.name) if not all(map(is_blank, row))]
        if not rows:
            return
        yield element("h3", "", block.title)
        units = [self._units.shown(column.unit) for column in block.columns]
        headings = (
            element("th", "", self._units.retell(column.heading), E.br(), unit.unit)
            for column, unit in zip(block.columns, units, strict=True)
        )
        formats = [
            "General" if is_converted(column, self._units) else column.number_format
            for column in block.columns
        ]
        if block.note and not block.quantity:
            yield element("p", "remark", self._units.retell(block.note))
        body = (
            E.tr(*(element("td", "", text) for text in map(shown, row, formats)))
            for row in rows[:_MOST_ROWS]
        )
        yield element("table", "grid", E.thead(E.tr(*headings)), E.tbody(*body))
        if (more := len(rows) - _MOST_ROWS) > 0:
            yield element("p", "remark", f"And {more:,} more rows, in the workbook.")
