"""Which jobs a workbook carries."""

from xlbond.crack.job.analysis import CRACK
from xlbond.errors import XlbondError
from xlbond.framework.cells import describe
from xlbond.framework.jobs.book import Book
from xlbond.framework.jobs.job import Job, single_value
from xlbond.slab.job import SLAB

FORMAT_NAME = "xlbond_format"
FORMAT = 1
FORMULAS_NAME = "xlbond_formulas"  # lists the names that the template filled with formulas
JOBS = (CRACK, SLAB)


def is_design_workbook(book: Book) -> bool:
    """Whether it came from `xlbond new`. One from a later release is refused."""
    names = book.names()
    if FORMAT_NAME not in names and not any(job.record in names for job in JOBS):
        return False
    saved = single_value(book, FORMAT_NAME)
    if saved != FORMAT:
        raise XlbondError(
            f"{FORMAT_NAME} ({book.locate(FORMAT_NAME)}) is {describe(saved)}, but this xlbond "
            f"reads format {FORMAT}; upgrade xlbond, or restore the cell if it was typed over"
        )
    return True


def jobs_of(book: Book) -> list[Job]:
    if not is_design_workbook(book):
        return []
    names = set(book.names())
    # Any one of these will do, so that a deleted name is reported instead of hiding the job.
    return [job for job in JOBS if names & {job.record, job.version_name, *job.headline}]
