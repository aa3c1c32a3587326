"""The starter workbooks, by kind."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from xlbond.beam.sheets import design as beam
from xlbond.bond.sheets import design as bond
from xlbond.crack.sheets import design as crack
from xlbond.errors import XlbondError
from xlbond.framework.cells import describe
from xlbond.framework.jobs.book import Progress
from xlbond.framework.jobs.registry import jobs_of
from xlbond.hosts.atomic import require_writable, write_atomically
from xlbond.hosts.file.book import FileBook
from xlbond.outputs.workbook.assembly import build
from xlbond.slab.sheets import design as slab
from xlbond.xlsx.package import Package

DESIGNS = {
    "bond": bond.DESIGN,
    "crack": crack.DESIGN,
    "beam": beam.DESIGN,
    "slab": slab.DESIGN,
    "slab-opening": slab.OPENING,
}
BUILDERS: dict[str, Callable[[], bytes]] = {
    kind: partial(build, design) for kind, design in DESIGNS.items()
}


def starter(kind: str, progress: Progress) -> bytes:
    """The workbook with its jobs run and every formula calculated."""
    book = FileBook(Package(BUILDERS[kind]()))
    for job in jobs_of(book):
        job.run(book, progress)
    return book.to_bytes()


def create(kind: str, path: Path, progress: Progress) -> None:
    if kind.lower() not in BUILDERS:
        raise XlbondError(f"there is no workbook {describe(kind)}; choose {', '.join(BUILDERS)}")
    if path.suffix.lower() != ".xlsm":
        raise XlbondError(f"{path.name} must end in .xlsm, because the workbook has macros")
    if path.exists():
        raise XlbondError(f"{path} exists already; choose another name, or delete it first")
    require_writable(path)
    write_atomically(path, starter(kind.lower(), progress))
