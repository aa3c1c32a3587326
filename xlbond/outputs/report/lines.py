"""The lines of a calculation sheet, as rows of the report."""

from contextlib import suppress
from typing import Any

from lxml.html.builder import E

from xlbond.errors import XlbondError
from xlbond.framework.cells import CellError, is_blank, printable
from xlbond.framework.sheets.lines import Check, Input, Result
from xlbond.framework.verdicts import NOT_USED, PASSED
from xlbond.outputs.report.values import CalculatedBook, number_of, shown, value_of
from xlbond.outputs.report.working import Working
from xlbond.steps.spelling import figures


def element(tag: str, style: str, *contents: Any, **attributes: str) -> Any:
    """Text is always text here, whatever markup it holds."""
    parts = (printable(part) if isinstance(part, str) else part for part in contents)
    return E(tag, *parts, attributes | ({"class": style} if style else {}))


class ReportLines:
    def __init__(self, book: CalculatedBook, working: Working) -> None:
        self._book, self._working = book, working

    def row(self, line: Input | Result | Check, is_stale: bool) -> Any:
        if isinstance(line, Input):
            return self._input(line)
        if isinstance(line, Check):
            return self._result(line.result, is_stale, self.verdict(line))
        return self._result(line, is_stale, element("td", "unit", line.step.unit))

    def verdict(self, line: Check) -> Any:
        verdict = value_of(self._book, line.verdict_name)
        style = "pass" if verdict == PASSED else "" if verdict == NOT_USED else "fail"
        return element("td", f"unit {style}", shown(verdict))

    def _input(self, line: Input) -> Any:
        quantity, typed = line.quantity, value_of(self._book, line.name)
        text, unit, note = shown(typed, line.number_format), quantity.unit, line.full_note
        if is_blank(typed):
            text = unit = ""
            note = "Missing" if quantity.required else f"Blank: {quantity.if_omitted}"
        elif (
            isinstance(typed, str) and unit and (number := number_of(self._book, line)) is not None
        ):
            text, note = figures(number), f"Typed as {typed}"
        row = _row(quantity.label, quantity.symbol, text, element("td", "unit", unit), note)
        return element("tbody", "input", row)

    def _result(self, line: Result, is_stale: bool, unit: Any) -> Any:
        value, is_stale = value_of(self._book, line.name), is_stale and line.needs_run
        note = self._reason(line.name) if isinstance(value, CellError) else line.full_note
        text, style = shown(value, line.number_format), "stale" if is_stale else ""
        row = _row(line.step.label, line.step.symbol, text, unit, note, style)
        working = [] if is_stale else self._working.under(line)
        rows = (element("tr", "working", element("td", "", text, colspan="5")) for text in working)
        return element("tbody", "", row, *rows)

    def _reason(self, name: str) -> str:
        with suppress(XlbondError):
            reasons = self._book.calculation.reasons.get(self._book.area(name).first, ())
            return next(iter(reasons), "")
        return ""


def _row(label: str, symbol: str, value: str, unit: Any, note: str, style: str = "") -> Any:
    cells = ("label", label), ("symbol", symbol), (f"value {style}".strip(), value)
    return element(
        "tr", "", *(element("td", *cell) for cell in cells), unit, element("td", "note", note)
    )
