"""The lines of a calculation sheet, as rows of the report."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Any

from lxml.html.builder import E

from xlbond.catalogue import FUNCTIONS
from xlbond.crack.functions.kinds import DOES_NOT_GROW
from xlbond.errors import XlbondError
from xlbond.framework.cells import CellError, Value, describe, is_blank, printable
from xlbond.framework.functions.declaration import Function
from xlbond.framework.sheets.lines import Check, Input, Result
from xlbond.framework.verdicts import NOT_USED, PASSED, VERDICT_SUFFIX
from xlbond.hosts.file.book import FileBook
from xlbond.outputs.report.equations import Equations, figures, plain

# These only read units and divide, which the equation shows.
_UNREMARKABLE = ("XB_UNIT_VALUE", "XB_CHECK_RATIO")


def element(tag: str, style: str, *contents: Any, **attributes: str) -> Any:
    """Text is always text here, whatever markup it holds."""
    parts = (printable(part) if isinstance(part, str) else part for part in contents)
    return E(tag, *parts, attributes | ({"class": style} if style else {}))


def shown(value: Value, number_format: str = "General") -> str:
    """As the sheet's number format shows it, for the few formats that the templates use."""
    if not isinstance(value, float):
        return value if isinstance(value, str) else "" if value is None else describe(value)
    words, _, number_format = number_format.rpartition(";")
    if words and value >= DOES_NOT_GROW:
        return words.split('"')[1]
    if number_format == "General":
        return f"{value:.10g}".replace("-", "−")
    decimals = len(re.split("[^0]", number_format.partition(".")[2])[0])
    kind = "%" if "%" in number_format else "E" if "E" in number_format else "f"
    with localcontext(rounding=ROUND_HALF_UP):  # as a spreadsheet rounds
        text = f"{Decimal(f'{value:.15g}'):z{',' * (',' in number_format)}.{decimals}{kind}}"
    return text.replace("-", "−")


class ReportLines:
    """`functions` gathers those that the rows refer to, each with its number."""

    def __init__(self, book: FileBook, lines: list[Input | Result]) -> None:
        self._book = book
        self.functions: dict[str, int] = {}
        numbers: dict[str, float] = {}
        symbols = {}
        for line in lines:
            name, label = (
                (line.argument.name, line.argument.help)
                if isinstance(line, Input)
                else (line.name, line.label)
            )
            symbols[name] = line.symbol or f"[{label}]"
            with suppress(XlbondError):
                number = (
                    line.argument.read(self.value(name))
                    if isinstance(line, Input)
                    else self.value(name)
                )
                if isinstance(number, int | float):
                    numbers[name] = float(number)
        self._names = set(symbols)
        self._equations = Equations(numbers, symbols)

    def value(self, name: str) -> Value:
        """Never a saved value that could not be verified."""
        try:
            return self._book.read(name)[0][0]
        except XlbondError:
            return CellError("not verified")

    def input(self, line: Input) -> Any:
        argument, typed = line.argument, self.value(line.argument.name)
        number, unit, note = (
            self._equations.numbers.get(argument.name),
            argument.kind.unit,
            line.note,
        )
        text = shown(typed, line.number_format)
        if is_blank(typed):
            text, unit, note = (
                "",
                "",
                f"Blank: {argument.if_omitted}" if argument.if_omitted else "Missing",
            )
        elif isinstance(typed, str) and unit and number is not None:
            text, note = figures(number), f"Typed as {typed}"
        return element(
            "tbody",
            "input",
            _row(argument.help, line.symbol, text, element("td", "unit", unit), note),
        )

    def result(self, line: Result, stale: bool, unit: Any = None) -> Any:
        value = self.value(line.name)
        working = [] if stale and line.needs_run else list(self._working(line, value))
        note = self._reason(line.name) if isinstance(value, CellError) else line.note
        unit = element("td", "unit", line.unit) if unit is None else unit
        row = _row(
            line.label,
            line.symbol,
            shown(value, line.number_format),
            unit,
            note,
            "stale" * (stale and line.needs_run),
        )
        rows = (element("tr", "working", element("td", "", text, colspan="5")) for text in working)
        return element("tbody", "", row, *rows)

    def check(self, line: Check, stale: bool) -> Any:
        return self.result(line.result, stale, self.verdict(line))

    def verdict(self, line: Check) -> Any:
        verdict = self.value(line.name + VERDICT_SUFFIX)
        style = "pass" if verdict == PASSED else "" if verdict == NOT_USED else "fail"
        return element("td", f"unit {style}", shown(verdict))

    def _reason(self, name: str) -> str:
        with suppress(XlbondError):
            return next(
                iter(self._book.calculation.reasons.get(self._book.area(name).first, ())), ""
            )
        return ""

    def _working(self, line: Result, value: Value) -> Iterator[str]:
        """An equation is shown only if it gives the workbook's own result."""
        if not line.formula or value == "–" or isinstance(value, CellError):
            return
        formula = self._book.calculation.formulas.get(self._book.area(line.name).first)
        if formula is None:
            yield "Typed over: this is not calculated."
            return
        equations, steps = self._equations, []
        for name, symbol, equation in line.working:
            equations.numbers.pop(name, None)
            if (number := equations.value(equation)) is not None:
                equations.numbers[name], equations.symbols[name] = number, symbol
                steps.append(f"{symbol} = {self._both_ways(equation)} = {figures(number)}")
        used = [
            FUNCTIONS[n]
            for n in dict.fromkeys(re.findall(r"XB_\w+", formula.text.upper()))
            if n in FUNCTIONS and n not in _UNREMARKABLE
        ]
        cited = "".join(f" [{self._number(function)}]" for function in used)
        equation, start = (
            line.equation or plain(line.formula),
            f"{line.symbol} = " if line.symbol else "",
        )
        if equations.gives(equation, value):
            yield from steps
            yield f"{start}{self._both_ways(equation)} = {shown(value, line.number_format)}{cited}"
        else:
            yield f"{start}{self._with_values(formula.text)}{cited}"

    def _both_ways(self, equation: str) -> str:
        return f"{self._equations.in_symbols(equation)} = {self._equations.in_numbers(equation)}"

    def _with_values(self, formula: str) -> str:
        def put_in(match: re.Match[str]) -> str:
            if match[0] == ",":
                return ", "
            number = self._equations.numbers.get(match[0])
            if match[0] not in self._equations.symbols:
                return match[0]
            typed = self.value(match[0]) if match[0] in self._names else number
            if number is not None and not isinstance(typed, bool):
                return figures(number)
            return "–" if typed is None else describe(typed)

        call = re.fullmatch(r'IF\(.*?,((?:XB_|INDEX).*),"–"\)', formula)
        return re.sub(r'"[^"]*"|\w+|,', put_in, call[1] if call else formula)

    def _number(self, function: Function) -> int:
        return self.functions.setdefault(function.name, len(self.functions) + 1)


def _row(label: str, symbol: str, value: str, unit: Any, note: str, style: str = "") -> Any:
    cells = ("label", label), ("symbol", symbol), (f"value {style}".strip(), value)
    return element(
        "tr", "", *(element("td", *cell) for cell in cells), unit, element("td", "note", note)
    )
