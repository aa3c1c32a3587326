"""A design sheet that was copied inside its workbook, which is how people do a second beam."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Generic, Protocol, TypeVar

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table
from xlbond.framework.jobs.book import Book
from xlbond.framework.sheets.layout import CalculationPage, TablesPage, WorkbookLayout
from xlbond.xlsx.address import Area, Cell


class NamedBook(Book, Protocol):
    """Where a name is asked for, Sheet!name is that sheet's own, and Sheet!A1 is those cells."""

    def local_names(self) -> dict[str, list[str]]: ...

    def area(self, name: str) -> Area: ...


Whole = TypeVar("Whole", bound=NamedBook)


class SheetCopy(Generic[Whole]):
    """The workbook as the copy sees it: its own cells, and the other sheets that all share.

    Excel gives a copy its own twin of every name on the sheet, and LibreOffice only of those that
    its formulas use. Each of the others is found by its distance from the nearest name above.
    """

    def __init__(self, whole: Whole, title: str, page: CalculationPage | TablesPage) -> None:
        self.whole, self.title, self.page = whole, title, page
        self._own = set(whole.local_names()[title])

    def names(self) -> list[str]:
        return self.whole.names()

    def local_names(self) -> dict[str, list[str]]:
        return {}

    def area(self, name: str) -> Area:
        return self.whole.area(self.resolved(name))

    def locate(self, name: str) -> str:
        return str(self.area(name))

    def read(self, name: str) -> Table:
        return self.whole.read(self.resolved(name))

    def write(self, tables: Mapping[str, Table]) -> None:
        """Results on other sheets belong to the first design, and are left alone."""
        own = {name: table for name, table in tables.items() if self.holds(name)}
        self.whole.write({self.resolved(name): table for name, table in own.items()})

    def holds(self, name: str) -> bool:
        return self.resolved(name) != name

    def resolved(self, name: str) -> str:
        if name.casefold() in self._own:
            return on_sheet(self.title, name)
        first = area_of(self.whole, name)
        pairs = [pair for pair in self._pairs if first and pair[0].sheet == first.sheet]
        if first is None or not pairs:
            return name
        was, now = max((pair for pair in pairs if pair[0].row <= first.top), default=min(pairs))
        corner = Cell(
            self.title, first.top + now.row - was.row, first.left + now.column - was.column
        )
        return corner.area(*first.shape).reference()

    @cached_property
    def _pairs(self) -> list[tuple[Cell, Cell]]:
        """Where each of its own names starts on the first sheet, and on this one."""
        both = (
            (area_of(self.whole, name), area_of(self.whole, on_sheet(self.title, name)))
            for name in self._own
        )
        return [
            (was.first, now.first) for was, now in both if was and now and now.sheet == self.title
        ]


def on_sheet(title: str, name: str) -> str:
    return "'" + title.replace("'", "''") + f"'!{name}"


def area_of(book: NamedBook, name: str) -> Area | None:
    """None if the name is missing or broken."""
    with suppress(XlbondError):
        return book.area(name)
    return None


def copied_pages(
    book: NamedBook, layout: WorkbookLayout
) -> Iterator[tuple[str, CalculationPage | TablesPage]]:
    """Each copy's title, and its page, which is known by the inputs that it has names for."""
    pages = [page for page in layout.pages if isinstance(page, CalculationPage | TablesPage)]
    for title, names in book.local_names().items():
        here = {name for name in names if name in layout.inputs and _is_a_twin(book, title, name)}
        for page in pages:
            if any(line.name in here for line in page.inputs):
                yield title, page
                break


def _is_a_twin(book: NamedBook, title: str, name: str) -> bool:
    own, first = area_of(book, on_sheet(title, name)), area_of(book, name)
    return own is not None and own.sheet == title and (first is None or first.sheet != title)
