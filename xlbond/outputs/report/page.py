"""A design workbook as one printable HTML page that needs no other file."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from importlib.metadata import version
from importlib.resources import files
from itertools import groupby
from typing import Any

from lxml import html
from lxml.html.builder import E

from xlbond import catalogue
from xlbond.framework.cells import is_blank
from xlbond.framework.finding import Finding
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
from xlbond.outputs.reference import sources_text
from xlbond.outputs.report.figures import chart_image, map_image
from xlbond.outputs.report.lines import ReportLines, element
from xlbond.outputs.report.values import CalculatedBook, shown, table_of, value_of
from xlbond.outputs.report.working import Working

_MOST_FINDINGS, _MOST_ROWS = 25, 300
_NOTHING_FETCHED = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def page(
    book: CalculatedBook, edition: Edition, subject: str, findings: Sequence[Finding]
) -> bytes:
    """Laid out as the workbook's own revision is, with every number from a fresh calculation.

    `findings` are those of checking the workbook.
    """
    head = E.head(
        E.meta(charset="utf-8"),
        E.meta({"http-equiv": "Content-Security-Policy", "content": _NOTHING_FETCHED}),
        E.meta(name="viewport", content="width=device-width"),
        element("title", "", f"{edition.layout.title}: {subject}"),
        E.style((files("xlbond.outputs.report") / "report.css").read_text("utf-8")),
    )
    body = E.body(*_Report(book, edition).sections(subject, findings))
    return bytes(
        html.tostring(E.html(head, body, lang="en"), doctype="<!DOCTYPE html>", encoding="utf-8")
    )


class _Report:
    def __init__(self, book: CalculatedBook, edition: Edition) -> None:
        self._book, self._edition, self._layout = book, edition, edition.layout
        self._working = Working(book, edition.layout)
        self._lines = ReportLines(book, self._working)
        job = edition.design.job
        self._is_stale = bool(job and value_of(book, job.up_to_date_name) is not True)

    def sections(self, subject: str, findings: Sequence[Finding]) -> Iterator[Any]:
        yield element("h1", "", self._layout.title)
        yield self._identity(subject)
        yield from _outcome(findings)
        yield self._verdicts()
        for each in self._layout.pages:
            if contents := list(self._page(each)):
                yield E.section(element("h2", "", each.title), *contents)
        yield from self._methods()
        yield from _listed("Limits of the method", self._layout.limits)
        yield from _listed("Sources", self._layout.sources)
        roles = (E.tr(E.td(role), E.td("Date")) for role in ("Prepared by", "Checked by"))
        yield element("table", "signatures", *roles)

    def _identity(self, subject: str) -> Any:
        edition = self._edition
        return element(
            "p",
            "identity",
            f"{subject}: the {edition.design.name} workbook, revision {edition.revision}. "
            f"Calculated by xlbond {version('xlbond')} on {date.today()}. "
            f"SHA-256 of the workbook: {self._book.workbook.package.digest}",
        )

    def _verdicts(self) -> Any:
        rows = [
            E.tr(
                element("td", "", sheet.name),
                element("td", "", line.label),
                element("td", "", shown(value_of(self._book, line.result.name), "0.00")),
                self._lines.verdict(line),
            )
            for sheet in self._layout.pages
            if isinstance(sheet, CalculationPage)
            for line in sheet.lines
            if isinstance(line, Check)
        ]
        headings = E.tr(*map(E.th, ("Sheet", "Check", "Utilisation", "Verdict")))
        return element("table", "grid", E.thead(headings), E.tbody(*rows))

    def _methods(self) -> Iterator[Any]:
        yield element("h2", "", "Methods")
        if self._layout.job_method:
            yield element("p", "", element("b", "", "The analysis. "), self._layout.job_method)
        for name, number in self._working.functions.items():
            function = catalogue.functions()[name]
            title = element("b", "", f"[{number}] {function.signature}. ")
            yield element("p", "", title, f"{function.method} {sources_text(function)}")

    def _page(self, page: Page) -> Iterator[Any]:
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
                image = map_image(plan, table_of(self._book, plan.name), (along_x, along_y))
                yield E.img(src=image, alt=plan.title)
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

    def _line(self, line: Line, is_stale: bool) -> Iterator[Any]:
        match line:
            case Input() | Result() | Check():
                yield self._lines.row(line, is_stale)
            case Heading():
                yield element("h3", "", line.text)
            case Remark():
                yield element("p", "remark", line.text)
            case Message() | Governing() if not is_stale:
                yield element("p", "", shown(value_of(self._book, line.name)))
            case Charts() if not is_stale:
                yield from (self._chart(chart, line.square) for chart in line.charts)

    def _chart(self, chart: Chart, is_plan: bool) -> Any:
        image = chart_image(chart, partial(table_of, self._book), is_plan)
        return element("img", "plan" if is_plan else "", src=image, alt=chart.title)

    def _table(self, block: Block) -> Iterator[Any]:
        rows = [row for row in table_of(self._book, block.name) if not all(map(is_blank, row))]
        if not rows:
            return
        yield element("h3", "", block.title)
        headings = (element("th", "", each.heading, E.br(), each.unit) for each in block.columns)
        formats = [column.number_format for column in block.columns]
        body = (
            E.tr(*(element("td", "", text) for text in map(shown, row, formats)))
            for row in rows[:_MOST_ROWS]
        )
        yield element("table", "grid", E.thead(E.tr(*headings)), E.tbody(*body))
        if (more := len(rows) - _MOST_ROWS) > 0:
            yield element("p", "remark", f"And {more:,} more rows, in the workbook.")


def _outcome(findings: Sequence[Finding]) -> Iterator[Any]:
    if not findings:
        passed = "Every check passes, and the saved results match a fresh calculation."
        yield element("p", "pass", passed)
        return
    failed = f"Not ready to sign: checking this workbook gave {len(findings)} finding(s)."
    yield element("p", "fail", failed)
    yield E.ul(*(element("li", "", str(finding)) for finding in findings[:_MOST_FINDINGS]))


def _listed(title: str, texts: Sequence[str]) -> tuple[Any, Any]:
    return element("h2", "", title), E.ul(*(element("li", "", text) for text in texts))
