"""What a user has added to a design workbook, beyond its inputs."""

import re
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from pyopenvba import ExcelFile

from xlbond.framework.cells import describe, printable
from xlbond.framework.sheets.edition import Edition
from xlbond.hosts.copies import area_of
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.imprint import (
    SheetImprint,
    changing_areas,
    drawing_count,
    fixed_cells,
    imprint_of,
)
from xlbond.xlsx.address import Area

_MOST_CELLS_NAMED = 20  # on one sheet
_ATTACHMENTS = {
    "comments": "notes or comments",
    "table": "an Excel table",
    "pivotTable": "a pivot table",
    "oleObject": "an embedded object",
    "package": "an embedded object",
}
_NOT_CODE = re.compile(r"\s*($|Attribute |Option |Rem Attribute|(End )?Sub\s*(Sheet|ThisW)?\w*$)")


def additions(book: FileBook, edition: Edition) -> list[str]:
    """Each as a phrase that names it. Formatting is not among them."""
    imprint, changing = imprint_of(edition), changing_areas(book, edition)
    templates = _templates_by_title(book, imprint)
    found: list[str] = []
    for title in book.workbook.titles:
        if template := templates.get(title):
            found += _on_sheet(book, title, template, changing)
        else:
            found.append(f"the sheet {title}")
    known = {name for sheet in imprint for name in sheet.names}
    names = (name for name in book.workbook.names() if name.casefold() not in known)
    found += [f"the defined name {name}" for name in names if not name.startswith("_xl")]
    return [printable(phrase) for phrase in (*found, *_macros(book))]


def _templates_by_title(book: FileBook, imprint: Sequence[SheetImprint]) -> dict[str, SheetImprint]:
    """A sheet may have been renamed. It is known by the names on it, or else by its text."""

    def title(template: SheetImprint) -> str | None:
        for name in template.names:
            if area := area_of(book, name):
                return area.sheet
        if same := book.workbook.title(template.title):
            return same
        heading = next(iter(template.cells))
        sheets = book.workbook.sheets.items()
        return next((at for at, sheet in sheets if heading in sheet.values.values()), None)

    return {found: template for template in imprint if (found := title(template))}


def _on_sheet(
    book: FileBook, title: str, template: SheetImprint, changing: list[Area]
) -> Iterator[str]:
    sheet, expected, own = book.workbook.sheets[title], Counter(template.cells), []
    for cell, signature in fixed_cells(book, title, changing):
        expected[signature] -= 1
        if expected[signature] < 0:
            own.append(cell)
    for cell in sorted(own)[:_MOST_CELLS_NAMED]:
        if formula := sheet.formulas.get(cell):
            yield f"the formula in {cell}: {describe('=' + formula.text)}"
        else:
            yield f"the cell {cell}: {describe(sheet.values[cell])}"
    if (more := len(own) - _MOST_CELLS_NAMED) > 0:
        yield f"{more:,} more cells on the sheet {title}"
    if (count := drawing_count(book, title) - template.drawings) > 0:
        yield f"{count} picture(s), shape(s) or chart(s) on the sheet {title}"
    kinds = {relation.kind for relation in book.workbook.package.relations(sheet.part)}
    yield from (
        f"{what} on the sheet {title}" for kind, what in _ATTACHMENTS.items() if kind in kinds
    )


def _macros(book: FileBook) -> Iterator[str]:
    package = book.workbook.package
    if "xl/vbaProject.bin" not in package:
        return
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, "copy.xlsm")).write_bytes(package.to_bytes())
        with ExcelFile(copy) as file:
            modules = file.vba_modules()
    for name, text in modules.items():
        if not name.startswith("xlbond_") and not all(map(_NOT_CODE.match, text.splitlines())):
            yield f"the macros in the module {name}"
