"""The queries about the arguments of the user's own XB_ formulas."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product, zip_longest

from xlbond import catalogue
from xlbond.framework.cells import Table, Value
from xlbond.framework.finding import Finding
from xlbond.framework.functions.declaration import Function
from xlbond.framework.quantities.systems import PLAIN
from xlbond.framework.quantities.tables import Rows
from xlbond.framework.queries.asking import Asker, Given, labels_in
from xlbond.framework.queries.relation import InputRelation
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.judging.wording import finding_at
from xlbond.xlsx.address import Cell

_LARGEST_GRID = 10_000  # of results; beyond it a grid is followed along two of its edges


def queries(book: FileBook, template: set[Cell]) -> Iterator[Finding]:
    """The first for each cell. A design workbook's own formulas are judged by their inputs."""
    asked = {*template, *book.calculation.errors}  # an error has its own finding
    for cell, function, given in book.calculation.calls:
        if cell in asked or _is_plainly_usual(function, given):
            continue
        if query := next(queries_about(function, given), ""):
            asked.add(cell)
            yield finding_at(cell, "check_input", f"{function.name}: {query}")


def queries_about(function: Function, given: Sequence[Value | Table]) -> Iterator[str]:
    if len(given) > len(function.arguments):
        return
    singles = [
        Given(argument, _unwrapped(value))
        for argument, value in zip_longest(function.arguments, given)
    ]
    ranges = {
        at: value
        for at, (argument, value) in enumerate(singles)
        if isinstance(value, list) and not argument.kind.takes_whole(value)
    }
    yield from _ambiguous(singles, ranges)
    for row, column in _places(list(ranges.values())):
        for at, table in ranges.items():
            singles[at] = singles[at]._replace(
                value=table[row % len(table)][column % len(table[0])]
            )
        asker = Asker(singles, _relations(function.name), PLAIN)
        for argument, value in singles:
            if query := asker.query(argument, value):
                yield f"{argument.name}: {query}"


@cache
def _relations(name: str) -> list[InputRelation]:
    """Those of the function's subject that its arguments are enough for."""
    subject, function = catalogue.subject_of(name), catalogue.function_named(name)
    if subject is None or function is None:
        return []
    labels = {label for argument in function.arguments for label in labels_in(argument.quantity)}
    return [relation for relation in subject.relations if relation.applies_among(labels)]


def _is_plainly_usual(function: Function, given: Sequence[Value | Table]) -> bool:
    """A quick look, because a workbook may have many thousands of calls."""
    if catalogue.subject_of(function.name) is None:
        return True
    for argument, value in zip(function.arguments, given, strict=False):
        usual = argument.quantity.usual
        if type(value) is not float or (usual and usual.doubt(value)):
            return False
    return not _relations(function.name)


def _unwrapped(value: Value | Table) -> Value | Table:
    return value[0][0] if isinstance(value, list) and len(value) == len(value[0]) == 1 else value


def _places(ranges: list[Table]) -> list[tuple[int, int]]:
    height = max((len(table) for table in ranges), default=1)
    width = max((len(table[0]) for table in ranges), default=1)
    has_a_block = any(min(len(table), len(table[0])) > 1 for table in ranges)
    if has_a_block or height * width <= _LARGEST_GRID:
        return list(product(range(height), range(width)))
    return [*((row, 0) for row in range(height)), *((0, column) for column in range(width))]


def _ambiguous(given: Sequence[Given], ranges: dict[int, Table]) -> Iterator[str]:
    """A table beside a column of its own height looks like one row for each result."""
    for at, (argument, table) in enumerate(given):
        kind = argument.kind
        if (
            isinstance(kind, Rows)
            and kind.one_cell_from
            and isinstance(table, list)
            and at not in ranges
        ):
            for beside, column in ranges.items():
                if len(column) == len(table) > 1:
                    yield (
                        f"{argument.name} and {given[beside].argument.name} both have {len(table)} "
                        f"rows, but every result gets all of {argument.name}. For one row each, "
                        f"give {argument.name} through {kind.one_cell_from}. For all of them, lay "
                        "the other range out as a row."
                    )
