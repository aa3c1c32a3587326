"""What the ribbon and the buttons do in Excel, on Windows and macOS alike."""

import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from xlbond import catalogue
from xlbond.framework.jobs.book import Progress
from xlbond.hosts.atomic import unused_path, write_atomically
from xlbond.hosts.editions import edition_of, required_edition
from xlbond.hosts.excel.spreadsheet import ExcelSpreadsheet
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.exports import drawing, report
from xlbond.hosts.file.findings import check
from xlbond.hosts.file.starters import create
from xlbond.hosts.file.upgrading import upgrade
from xlbond.hosts.live import failure_text, run_jobs
from xlbond.outputs import reference

_MOST_DIALOG_LINES = 30


def perform(book: Any, action: str, detail: str = "") -> None:
    """`book` is an xlwings Book. Whatever goes wrong is shown in Excel."""
    app = book.app
    try:
        text = _ACTIONS[action](book, detail)
    except Exception as error:
        app.alert(failure_text(error), title="xlbond", mode="critical")
    else:
        _show(app, text)


def _run(book: Any, _: str) -> str:
    # In manual mode an input that is a formula could be stale, and so could the verdicts.
    book.app.calculate()
    with _status_bar(book.app) as progress:
        summary = run_jobs(ExcelSpreadsheet(book), progress)
    book.app.calculate()
    return "\n".join(summary) or "Calculated. This workbook has no analysis to run."


@contextmanager
def _as_it_stands(book: Any, task: str) -> Iterator[tuple[FileBook, str]]:
    """Through a copy, so that nothing of the user's is saved; and what to call it."""
    with _status_bar(book.app) as progress, tempfile.TemporaryDirectory() as folder:
        progress(task, 0.0)
        if hasattr(book.api, "SaveCopyAs"):
            path = Path(folder, "copy" + (Path(book.name).suffix or ".xlsx"))
            book.api.SaveCopyAs(str(path))
            yield FileBook.open(path), book.name
        else:
            yield FileBook.open(Path(book.fullname)), f"{book.name}, as last saved"


def _check(book: Any, _: str) -> str:
    with _as_it_stands(book, "Checking") as (copy, subject):
        findings, edition = check(copy), edition_of(copy)
    lines = [f"{subject}: {len(findings) or 'OK, no'} finding(s)", *map(str, findings)]
    if edition and not edition.is_current:
        lines.append("There is a newer revision of this workbook. The Upgrade button makes it.")
    return "\n".join(lines)


def _export(book: Any, suffix: str) -> str:
    """Beside the workbook, and never over an earlier file, which someone may have signed."""
    with _as_it_stands(book, "Writing") as (copy, subject):
        data = report(copy, subject, check(copy)) if suffix == ".html" else drawing(copy)
    path = unused_path(Path(book.fullname).with_suffix(suffix))
    write_atomically(path, data)
    return f"Wrote {path}"


def _upgrade(book: Any, _: str) -> str:
    """Always into a new file, because the old one is open."""
    with _as_it_stands(book, "Upgrading") as (copy, subject):
        edition = required_edition(copy, "there is nothing to upgrade")
        if edition.is_current:
            return f"{subject} is already the latest revision, {edition.revision}."
        with _status_bar(book.app) as progress:
            upgraded = upgrade(copy, edition, progress)
    old = Path(book.fullname)
    path = unused_path(old.with_name(f"{old.stem} (revision {edition.design.revision}).xlsm"))
    write_atomically(path, upgraded.data)
    book.app.books.open(str(path))
    return "\n".join([f"Wrote {path} from {subject}, which is unchanged.", *upgraded.account()])


def _new(book: Any, detail: str) -> str:
    """`detail` is the kind, then the path if Excel could ask for one."""
    kind, _, chosen = detail.partition(" ")
    path = Path(chosen) if chosen else unused_path(Path.home() / "Documents" / f"{kind}.xlsm")
    with _status_bar(book.app) as progress:
        create(kind, path, progress)
    book.app.books.open(str(path))
    return ""


def _help(_: Any, formula: str) -> str:
    """Help on the functions in the selected cell, or else on them all."""
    used = [name for name in re.findall(r"\w+", formula.upper()) if name in catalogue.functions()]
    pages = [
        reference.help_text(catalogue.functions()[name])
        for name in dict.fromkeys(used or catalogue.functions())
    ]
    return "\n\n\n".join(pages if used else [reference.listing(), *pages])


def _show(app: Any, text: str) -> None:
    lines = text.splitlines()
    if len(lines) > _MOST_DIALOG_LINES:
        cells = app.books.add().sheets[0].range(f"A1:A{len(lines)}")
        cells.value = [[f"'{line}"] for line in lines]
        cells.font.name = "Courier New"
    elif lines:
        app.alert(text, title="xlbond", mode="info")


@contextmanager
def _status_bar(app: Any) -> Iterator[Progress]:
    def show(task: str, done: float) -> None:
        app.status_bar = f"xlbond: {task} ({done:.0%})"

    try:
        yield show
    finally:
        app.status_bar = False


_ACTIONS: dict[str, Callable[[Any, str], str]] = {
    "run": _run,
    "check": _check,
    "report": lambda book, _: _export(book, ".html"),
    "dxf": lambda book, _: _export(book, ".dxf"),
    "upgrade": _upgrade,
    "new": _new,
    "help": _help,
    "show": lambda book, text: text,
}
