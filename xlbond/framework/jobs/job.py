"""A job's declaration, and running it on a workbook."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

from xlbond.errors import InputError, XlbondError
from xlbond.framework.cells import Table, Value
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.jobs.book import Book, Progress


@dataclass(frozen=True)
class Outcome:
    values: dict[str, Value]
    tables: dict[str, Table]
    summary: list[str]


@dataclass(frozen=True)
class Job:
    """Inputs and results are defined names. `headline` results are what `check` works out again."""

    kind: str
    inputs: tuple[Argument, ...]
    headline: tuple[str, ...]
    calculate: Callable[[Mapping[str, Any], Progress], Outcome]

    @property
    def record(self) -> str:
        """The table of each input's name and the value it had in the last run."""
        return f"{self.kind}_run_inputs"

    @property
    def version_name(self) -> str:
        return f"{self.kind}_run_version"

    def argument(self, name: str) -> Argument:
        return next(each for each in self.inputs if each.name == name)

    def copy_name(self, table: Argument) -> str:
        """Where a table of inputs is kept as it was in the last run."""
        return f"{self.kind}_run_{table.name.partition('_')[2]}"

    @property
    def tables(self) -> list[Argument]:
        return [argument for argument in self.inputs if argument.kind.is_table]

    def run(self, book: Book, progress: Progress) -> Outcome:
        typed = self._typed_inputs(book)
        # The workbook compares these rows with its inputs, so their order is the workbook's.
        record: Table = [[row[0], typed.get(str(row[0]))] for row in book.read(self.record)]
        outcome = self._solve(book, typed, progress)
        tables = {name: [[value]] for name, value in outcome.values.items()} | outcome.tables
        # Last, so that a write that is cut off does not read as up to date.
        tables |= {self.copy_name(table): typed[table.name] for table in self.tables}
        book.write(tables | {self.record: record, self.version_name: [[version("xlbond")]]})
        return outcome

    def rehearse(self, book: Book) -> Outcome:
        """The outcome of a run, with nothing written."""
        return self._solve(book, self._typed_inputs(book), lambda task, done: None)

    def read_inputs(self, book: Book) -> dict[str, Any]:
        return self._read(book, self._typed_inputs(book))

    def changed_inputs(self, book: Book) -> list[str]:
        used: dict[str, Any] = {str(row[0]): row[-1] for row in book.read(self.record)}
        used |= {table.name: book.read(self.copy_name(table)) for table in self.tables}
        typed = self._typed_inputs(book)
        return [name for name, value in typed.items() if not _is_unchanged(value, used.get(name))]

    def _typed_inputs(self, book: Book) -> dict[str, Any]:
        return {argument.name: typed_input(book, argument) for argument in self.inputs}

    def _read(self, book: Book, typed: Mapping[str, Any]) -> dict[str, Any]:
        """Every bad input is reported at once, so that one round of corrections is enough."""
        inputs, problems = {}, []
        for argument in self.inputs:
            try:
                inputs[argument.name] = read_input(argument, typed[argument.name])
            except InputError as error:
                problems.append(self._located(book, error))
        if problems:
            raise XlbondError("\n".join(problems))
        return inputs

    def _solve(self, book: Book, typed: Mapping[str, Any], progress: Progress) -> Outcome:
        inputs = self._read(book, typed)
        try:
            return self.calculate(inputs, progress)
        except InputError as error:
            raise XlbondError(self._located(book, error)) from error

    def _located(self, book: Book, error: InputError) -> str:
        """The mechanics say `thickness` where the workbook says `slab_thickness`."""
        subject, space, part = error.argument.partition(" ")
        for argument in self.inputs:
            if subject in (argument.name, argument.name.partition("_")[2]):
                place = book.locate(argument.name)
                return f"{argument.name} ({place}){space}{part} {error.problem}"
        return str(error)


def padded(rows: Table, height: int, width: int) -> Table:
    """Always the same size, so that a chart's range or the table below holds in every run."""
    blank: list[Value] = [None] * width
    return rows[:height] + [blank] * (height - len(rows))


def typed_input(book: Book, argument: Argument) -> Value | Table:
    return book.read(argument.name) if argument.kind.is_table else single_value(book, argument.name)


def read_input(argument: Argument, typed: Value | Table) -> Any:
    return argument.read_table(typed) if isinstance(typed, list) else argument.read(typed)


def single_value(book: Book, name: str) -> Value:
    first, *others = (value for row in book.read(name) for value in row)
    # A merged cell's name covers its blank companions too.
    if any(value is not None for value in others):
        raise XlbondError(
            f"{name} covers the range {book.locate(name)}; point it at one cell in "
            "Formulas > Name Manager"
        )
    return first


def _is_unchanged(now: Any, then: Any) -> bool:
    """As the workbook's own comparison sees it: to 15 digits, and in any letter case."""
    if isinstance(now, list):
        return len(now) == len(then) and all(map(_is_unchanged, now, then))
    if isinstance(now, float) and isinstance(then, float):
        return f"{now:.15g}" == f"{then:.15g}"
    if isinstance(now, str) or isinstance(then, str):
        return str(now or "").casefold() == str(then or "").casefold()
    return now == then
