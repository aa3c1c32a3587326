"""The working under each result: the steps that the workbook's own formula goes through."""

import math
import re

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table, Value, describe
from xlbond.framework.functions import general
from xlbond.framework.functions.declaration import declared_in
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.lines import DASH, Input, Result
from xlbond.framework.sheets.twins import has_twin
from xlbond.outputs.report.values import CalculatedBook, number_of, shown, value_of
from xlbond.recalculation.tracing import trace_formula
from xlbond.steps import Symbol, Worked, steps_behind
from xlbond.steps.spelling import figures, in_numbers, in_symbols

# These only read units and divide, which the equation shows.
_UNREMARKABLE = {function.name for function in declared_in(general)}


class Working:
    """`functions` gathers those that the working refers to, each with its number."""

    def __init__(self, book: CalculatedBook, edition: Edition, functions: dict[str, int]) -> None:
        self._book, self._units, self._functions = book, edition.units, functions
        layout = edition.layout
        self._singles: dict[str, Value] = {}
        for line in (*layout.inputs.values(), *layout.results.values()):
            if isinstance(line, Input | Result):
                self._singles[line.name] = _as_symbol(book, line)
        self._on_sheets = [self._singles[name] for name in layout.results]
        self._printed: list[Value] = []

    def start_page(self) -> None:
        """A step that several results share is printed once on each page."""
        self._printed = []

    def under(self, line: Result) -> list[str]:
        value = value_of(self._book, line.name)
        if not line.formula or value == DASH or isinstance(value, CellError):
            return []
        formula = self._book.calculation.formulas.get(self._book.area(line.name).first)
        if formula is None:
            return ["Typed over: this is not calculated."]
        start = f"{line.step.symbol} = " if line.step.symbol else ""
        traced = trace_formula(formula.text, value, self._look_up)
        if traced is None or (isinstance(traced, Worked) and traced.definition is None):
            return [f"{start}{self._with_values(formula.text)}{self._citations(formula.text)}"]
        equation = traced.definition if isinstance(traced, Worked) else traced
        assert equation is not None
        steps = steps_behind(equation, self._is_shown)
        self._printed += [Symbol(each, each.step.symbol) for each in steps]
        result = f"{shown(value, line.number_format)} {line.step.unit}".strip()
        if has_twin(line, self._units) and isinstance(value, float):
            result = (
                f"{figures(value)} {line.step.unit} = {self._units.amount(value, line.step.unit)}"
            )
        last = f"{start}{_both_ways(equation)} = {result}{self._citations(formula.text)}"
        return [*map(_step_text, steps), last]

    def _look_up(self, name: str) -> Value | Table:
        if name.casefold() in self._singles:
            return self._singles[name.casefold()]
        table = self._book.read(name)
        return table if len(table) * len(table[0]) > 1 else table[0][0]

    def _is_shown(self, worked: Worked) -> bool:
        return any(
            isinstance(each, Symbol)
            and each.text == worked.step.symbol
            and math.isclose(each, worked, rel_tol=1e-9)
            for each in (*self._on_sheets, *self._printed)
        )

    def _citations(self, formula: str) -> str:
        called = dict.fromkeys(re.findall(r"XB_\w+", formula.upper()))
        cited = (n for n in called if n in catalogue.functions() and n not in _UNREMARKABLE)
        return "".join(
            f" [{self._functions.setdefault(n, len(self._functions) + 1)}]" for n in cited
        )

    def _with_values(self, formula: str) -> str:
        """For a result that is found by a search: the call itself, with its numbers put in."""

        def put_in(match: re.Match[str]) -> str:
            if match[0] not in self._singles:
                return ", " if match[0] == "," else match[0]
            value = self._singles[match[0]]
            if isinstance(value, Symbol):
                return figures(value)
            return DASH if value is None else describe(value)

        call = re.fullmatch(rf'IF\(.*?,((?:XB_|INDEX).*),"{DASH}"\)', formula)
        return re.sub(r'"[^"]*"|\w+|,', put_in, call[1] if call else formula)


def _as_symbol(book: CalculatedBook, line: Input | Result) -> Value:
    """A number under the line's symbol. Anything else stays as it is."""
    value = value_of(book, line.name)
    if value == "":
        return None  # the hidden twin of a blank
    number = number_of(book, line) if isinstance(line, Input) else value
    named = line.quantity if isinstance(line, Input) else line.step
    return Symbol(number, named.symbol or f"[{named.label}]") if type(number) is float else value


def _step_text(worked: Worked) -> str:
    step = worked.step
    equation = "" if worked.definition is None else f"{_both_ways(worked.definition)} = "
    return f"{step.label}: {step.symbol} = {equation}{figures(worked)} {step.unit}".strip()


def _both_ways(equation: float) -> str:
    return f"{in_symbols(equation)} = {in_numbers(equation)}"
