"""Which design a workbook is, which revision of it, and so which jobs it carries."""

from xlbond import catalogue
from xlbond.errors import XlbondError
from xlbond.framework.cells import describe
from xlbond.framework.jobs.book import Book, single_value
from xlbond.framework.jobs.job import RECORD_SUFFIX, Outcome
from xlbond.framework.jobs.running import BookJob
from xlbond.framework.quantities.systems import PLAIN, SYSTEMS, UnitSystem
from xlbond.framework.sheets.design import (
    DESIGN_NAME,
    FORMAT,
    FORMAT_NAME,
    REVISION_NAME,
    UNITS_NAME,
    Design,
)
from xlbond.framework.sheets.edition import Edition
from xlbond.hosts.copies import NamedBook, SheetCopy, copied_pages

_UNRECORDED = 1  # the format, and so the revision, of a workbook that does not say what it is


def is_design_workbook(book: Book) -> bool:
    """Whether it came from `xlbond new`. One from a later release is refused."""
    names = set(book.names())
    # A job's record will do too, so that a deleted name is reported instead of hiding the job.
    if FORMAT_NAME not in names and not _kinds_of_job(names):
        return False
    _recorded_number(book, FORMAT_NAME, FORMAT, "reads formats")
    return True


def edition_of(book: Book) -> Edition | None:
    if not is_design_workbook(book):
        return None
    if single_value(book, FORMAT_NAME) == _UNRECORDED and DESIGN_NAME not in book.names():
        return _first_edition(set(book.names()))
    design = _recorded_design(book)
    limit = f"knows the {design.name} workbook's revisions"
    return Edition(
        design, _recorded_number(book, REVISION_NAME, design.revision, limit), _recorded_units(book)
    )


def required_edition(book: Book, otherwise: str) -> Edition:
    """`otherwise` is what follows for a workbook that is no design workbook."""
    if edition := edition_of(book):
        return edition
    raise XlbondError(f"it is not a design workbook, so {otherwise}; start from `xlbond new`")


class NamedJob(BookJob[NamedBook]):
    def writes(self, name: str) -> bool:
        """A copy's job writes only what is on the copy."""
        return not isinstance(self.book, SheetCopy) or self.book.holds(name)


def jobs_of(book: NamedBook) -> list[NamedJob]:
    """Its design's job, that of any other whose sheets were moved into it, and those of copies."""
    if (edition := edition_of(book)) is None:
        return []
    others = [
        _moved_in(design, edition)
        for design in map(catalogue.starter, _kinds_of_job(set(book.names())))
        if design.name != edition.design.name
    ]
    jobs = []
    for each in (edition, *others):
        if job := each.design.job:
            copies = (SheetCopy(book, *copy) for copy in copied_pages(book, each.layout))
            with_a_run = [copy for copy in copies if copy.holds(job.record_name)]
            jobs += [NamedJob(job, view, each) for view in (book, *with_a_run)]
    return jobs


def summary_of(job: NamedJob, outcome: Outcome) -> list[str]:
    heading = [f"The sheet {job.book.title}:"] if isinstance(job.book, SheetCopy) else []
    return [*heading, *outcome.summary]


def _moved_in(design: Design, host: Edition) -> Edition:
    """Its sheets came without their Record, so they are taken to be as the workbook's own."""
    return Edition(
        design, _UNRECORDED if host.revision == _UNRECORDED else design.revision, host.units
    )


def _kinds_of_job(names: set[str]) -> list[str]:
    return [kind for kind in catalogue.kinds() if kind + RECORD_SUFFIX in names]


def _first_edition(names: set[str]) -> Edition | None:
    """The design with which it shares the most names."""
    editions = [
        Edition(design, _UNRECORDED, PLAIN)
        for design in catalogue.designs()
        if design.frozen_file(_UNRECORDED, "layout").is_file()
    ]
    best = max(editions, key=lambda edition: len(edition.layout.names & names))
    return best if best.layout.names & names else None


def _recorded_design(book: Book) -> Design:
    name = single_value(book, DESIGN_NAME)
    if name in catalogue.kinds() and (design := catalogue.starter(str(name))).name == name:
        return design
    raise _unknown(book, DESIGN_NAME, "has no such workbook")


def _recorded_units(book: Book) -> UnitSystem:
    title = single_value(book, UNITS_NAME)
    for units in SYSTEMS.values():
        if title == units.title:
            return units
    raise XlbondError(
        f"{UNITS_NAME} ({book.locate(UNITS_NAME)}) is {describe(title)}, which is no record of "
        "units that xlbond made; undo the change, and use `xlbond upgrade --units` to change them"
    )


def _recorded_number(book: Book, name: str, latest: int, limit: str) -> int:
    number = single_value(book, name)
    if type(number) is float and number.is_integer() and 1 <= number <= latest:
        return int(number)
    raise _unknown(book, name, f"{limit} 1 to {latest}")


def _unknown(book: Book, name: str, limit: str) -> XlbondError:
    return XlbondError(
        f"{name} ({book.locate(name)}) is {describe(single_value(book, name))}, but this xlbond "
        f"{limit}; upgrade xlbond, or restore the cell if it was typed over"
    )
