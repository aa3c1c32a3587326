"""What a design workbook holds, page by page. The workbook and its report are both made from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeAlias

from xlbond.framework.cells import Value
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.jobs.job import Job
from xlbond.framework.quantities.tables import Rows
from xlbond.framework.sheets.lines import Chart, Input, Line


class Column(NamedTuple):
    """Filled by `values`, by a formula in which {0} is the row's first cell, or as its table."""

    heading: str
    unit: str = ""
    number_format: str = "General"
    formula: str = ""
    values: Sequence[Value] = ()
    wide: bool = False
    scale: float = 1  # on the table's formula


@dataclass(frozen=True)
class Block:
    """A table. One with an `argument` is an input; one with no height grows as its job needs."""

    name: str
    title: str
    columns: tuple[Column, ...]
    height: int = 0
    formula: str = ""
    note: str = ""
    argument: Argument | None = None
    rows: Sequence[Sequence[Value]] = ()
    in_report: bool = False

    @classmethod
    def input(
        cls, argument: Argument, height: int, rows: Sequence[Sequence[Value]] = (), note: str = ""
    ) -> "Block":
        kind = argument.kind
        parts = kind.columns if isinstance(kind, Rows) else (argument,)
        columns = tuple(
            Column(
                part.help
                + ("" if part.required or part is argument else f" (blank: {part.if_omitted})"),
                part.kind.unit,
            )
            for part in parts
        )
        return cls(argument.name, argument.help, columns, height, "", note, argument, rows, True)


class HeatMap(NamedTuple):
    name: str
    title: str
    number_format: str
    low: str
    high: str
    diverging: bool = False

    @classmethod
    def signed(cls, name: str, title: str, number_format: str) -> "HeatMap":
        """Zero is neutral, and equal values of either sign are equally strong."""
        reach = f"MAX(MAX({name}),-MIN({name}))"
        return cls(name, title, number_format, f"-{reach}", reach, diverging=True)


@dataclass(frozen=True)
class Calculation:
    name: str
    title: str
    lines: Sequence[Line]
    shows_run: bool = False


@dataclass(frozen=True)
class Tables:
    """Each band is a row of blocks. Blocks that grow belong in the last."""

    name: str
    title: str
    bands: Sequence[Sequence[Block]]
    shows_run: bool = False


@dataclass(frozen=True)
class Plans:
    name: str
    title: str
    maps: Sequence[HeatMap]
    chart: Chart | None = None
    spans: tuple[str, str] = ("slab_span_x", "slab_span_y")


Page: TypeAlias = Calculation | Tables | Plans


@dataclass(frozen=True)
class Design:
    """`marker` is a name that only this kind of workbook has."""

    title: str
    marker: str
    job: Job | None
    pages: Sequence[Page]
    limits: Sequence[str]
    sources: Sequence[str]
    job_method: str = ""  # what the Run button does

    def filled(self, **values: Any) -> "Design":
        """With other values in some of its inputs, which for a table are its rows."""

        def line(each: Line) -> Line:
            if isinstance(each, Input) and each.argument.name in values:
                return replace(each, value=values.pop(each.argument.name))
            return each

        def page(each: Page) -> Page:
            if isinstance(each, Calculation):
                return replace(each, lines=[*map(line, each.lines)])
            if isinstance(each, Tables):
                return replace(
                    each,
                    bands=[
                        [replace(b, rows=values.pop(b.name, b.rows)) for b in band]
                        for band in each.bands
                    ],
                )
            return each

        pages = [*map(page, self.pages)]
        assert not values, values
        return replace(self, pages=pages)
