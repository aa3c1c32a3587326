"""Judging the engineering in a workbook: its verdicts, its inputs and its jobs."""

from collections.abc import Iterator
from itertools import chain

from xlbond.errors import XlbondError
from xlbond.framework.cells import Value, describe
from xlbond.framework.finding import Finding
from xlbond.framework.jobs.running import BookJob
from xlbond.framework.sheets.design import FORMULAS_NAME
from xlbond.framework.verdicts import NOT_USED, OUT_OF_DATE, PASSED, VERDICT_SUFFIX
from xlbond.hosts.editions import is_design_workbook, jobs_of
from xlbond.hosts.file.book import FileBook
from xlbond.recalculation.comparison import is_same
from xlbond.xlsx.address import Cell

# An optimisation may stop a step sooner or later on another machine.
JOB_TOLERANCE = 1e-4
JOB_NOISE = 1e-7


def finding_at(cell: Cell, kind: str, message: str) -> Finding:
    return Finding(kind, message, cell.sheet, cell.a1)


def contrast(saved: Value, fresh: Value) -> str:
    before = "no value is saved" if saved is None else f"the saved value is {describe(saved)}"
    return f"{before}, and a fresh calculation gives {describe(fresh)}"


def on_the_sheets(book: FileBook) -> list[Finding]:
    """What the calculated cells show. `run` warns of these too."""
    return [*_failed_verdicts(book), *_typed_over(book)]


def worked_again(book: FileBook) -> list[Finding]:
    """What running each job again shows."""
    return [finding for job in jobs_of(book) for finding in _job_findings(book, job)]


def _typed_over(book: FileBook) -> Iterator[Finding]:
    """A design workbook lists the names that its template filled with formulas."""
    if not is_design_workbook(book):
        return
    translations, seen = book.calculation.translations, set()
    for name in (row[0] for row in book.read(FORMULAS_NAME) if isinstance(row[0], str)):
        try:
            area = book.area(name)
        except XlbondError as error:
            yield Finding("typed_over", f"a formula of the template is gone: {error}")
            continue
        for cell in (cell for cell in area.cells() if cell not in seen):
            seen.add(cell)
            formula, value = translations.get(cell), book.workbook.value(cell)
            # A blank among several is an inserted row. =5 is as much typed in as 5 is.
            is_constant = (
                not (formula.reads or formula.functions)
                if formula
                else value is not None or area.size == 1
            )
            if is_constant:
                remedy = "copy it back from a new workbook"
                message = f"{name} should be a formula, but is {describe(value)}; {remedy}"
                yield finding_at(cell, "typed_over", message)


def _failed_verdicts(book: FileBook) -> Iterator[Finding]:
    if not is_design_workbook(book):
        return
    for name in book.names():
        if name.endswith(VERDICT_SUFFIX) and "#REF!" not in (book.workbook.definition(name) or ""):
            cell = book.area(name).first
            verdict = book.calculation.table(cell.area())[0][0]
            if (
                verdict not in (PASSED, OUT_OF_DATE, NOT_USED)
                and cell not in book.calculation.unverified
            ):
                yield finding_at(cell, "verdict", f"{name} is {describe(verdict)}")


def _job_findings(book: FileBook, job: BookJob) -> Iterator[Finding]:
    try:
        changed = job.changed_inputs()
        for name in changed:
            message = (
                f"{name} has changed since the {job.job.kind} results were worked out; run again"
            )
            yield finding_at(book.area(name).first, "out_of_date", message)
        if changed:
            job.read_inputs()
            return
        outcome = job.rehearse()
        for name in job.headline:
            table = outcome.tables.get(name) or [[outcome.values[name]]]
            saved = dict(zip(book.area(name).cells(), chain(*book.read(name)), strict=True))
            cells = book.area(name).first.area(len(table), len(table[0])).cells()
            for cell, fresh in zip(cells, chain(*table), strict=True):
                if not is_same(saved.get(cell), fresh, JOB_TOLERANCE, JOB_NOISE):
                    message = f"{name}: {contrast(saved.get(cell), fresh)}; run again"
                    yield finding_at(cell, "differs", message)
                    break
    except XlbondError as error:
        yield from (Finding("input", line) for line in str(error).splitlines())
