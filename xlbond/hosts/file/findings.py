"""What is wrong with a workbook, or could not be verified, cell by cell."""

from collections.abc import Iterator

from xlbond.framework.cells import CellError, describe
from xlbond.framework.finding import Finding
from xlbond.hosts.file import judging
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.judging import contrast, finding_at
from xlbond.recalculation.comparison import is_same
from xlbond.xlsx.address import Cell

# Above what two machines' linear algebra differ by, and far below what an engineer would notice.
FORMULA_TOLERANCE = 1e-7
_CANCELLATION = 1e-12


def check(book: FileBook) -> list[Finding]:
    judged = [*judging.on_the_sheets(book), *cell_errors(book), *judging.worked_again(book)]
    return [*judged, *_differences(book), *unverified(book)]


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
            yield finding_at(cell, "error", f"{error.code} {reasons[0]}{more}")
        elif handed_on.get(cell, cell) == cell:
            formula = describe(f"={calculation.formulas[cell].text}")
            yield finding_at(cell, "error", f"{error.code} from {formula}; mend it or its inputs")


def unverified(book: FileBook) -> Iterator[Finding]:
    stale = set(book.stale())
    for cell, why in book.calculation.unverified.items():
        note = "; its saved value is stale until Excel recalculates it" if cell in stale else ""
        yield finding_at(cell, "not_verified", why + note)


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
                yield finding_at(cell, "differs", contrast(saved, fresh))
        if not area.covers(saved_area):
            yield finding_at(anchor, "differs", f"saved over {saved_area}, but now fills {area}")


def _largest_input(book: FileBook, anchor: Cell) -> float:
    """A difference of large numbers is only as exact as they are."""
    if book.calculation.calls_xlbond(anchor):
        return 0.0
    reads = [area for area in book.calculation.translations[anchor].reads if not area.is_unbounded]
    values = (book.workbook.value(cell) for area in reads for cell in area.cells())
    return max((abs(value) for value in values if isinstance(value, float)), default=0.0)
