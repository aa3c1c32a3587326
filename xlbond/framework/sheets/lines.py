"""The lines of a calculation sheet. Each value is a workbook-level defined name."""

from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from xlbond.framework.cells import Value
from xlbond.framework.functions.declaration import Argument


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Remark:
    text: str


@dataclass(frozen=True)
class Input:
    argument: Argument
    symbol: str
    value: Value
    note: str = ""
    number_format: str = "General"

    @classmethod
    def like(
        cls, argument: Argument, name: str, label: str, symbol: str, value: Value, note: str = ""
    ) -> "Input":
        """An input that goes to a function's argument, and so has its unit and its limits."""
        return cls(replace(argument, name=name, help=label), symbol, value, note)


@dataclass(frozen=True)
class Result:
    """A formula's result or, with no formula, a value that the button writes.

    `equation` is what the formula works out, in Excel's syntax over other lines' names. The
    report shows it with the numbers put in, after checking that it gives this result.
    """

    name: str
    label: str
    symbol: str
    unit: str
    note: str = ""
    number_format: str = "0.000"
    formula: str = ""
    equation: str = ""
    when: str = ""  # a condition without which the line shows a dash
    needs_run: bool = True  # whether it is out of date once a job's input changes
    working: tuple[tuple[str, str, str], ...] = ()  # steps to the equation: name, symbol, equation


@dataclass(frozen=True)
class Group:
    """Results that one function gives as a column."""

    name: str
    formula: str
    results: tuple[Result, ...]

    @property
    def lines(self) -> list[Result]:
        return [
            replace(result, formula=f"INDEX({self.formula},{row},1)")
            for row, result in enumerate(self.results, 1)
        ]


@dataclass(frozen=True)
class Message:
    """A sentence that the button writes, or that a formula makes."""

    name: str
    formula: str = ""
    lines: int = 1


@dataclass(frozen=True)
class Check:
    """Defines NAME_utilisation, and NAME_verdict, which is OK up to a utilisation of 1."""

    name: str
    label: str
    utilisation: str
    note: str
    when: str = ""

    @classmethod
    def of(
        cls, name: str, label: str, demand: str, capacity: str, unit: str, note: str, when: str = ""
    ) -> "Check":
        return cls(name, label, f'XB_CHECK_RATIO({demand},{capacity},"{unit}")', note, when)

    @property
    def result(self) -> Result:
        name = f"{self.name}_utilisation"
        return Result(
            name,
            self.label,
            "",
            "",
            self.note,
            "0.00",
            self.utilisation,
            "",
            self.when,
        )


@dataclass(frozen=True)
class Governing:
    """Names the check with the largest utilisation among those just above."""

    name: str


class Axis(NamedTuple):
    title: str
    number_format: str = "General"
    logarithmic: bool = False


class Series(NamedTuple):
    """`x` and `y` are each a table's name and a column of it, counted from 0.

    One with no label is not drawn, and only sets the reach of the axes.
    """

    label: str
    x: tuple[str, int]
    y: tuple[str, int]
    secondary: bool = False
    markers: bool = False

    @classmethod
    def of(cls, label: str, table: str, y: int = 1, x: int = 0) -> "Series":
        return cls(label, (table, x), (table, y))


class Chart(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    second_y: Axis | None = None


@dataclass(frozen=True)
class Charts:
    """Side by side. A square one is a plan, drawn to scale."""

    charts: tuple[Chart, ...]
    square: bool = False


Line: TypeAlias = Heading | Remark | Input | Result | Group | Message | Check | Governing | Charts
