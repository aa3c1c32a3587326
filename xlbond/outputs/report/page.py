"""A design workbook as one printable HTML page that needs no other file."""

from collections.abc import Iterator, Sequence
from datetime import date
from importlib.metadata import version
from importlib.resources import files
from itertools import groupby
from typing import Any

from lxml import html
from lxml.html.builder import E

from xlbond.catalogue import FUNCTIONS
from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, is_blank
from xlbond.framework.finding import Finding
from xlbond.framework.quantities.kinds import LENGTH
from xlbond.framework.sheets.design import Block, Calculation, Design, Page, Plans, Tables
from xlbond.framework.sheets.lines import (
    Chart,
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
)
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.starters import DESIGNS
from xlbond.outputs.report.figures import chart_image, map_image
from xlbond.outputs.report.lines import ReportLines, element, shown
from xlbond.outputs.workbook.run_record import up_to_date

_MOST_FINDINGS, _MOST_ROWS = 25, 300
_NOTHING_FETCHED = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def page(book: FileBook, subject: str, findings: Sequence[Finding]) -> bytes:
    """Every number is from a fresh calculation. `findings` are those of checking the workbook."""
    names = book.names()
    design = next((each for each in DESIGNS.values() if each.marker in names), None)
    if design is None:
        raise XlbondError(
            "it is not a design workbook, so it has no report; start from `xlbond new`"
        )
    head = E.head(
        E.meta(charset="utf-8"),
        E.meta({"http-equiv": "Content-Security-Policy", "content": _NOTHING_FETCHED}),
        E.meta(name="viewport", content="width=device-width"),
        element("title", "", f"{design.title}: {subject}"),
        E.style((files("xlbond.outputs.report") / "report.css").read_text("utf-8")),
    )
    body = E.body(*_Report(book, design).sections(subject, findings))
    return bytes(
        html.tostring(E.html(head, body, lang="en"), doctype="<!DOCTYPE html>", encoding="utf-8")
    )


class _Report:
    def __init__(self, book: FileBook, design: Design) -> None:
        self._book, self._design = book, design
        self._sheets = [each for each in design.pages if isinstance(each, Calculation)]
        lines = (
            line.result if isinstance(line, Check) else line
            for sheet in self._sheets
            for line in _flat(sheet)
        )
        self._lines = ReportLines(
            book, [line for line in lines if isinstance(line, Input | Result)]
        )
        self._is_stale = bool(design.job and self._lines.value(up_to_date(design.job)) is not True)

    def sections(self, subject: str, findings: Sequence[Finding]) -> Iterator[Any]:
        yield element("h1", "", self._design.title)
        made = f"{subject}. Calculated by xlbond {version('xlbond')} on {date.today()}."
        yield element(
            "p", "identity", f"{made} SHA-256 of the workbook: {self._book.workbook.package.digest}"
        )
        if findings:
            yield element(
                "p",
                "fail",
                f"Not ready to sign: checking this workbook gave {len(findings)} finding(s).",
            )
            yield E.ul(*(element("li", "", str(finding)) for finding in findings[:_MOST_FINDINGS]))
        else:
            yield element(
                "p", "pass", "Every check passes, and the saved results match a fresh calculation."
            )
        yield self._verdicts()
        for each in self._design.pages:
            if contents := list(self._page(each)):
                yield E.section(element("h2", "", each.title), *contents)
        yield element("h2", "", "Methods")
        if self._design.job_method:
            yield element("p", "", element("b", "", "The analysis. "), self._design.job_method)
        for name, number in self._lines.functions.items():
            function = FUNCTIONS[name]
            yield element(
                "p",
                "",
                element("b", "", f"[{number}] {function.signature}. "),
                f"{function.method} Source: {function.source}.",
            )
        for title, texts in (
            ("Limits of the method", self._design.limits),
            ("Sources", self._design.sources),
        ):
            yield from (
                element("h2", "", title),
                E.ul(*(element("li", "", text) for text in texts)),
            )
        yield element(
            "table",
            "signatures",
            *(E.tr(E.td(role), E.td("Date")) for role in ("Prepared by", "Checked by")),
        )

    def _verdicts(self) -> Any:
        rows = [
            E.tr(
                element("td", "", sheet.name),
                element("td", "", line.label),
                element("td", "", shown(self._lines.value(line.result.name), "0.00")),
                self._lines.verdict(line),
            )
            for sheet in self._sheets
            for line in sheet.lines
            if isinstance(line, Check)
        ]
        return element(
            "table",
            "grid",
            E.thead(E.tr(*map(E.th, ("Sheet", "Check", "Utilisation", "Verdict")))),
            E.tbody(*rows),
        )

    def _page(self, page: Page) -> Iterator[Any]:
        is_stale = self._is_stale and (isinstance(page, Plans) or page.shows_run)
        if isinstance(page, Calculation):
            yield from self._calculation(page, is_stale)
        elif is_stale:
            yield element("p", "fail", "Left out, because an input has changed since the last run.")
        elif isinstance(page, Tables):
            for block in (block for band in page.bands for block in band if block.in_report):
                yield from self._table(block)
        else:
            spans = [LENGTH.read(name, self._lines.value(name)) for name in page.spans]
            for plan in page.maps:
                yield E.img(
                    src=map_image(plan, self._read(plan.name), (spans[0], spans[1])), alt=plan.title
                )
            if page.chart:
                yield self._chart(page.chart, False)

    def _calculation(self, sheet: Calculation, is_stale: bool) -> Iterator[Any]:
        def row(line: Input | Result | Check) -> Any:
            if isinstance(line, Input):
                return self._lines.input(line)
            return (
                self._lines.check(line, is_stale)
                if isinstance(line, Check)
                else self._lines.result(line, is_stale)
            )

        for is_row, lines in groupby(
            _flat(sheet), lambda line: isinstance(line, Input | Result | Check)
        ):
            if is_row:
                yield element(
                    "table",
                    "lines",
                    *(row(line) for line in lines if isinstance(line, Input | Result | Check)),
                )
                continue
            for line in lines:
                match line:
                    case Heading():
                        yield element("h3", "", line.text)
                    case Remark():
                        yield element("p", "remark", line.text)
                    case Message() | Governing() if not is_stale:
                        yield element("p", "", shown(self._lines.value(line.name)))
                    case Charts() if not is_stale:
                        yield from (self._chart(chart, line.square) for chart in line.charts)

    def _chart(self, chart: Chart, is_plan: bool) -> Any:
        return element(
            "img", "plan" * is_plan, src=chart_image(chart, self._read, is_plan), alt=chart.title
        )

    def _table(self, block: Block) -> Iterator[Any]:
        rows = [row for row in self._read(block.name) if not all(map(is_blank, row))]
        if not rows:
            return
        yield element("h3", "", block.title)
        headings = (
            element("th", "", column.heading, E.br(), column.unit) for column in block.columns
        )
        body = (
            E.tr(
                *(
                    element("td", "", shown(value, column.number_format))
                    for value, column in zip(row, block.columns, strict=False)
                )
            )
            for row in rows[:_MOST_ROWS]
        )
        yield element("table", "grid", E.thead(E.tr(*headings)), E.tbody(*body))
        if len(rows) > _MOST_ROWS:
            yield element(
                "p", "remark", f"And {len(rows) - _MOST_ROWS:,} more rows, in the workbook."
            )

    def _read(self, name: str) -> Table:
        """What cannot be verified is left out; the findings at the top say so."""
        area, calculation = self._book.area(name), self._book.calculation
        rows = zip(area.rows(), calculation.table(area), strict=True)
        return [
            [
                "not verified" if at in calculation.unverified else v
                for at, v in zip(*row, strict=True)
            ]
            for row in rows
        ]


def _flat(sheet: Calculation) -> Iterator[Line]:
    for line in sheet.lines:
        yield from line.lines if isinstance(line, Group) else [line]
