"""What the ribbon and the buttons do in Excel, on Windows and macOS alike."""

import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, count
from pathlib import Path
from typing import Any

from xlbond.catalogue import FUNCTIONS
from xlbond.framework.jobs.book import Progress
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.excel.spreadsheet import ExcelSpreadsheet
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.findings import check
from xlbond.hosts.file.starters import create
from xlbond.hosts.live import failure_text, run_jobs
from xlbond.outputs import dxf, reference
from xlbond.outputs.report import page as report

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
        findings = check(copy)
    return "\n".join([f"{subject}: {len(findings) or 'OK, no'} finding(s)", *map(str, findings)])


def _export(book: Any, suffix: str) -> str:
    """Beside the workbook, and never over an earlier file, which someone may have signed."""
    with _as_it_stands(book, "Writing") as (copy, subject):
        data = report.page(copy, subject, check(copy)) if suffix == ".html" else dxf.drawing(copy)
    path = _unused(Path(book.fullname).with_suffix(suffix))
    write_atomically(path, data)
    return f"Wrote {path}"


def _unused(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem} {number}") for number in count(2))
    return next(each for each in chain([path], numbered) if not each.exists())


def _new(book: Any, detail: str) -> str:
    """`detail` is the kind, then the path if Excel could ask for one."""
    kind, _, chosen = detail.partition(" ")
    path = Path(chosen) if chosen else _unused(Path.home() / "Documents" / f"{kind}.xlsm")
    with _status_bar(book.app) as progress:
        create(kind, path, progress)
    book.app.books.open(str(path))
    return ""


def _help(_: Any, formula: str) -> str:
    """Help on the functions in the selected cell, or else on them all."""
    used = [name for name in re.findall(r"\w+", formula.upper()) if name in FUNCTIONS]
    pages = [reference.help_text(FUNCTIONS[name]) for name in dict.fromkeys(used or FUNCTIONS)]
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
    "new": _new,
    "help": _help,
    "show": lambda book, text: text,
}
