"""Running a job on a workbook of any revision, in any host."""

from collections.abc import Mapping
from importlib.metadata import version
from typing import Any

from xlbond.errors import InputError, XlbondError
from xlbond.framework.cells import Table, Value
from xlbond.framework.jobs.book import Book, Progress, single_value
from xlbond.framework.jobs.job import Job, Outcome
from xlbond.framework.quantities.quantity import Argument
from xlbond.framework.sheets.edition import Edition


class BookJob:
    """An input that the workbook's revision lacks is assumed, and such a result is left out."""

    def __init__(self, job: Job[Any], book: Book, edition: Edition) -> None:
        self.job, self.book, self._edition = job, book, edition

    @property
    def headline(self) -> list[str]:
        return [name for name in self.job.headline if name in self._edition.layout.names]

    def run(self, progress: Progress) -> Outcome:
        job, typed = self.job, self._typed_inputs()
        # The workbook compares these rows with its inputs, so their order is the workbook's.
        record: Table = [
            [row[0], typed.get(str(row[0]))] for row in self.book.read(job.record_name)
        ]
        outcome = self._solve(typed, progress)
        tables = {name: [[value]] for name, value in outcome.values.items()} | outcome.tables
        # Last, so that a write that is cut off does not read as up to date.
        tables |= {job.copy_name(name): typed[name] for name in self._table_names}
        self.book.write(tables | {job.record_name: record, job.version_name: [[version("xlbond")]]})
        return outcome

    def rehearse(self) -> Outcome:
        """The outcome of a run, with nothing written."""
        return self._solve(self._typed_inputs(), lambda task, done: None)

    def read_inputs(self) -> Any:
        """The job's record of inputs."""
        return self._read(self._typed_inputs())

    def changed_inputs(self) -> list[str]:
        """The names of those that differ from the last run's."""
        read = self.book.read
        used: dict[str, Any] = {str(row[0]): row[-1] for row in read(self.job.record_name)}
        used |= {name: read(self.job.copy_name(name)) for name in self._table_names}
        typed = self._typed_inputs()
        return [name for name, value in typed.items() if not _is_unchanged(value, used.get(name))]

    @property
    def _own_inputs(self) -> list[Argument]:
        return [each for each in self.job.inputs if each.name not in self._edition.assumed]

    @property
    def _table_names(self) -> list[str]:
        return [each.name for each in self._own_inputs if each.kind.is_table]

    def _typed_inputs(self) -> dict[str, Any]:
        def typed(argument: Argument) -> Value | Table:
            if argument.kind.is_table:
                return self.book.read(argument.name)
            return single_value(self.book, argument.name)

        return {argument.name: typed(argument) for argument in self._own_inputs}

    def _read(self, typed: Mapping[str, Any]) -> Any:
        """Every bad input is reported at once, so that one round of corrections is enough."""
        given = {**self._edition.assumed, **typed}
        values, problems = [], []
        for argument in self.job.inputs:
            try:
                values.append(argument.read(given[argument.name]))
            except InputError as error:
                problems.append(self._located(error))
        if problems:
            raise XlbondError("\n".join(problems))
        return self.job.form.fill(values)

    def _solve(self, typed: Mapping[str, Any], progress: Progress) -> Outcome:
        inputs = self._read(typed)
        try:
            outcome = self.job.calculate(inputs, progress)
        except InputError as error:
            raise XlbondError(self._located(error)) from error
        return outcome if self._edition.is_current else self._as_far_as_shown(outcome)

    def _as_far_as_shown(self, outcome: Outcome) -> Outcome:
        """Without the results, and the columns of tables, that came in later revisions."""
        layout = self._edition.layout

        def narrowed(name: str, table: Table) -> Table:
            block = layout.blocks.get(name)
            return [row[: len(block.columns)] for row in table] if block else table

        return Outcome(
            {name: value for name, value in outcome.values.items() if name in layout.names},
            {name: narrowed(name, t) for name, t in outcome.tables.items() if name in layout.names},
            outcome.summary,
        )

    def _located(self, error: InputError) -> str:
        """The mechanics say `thickness` where the workbook says `slab_thickness`."""
        subject, space, part = error.argument.partition(" ")
        for argument in self.job.inputs:
            if subject in (argument.name, argument.name.partition("_")[2]):
                is_assumed = argument.name in self._edition.assumed
                place = (
                    "new; run `xlbond upgrade`" if is_assumed else self.book.locate(argument.name)
                )
                return f"{argument.name} ({place}){space}{part} {error.problem}"
        return str(error)


def _is_unchanged(now: Any, then: Any) -> bool:
    """As the workbook's own comparison sees it: to 15 digits, and in any letter case."""
    if isinstance(now, list):
        return len(now) == len(then) and all(map(_is_unchanged, now, then))
    if isinstance(now, float) and isinstance(then, float):
        return f"{now:.15g}" == f"{then:.15g}"
    if isinstance(now, str) or isinstance(then, str):
        return str(now or "").casefold() == str(then or "").casefold()
    return now == then
