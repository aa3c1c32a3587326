"""A workbook that is open in a spreadsheet program, as jobs see it."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, ExitStack
from functools import cached_property
from typing import Protocol

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, Value
from xlbond.framework.jobs.book import Progress
from xlbond.hosts import placement
from xlbond.hosts.editions import jobs_of, summary_of
from xlbond.xlsx.address import Area, Cell, parse_area, split_sheet


class Spreadsheet(Protocol):
    """The few things that each program is asked to do. Cells always cross as whole blocks."""

    def definitions(self) -> dict[str, str]:
        """What each name stands for, as in 'My sheet'!$A$1:$B$2. A sheet's own is Sheet!name."""

    def values(self, area: Area) -> Table: ...

    def formula_cells(self, area: Area) -> set[Cell]: ...

    def put(self, area: Area, table: Table) -> None:
        """Text stays text."""

    def redefine(self, name: str, area: Area) -> None: ...

    def held_still(self) -> AbstractContextManager[None]:
        """No calculation or drawing inside; the user's settings come back whatever happens."""


class LiveBook:
    """Wherever a name is asked for, Sheet!name is that sheet's own, and Sheet!A1 is those cells."""

    def __init__(self, spreadsheet: Spreadsheet) -> None:
        self._spreadsheet = spreadsheet

    @cached_property
    def _definitions(self) -> dict[tuple[str | None, str], str]:
        return {_key(name): text for name, text in self._spreadsheet.definitions().items()}

    def names(self) -> list[str]:
        return [name for sheet, name in self._definitions if sheet is None]

    def local_names(self) -> dict[str, list[str]]:
        names: dict[str, list[str]] = {}
        for sheet, name in self._definitions:
            if sheet is not None:
                names.setdefault(sheet, []).append(name)
        return names

    def locate(self, name: str) -> str:
        return str(self.area(name))

    def read(self, name: str) -> Table:
        return self._spreadsheet.values(self.area(name))

    def write(self, tables: Mapping[str, Table]) -> None:
        changes = [self._change(name, table) for name, table in tables.items()]
        with self._spreadsheet.held_still(), ExitStack() as undo:
            for change in changes:
                change(undo)
            undo.pop_all()
        del self._definitions

    def area(self, name: str) -> Area:
        typed_sheet, rest = split_sheet(name)
        if typed_sheet and (address := parse_area(typed_sheet, rest)):
            return address
        if (definition := self._definitions.get(_key(name))) is None:
            raise placement.no_such_name(name, self.names())
        sheet, cells = split_sheet(definition)
        is_here = sheet is not None and "[" not in sheet and sheet != "#REF"
        area = parse_area(sheet, cells) if sheet and is_here else None
        return placement.require_block(name, definition, area)

    def _change(self, name: str, table: Table) -> Callable[[ExitStack], None]:
        """Checks now, and gives the step that writes and registers its own reversal."""
        spreadsheet, old = self._spreadsheet, self.area(name)
        new = placement.fitted(name, old, table)
        both = old.first.area(*map(max, old.shape, new.shape))
        formulas = spreadsheet.formula_cells(both)
        before = _by_cell(both, spreadsheet.values(both))
        placement.require_room(
            name, old, new, formulas.__contains__, lambda cell: before[cell] is not None
        )
        after = _by_cell(new, table)

        def change(undo: ExitStack) -> None:
            for area in [new] if new == both else dict.fromkeys([old, new]):
                spreadsheet.put(area, [[after.get(cell) for cell in row] for row in area.rows()])
                earlier = [[before[cell] for cell in row] for row in area.rows()]
                undo.callback(spreadsheet.put, area, earlier)
            if new != old and _key(name) in self._definitions:
                spreadsheet.redefine(name, new)
                undo.callback(spreadsheet.redefine, name, old)

        return change


def run_jobs(spreadsheet: Spreadsheet, progress: Progress) -> list[str]:
    """What the Run button does. Gives the summary's lines."""
    jobs = jobs_of(LiveBook(spreadsheet))
    return [line for job in jobs for line in summary_of(job, job.run(progress))]


def failure_text(error: Exception) -> str:
    """For a dialog, where a traceback would not help."""
    if isinstance(error, XlbondError):
        return str(error)
    return (
        f"The run failed ({type(error).__name__}: {error}). Check that no sheet is protected and "
        "no cell is being edited; `xlbond run` on the saved file shows more."
    )


def _key(name: str) -> tuple[str | None, str]:
    sheet, bare = split_sheet(name)
    return sheet, bare.casefold()


def _by_cell(area: Area, table: Table) -> dict[Cell, Value]:
    return dict(zip(area.cells(), (value for row in table for value in row), strict=True))
