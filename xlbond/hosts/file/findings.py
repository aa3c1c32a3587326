"""What is wrong with a workbook, or could not be verified, cell by cell."""

from collections.abc import Iterator
from itertools import chain

from xlbond.errors import XlbondError
from xlbond.framework.cells import CellError, Value, describe
from xlbond.framework.finding import Finding
from xlbond.framework.jobs.running import BookJob
from xlbond.framework.sheets.design import FORMULAS_NAME
from xlbond.framework.verdicts import NOT_USED, OUT_OF_DATE, PASSED, VERDICT_SUFFIX
from xlbond.hosts.editions import is_design_workbook, jobs_of
from xlbond.hosts.file.book import FileBook
from xlbond.recalculation.comparison import is_same
from xlbond.xlsx.address import Cell

# Above what two machines' linear algebra differ by, and far below what an engineer would notice.
FORMULA_TOLERANCE = 1e-7
# An optimisation may stop a step sooner or later on another machine.
JOB_TOLERANCE = 1e-4
JOB_NOISE = 1e-7
_CANCELLATION = 1e-12


def _at(cell: Cell, kind: str, message: str) -> Finding:
    return Finding(kind, message, cell.sheet, cell.a1)


def check(book: FileBook) -> list[Finding]:
    findings = [*failed_verdicts(book), *typed_over(book), *cell_errors(book)]
    for job in jobs_of(book):
        findings += _job_findings(book, job)
    return [*findings, *_differences(book), *unverified(book)]


def typed_over(book: FileBook) -> Iterator[Finding]:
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
                yield _at(cell, "typed_over", message)


def cell_errors(book: FileBook) -> Iterator[Finding]:
    """Errors where they arise. Cells that only hand an error on are left out."""
    calculation = book.calculation
    if not calculation.errors:
        return
    # #N/A is how people leave gaps in charts, so it counts only when it reaches an XB_ function.
    errors = {
        cell: error
        for cell, error in calculation.errors.items()
        if error.code != "#N/A" or calculation.calls_xlbond(cell)
    }
    handed_on = calculation.dependencies.downstream(errors)
    for cell, error in errors.items():
        if reasons := calculation.reasons.get(cell):
            more = f" (and {len(reasons) - 1} more in this formula)" if len(reasons) > 1 else ""
            yield _at(cell, "error", f"{error.code} {reasons[0]}{more}")
        elif handed_on.get(cell, cell) == cell:
            formula = describe(f"={calculation.formulas[cell].text}")
            yield _at(cell, "error", f"{error.code} from {formula}; mend it or its inputs")


def failed_verdicts(book: FileBook) -> Iterator[Finding]:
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
                yield _at(cell, "verdict", f"{name} is {describe(verdict)}")


def unverified(book: FileBook) -> Iterator[Finding]:
    stale = set(book.stale())
    for cell, why in book.calculation.unverified.items():
        note = "; its saved value is stale until Excel recalculates it" if cell in stale else ""
        yield _at(cell, "not_verified", why + note)


def _job_findings(book: FileBook, job: BookJob) -> Iterator[Finding]:
    try:
        changed = job.changed_inputs()
        for name in changed:
            message = (
                f"{name} has changed since the {job.job.kind} results were worked out; run again"
            )
            yield _at(book.area(name).first, "out_of_date", message)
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
                    message = f"{name}: {_contrast(saved.get(cell), fresh)}; run again"
                    yield _at(cell, "differs", message)
                    break
    except XlbondError as error:
        yield from (Finding("input", line) for line in str(error).splitlines())


def _differences(book: FileBook) -> Iterator[Finding]:
    calculation, saved_value = book.calculation, book.workbook.value
    for anchor, result in calculation.results.items():
        if anchor in calculation.volatile:
            continue
        area, saved_area = calculation.areas[anchor], calculation.formulas[anchor].area
        for cell, fresh in zip(area.cells(), (v for row in result for v in row), strict=True):
            saved, fresh = saved_value(cell), 0.0 if fresh is None else fresh
            if not (
                is_same(saved, fresh, FORMULA_TOLERANCE)
                or (saved is None and (fresh == "" or isinstance(fresh, CellError)))
                or is_same(saved, fresh, 0, _CANCELLATION * _largest_input(book, anchor))
            ):
                yield _at(cell, "differs", _contrast(saved, fresh))
        if not area.covers(saved_area):
            yield _at(anchor, "differs", f"saved over {saved_area}, but now fills {area}")


def _largest_input(book: FileBook, anchor: Cell) -> float:
    """A difference of large numbers is only as exact as they are."""
    if book.calculation.calls_xlbond(anchor):
        return 0.0
    reads = [area for area in book.calculation.translations[anchor].reads if not area.is_unbounded]
    values = (book.workbook.value(cell) for area in reads for cell in area.cells())
    return max((abs(value) for value in values if isinstance(value, float)), default=0.0)


def _contrast(saved: Value, fresh: Value) -> str:
    before = "no value is saved" if saved is None else f"the saved value is {describe(saved)}"
    return f"{before}, and a fresh calculation gives {describe(fresh)}"
