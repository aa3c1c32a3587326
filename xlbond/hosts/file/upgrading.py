"""Carrying a design workbook's inputs into today's revision of it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, zip_longest

from xlbond.errors import XlbondError
from xlbond.framework.cells import DateNumber, Table, Value, describe, is_blank
from xlbond.framework.jobs.book import Progress, single_value
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.lines import Check, Governing, Message
from xlbond.hosts.editions import jobs_of
from xlbond.hosts.file.additions import additions
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.findings import FORMULA_TOLERANCE
from xlbond.hosts.file.judging import JOB_NOISE, JOB_TOLERANCE
from xlbond.outputs.workbook.assembly import build
from xlbond.recalculation.comparison import is_same
from xlbond.xlsx.package import Package


@dataclass(frozen=True)
class Upgrade:
    """The new workbook, and what its user should know of it. Each list holds one line an item."""

    data: bytes
    new_inputs: list[str]
    changed_results: list[str]
    left_behind: list[str]
    problems: list[str]  # why its job could not run

    def account(self) -> list[str]:
        parts = {
            "New inputs": self.new_inputs or ["none"],
            "Results that changed": self.changed_results or ["none"],
            "Not carried over": self.left_behind,
            "The analysis could not run, so its results are blank": self.problems,
        }
        return [
            line
            for heading, items in parts.items()
            if items
            for line in (f"{heading}:", *(f"  {item}" for item in items))
        ]


def upgrade(old: FileBook, edition: Edition, progress: Progress) -> Upgrade:
    """`old` is only read."""
    typed = dict(_typed_inputs(old, edition))
    new, problems = _filled(edition, typed), []
    for job in jobs_of(new):
        try:
            job.run(progress)
        except XlbondError as error:
            problems += str(error).splitlines()
    gone = [
        f"the input {name}, whose name is lost"
        for name in edition.layout.inputs
        if name not in typed
    ]
    return Upgrade(
        data=new.to_bytes(),
        new_inputs=list(_new_inputs(new, edition)),
        changed_results=list(_changed_results(old, new, edition)),
        left_behind=[*gone, *additions(old, edition)],
        problems=problems,
    )


def _typed_inputs(book: FileBook, edition: Edition) -> Iterator[tuple[str, Table]]:
    for name, line in edition.layout.inputs.items():
        try:
            area = book.area(name)
        except XlbondError:
            continue
        # A formula that only Excel can calculate gives the value that Excel saved.
        table = book.workbook.with_dates(area, book.calculation.table(area))
        table = [[_undated(value) for value in row] for row in table]
        if isinstance(line, Block):
            yield name, _trimmed(name, table, len(line.columns))
        else:
            yield name, table if area.size == 1 else [[_undated(single_value(book, name))]]


def _undated(value: Value) -> Value:
    """A date is a slip that xlbond refuses. As a plain number it would pass, so it becomes text."""
    return describe(value) if isinstance(value, DateNumber) else value


def _trimmed(name: str, table: Table, width: int) -> Table:
    if len(table[0]) > width:
        raise XlbondError(
            f"{name} has {len(table[0])} columns where it had {width}; delete those that were "
            "inserted, so that each value is carried into the right one"
        )
    used = [number for number, row in enumerate(table, 1) if not all(map(is_blank, row))]
    return table[: max(used, default=0)]


def _filled(edition: Edition, typed: Mapping[str, Table]) -> FileBook:
    """Today's workbook, with none of the starter's example left in it."""
    layout = edition.design.layout
    blanks = {
        name: [()] * len(typed.get(name, ())) for name in layout.inputs if name in layout.blocks
    }
    singles = dict.fromkeys(name for name in layout.inputs if name not in blanks)
    book = FileBook(
        Package(build(replace(edition.design, layout=layout.with_inputs(singles, blanks))))
    )
    assumed = {name: [[v]] for name, v in edition.assumed.items() if not isinstance(v, list)}
    book.write(
        {
            name: _over(book.area(name).shape, table)
            for name, table in {**assumed, **typed}.items()
            if name in layout.inputs
        }
    )
    return book


def _over(shape: tuple[int, int], table: Table) -> Table:
    """Filled out with blanks, so that the name keeps its size."""
    height, width = shape
    rows = table + [[]] * (height - len(table))
    return [row + [None] * (width - len(row)) for row in rows]


def _new_inputs(book: FileBook, edition: Edition) -> Iterator[str]:
    for name, value in edition.assumed.items():
        quantity = edition.design.layout.inputs[name].quantity
        assert quantity is not None
        held = "empty" if isinstance(value, list) else describe(value)
        yield f"{name} ({book.locate(name)}), {quantity.label}: {held}"


def _changed_results(old: FileBook, new: FileBook, edition: Edition) -> Iterator[str]:
    """Against the values that were saved, which are those that somebody may have signed."""
    layout = edition.layout
    names = [
        *layout.results,
        *(line.verdict_name for line in layout.lines if isinstance(line, Check)),
        *(line.name for line in layout.lines if isinstance(line, Message | Governing)),
        *(name for name, block in layout.blocks.items() if block.in_report and not block.quantity),
    ]
    tolerances = (JOB_TOLERANCE, JOB_NOISE) if edition.design.job else (FORMULA_TOLERANCE, 0.0)
    for name in names:
        with suppress(XlbondError):  # a name that is gone has nothing to compare
            before, after = _as_saved(old, name), [*chain(*new.read(name))]
            changes = [
                pair for pair in zip_longest(before, after) if not is_same(*pair, *tolerances)
            ]
            if changes and name in layout.blocks:
                yield f"{name}: {len(changes)} of its cells"
            elif changes:
                yield f"{name}: was {describe(changes[0][0])}, and is {describe(changes[0][1])}"


def _as_saved(book: FileBook, name: str) -> list[Value]:
    """A formula with no saved result is calculated."""
    area, workbook = book.area(name), book.workbook
    pairs = zip(area.cells(), chain(*book.calculation.table(area)), strict=True)
    return [workbook.value(at) if workbook.has_saved_result(at) else fresh for at, fresh in pairs]
