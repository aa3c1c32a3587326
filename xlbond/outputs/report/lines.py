"""The lines of a calculation sheet, as rows of the report."""

from contextlib import suppress
from typing import Any

from lxml.html.builder import E

from xlbond.errors import XlbondError
from xlbond.framework.cells import CellError, is_blank, printable
from xlbond.framework.quantities.systems import four_figures
from xlbond.framework.quantities.units import has_a_unit
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.lines import Check, Input, Line, Result, sentences
from xlbond.framework.sheets.twins import has_twin, visible_name
from xlbond.framework.verdicts import NOT_USED, PASSED
from xlbond.outputs.report.values import CalculatedBook, number_of, shown, value_of
from xlbond.outputs.report.working import Working
from xlbond.steps.spelling import figures


def element(tag: str, style: str, *contents: Any, **attributes: str) -> Any:
    """Text is always text here, whatever markup it holds."""
    parts = (printable(part) if isinstance(part, str) else part for part in contents)
    return E(tag, *parts, attributes | ({"class": style} if style else {}))


def verdict_cell(book: CalculatedBook, line: Check) -> Any:
    verdict = value_of(book, line.verdict_name)
    style = "pass" if verdict == PASSED else "" if verdict == NOT_USED else "fail"
    return element("td", f"unit {style}", shown(verdict))


class ReportLines:
    def __init__(self, book: CalculatedBook, edition: Edition, working: Working) -> None:
        self._book, self._units, self._working = book, edition.units, working
        checks = (check for page in edition.layout.calculations for check in page.checks)
        self._reasons = {check.needs.reason for check in checks if check.needs}

    def has_row(self, line: Line) -> bool:
        """A reason for leaving a check out is printed beside that check's verdict instead."""
        return isinstance(line, Input | Result | Check) and line.name not in self._reasons

    def row(self, line: Input | Result | Check, is_stale: bool) -> Any:
        if isinstance(line, Input):
            return self._input(line)
        if isinstance(line, Check):
            return self._result(line.result, is_stale, verdict_cell(self._book, line))
        unit = self._units.shown(line.step.unit).unit
        return self._result(line, is_stale, element("td", "unit", unit))

    def _input(self, line: Input) -> Any:
        """Its value is the one that formulas use, whatever is typed."""
        quantity, units = line.quantity, self._units
        value, number = value_of(self._book, line.name), number_of(self._book, line)
        unit, notes = units.shown(quantity.unit), [units.retell(line.full_note, quantity.unit)]
        text, unit_text = shown(value, line.number_format), ""
        if is_blank(value):
            notes = [
                "Missing" if quantity.required else f"Blank: {units.retell(quantity.if_omitted)}"
            ]
        elif number is not None:
            text = shown(float(f"{unit.from_base(number):.7g}"), line.number_format)
            unit_text = unit.unit
            if unit.factor != 1:
                notes.insert(0, f"{figures(number)} {quantity.unit}")
            typed = value_of(self._book, visible_name(line, units))
            if has_a_unit(typed):
                notes.insert(0, f"Typed as {typed}")
        unit_cell = element("td", "unit", unit_text)
        row = _row(quantity.label, quantity.symbol, text, unit_cell, sentences(*notes))
        return element("tbody", "input", row)

    def _result(self, line: Result, is_stale: bool, unit: Any) -> Any:
        value, is_stale = value_of(self._book, line.name), is_stale and line.needs_run
        note = self._reason(line.name) if isinstance(value, CellError) else line.full_note
        text, style = shown(value, line.number_format), "stale" if is_stale else ""
        if has_twin(line, self._units) and isinstance(value, float):
            text = shown(four_figures(self._units.shown(line.step.unit).from_base(value)))
        note = self._units.retell(note, line.step.unit)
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
