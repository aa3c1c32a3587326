"""What in a workbook can stop the add-in."""

import re
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from xlbond.errors import XlbondError
from xlbond.framework.functions.declaration import PREFIX
from xlbond.framework.sheets.twins import is_base_formula
from xlbond.hosts.editions import edition_of
from xlbond.hosts.excel.doctor.diagnosis import Diagnosis
from xlbond.hosts.excel.doctor.windows import downloaded
from xlbond.hosts.file.book import FileBook
from xlbond.outputs.vba.wrappers import ADDIN_NAME

_MANY_CALLS = 2000


def examine_workbook(path: Path, addin: Path | None) -> Iterator[Diagnosis]:
    try:
        book = FileBook.open(path)
        edition = edition_of(book)
    except XlbondError as error:
        yield Diagnosis(f"{path} cannot be read", str(error))
        return
    package, formulas = book.workbook.package, book.workbook.formulas()
    found = list(downloaded(path))
    calls = {cell: f.text for cell, f in formulas.items() if PREFIX in f.text.upper()}
    linked = {*package.external_targets()}
    linked.update(link for text in calls.values() for link in re.findall(r"'([^']+)'!", text))
    for link in sorted(unquote(link).removeprefix("file:///") for link in linked):
        target = PureWindowsPath(link)
        is_elsewhere = target.parent.name and target != PureWindowsPath(addin or "")
        if target.name.lower() == ADDIN_NAME and is_elsewhere:
            remedy = f"in Data > Edit Links, change that source to {addin or ADDIN_NAME}"
            found.append(Diagnosis(f"{path} is linked to an add-in at {link}", remedy))
    # An input's hidden twin calls Python only while text with a unit is typed in it.
    if (count := sum(not is_base_formula(text) for text in calls.values())) > _MANY_CALLS:
        remedy = "give one formula whole ranges, which costs one call to Python for them all"
        found.append(Diagnosis(f"{path} has {count:,} XB_ cells, which is slow", remedy))
    for cell, text in calls.items():
        if any(len(string) > 255 for string in text.split('"')[1::2]):
            remedy = "shorten it; a table belongs in a range of cells"
            found.append(Diagnosis(f"{path}: {cell} has text over Excel's 255 characters", remedy))
    yield from found or [Diagnosis(f"{path} has nothing that stops the add-in")]
    if edition and edition.notice:
        yield Diagnosis(f"{path}: {edition.notice}")
