"""Making a new design workbook."""

from pathlib import Path

from xlbond import catalogue
from xlbond.errors import XlbondError
from xlbond.framework.jobs.book import Progress
from xlbond.framework.quantities.systems import SI, UnitSystem, system_named
from xlbond.framework.sheets.design import Design
from xlbond.hosts.atomic import require_writable, write_atomically
from xlbond.hosts.editions import jobs_of
from xlbond.hosts.file.book import FileBook
from xlbond.outputs.workbook.assembly import build
from xlbond.xlsx.package import Package


def starter(design: Design, progress: Progress, units: UnitSystem = SI) -> bytes:
    """The workbook with its job run and every formula calculated."""
    book = FileBook(Package(build(design, units)))
    for job in jobs_of(book):
        job.run(progress)
    return book.to_bytes()


def create(kind: str, path: Path, progress: Progress, units: str = SI.name) -> None:
    design, system = catalogue.starter(kind), system_named(units)
    require_new_workbook(path)
    write_atomically(path, starter(design, progress, system))


def require_new_workbook(path: Path) -> None:
    if path.suffix.lower() != ".xlsm":
        raise XlbondError(f"{path.name} must end in .xlsm, because the workbook has macros")
    if path.exists():
        raise XlbondError(f"{path} exists already; choose another name, or delete it first")
    require_writable(path)
