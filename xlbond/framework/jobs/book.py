"""All that a job may ask of a workbook, whichever host holds it."""

from collections.abc import Callable, Mapping
from typing import Protocol, TypeAlias

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, Value

# Told what is being done, and the share of the job that is finished.
Progress: TypeAlias = Callable[[str, float], None]


class Book(Protocol):
    def names(self) -> list[str]:
        """The workbook-level defined names, in lower case."""

    def locate(self, name: str) -> str:
        """Where the name points, for a message."""

    def read(self, name: str) -> Table:
        """The calculated values of the name's cells."""

    def write(self, tables: Mapping[str, Table]) -> None:
        """Put each table at the top left of its name, and fit the name to it.

        Text stays text. If a table would cover a formula or somebody's cell, none is written.
        """


def single_value(book: Book, name: str) -> Value:
    """The value of a name that should stand for one cell."""
    first, *others = (value for row in book.read(name) for value in row)
    # A merged cell's name covers its blank companions too.
    if any(value is not None for value in others):
        raise XlbondError(
            f"{name} covers the range {book.locate(name)}; point it at one cell in "
            "Formulas > Name Manager"
        )
    return first
