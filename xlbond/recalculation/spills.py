"""Whether a formula's results have room to spill."""

from xlbond.errors import XlbondError
from xlbond.framework.functions.calling import MOST_SPILLED_CELLS
from xlbond.recalculation.store import CellStore
from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW, Area
from xlbond.xlsx.workbook import Workbook


def obstacle(workbook: Workbook, cells: CellStore, wanted: Area, held: Area) -> str:
    """Why they cannot, if so. The formula has the cells of `held` already."""
    if held.covers(wanted):
        return ""
    if wanted.bottom > LAST_ROW or wanted.right > LAST_COLUMN:
        return f"{wanted.size:,} results are too many for the sheet; use smaller ranges"
    tables = [table.area for table in workbook.tables.values()]
    for rigid in (*workbook.sheets[wanted.sheet].merged_areas, *tables):
        if rigid.overlaps(wanted):
            return f"results cannot spill over the merged cells or table at {rigid.a1()}"
    for cell in cells.filled_cells(wanted):
        if not held.holds(cell):
            return f"the results need {wanted.a1()}; clear {cell.a1}"
    return ""


class SpillBudget:
    """Every spilled cell costs about a kilobyte, so a workbook may have only so many."""

    def __init__(self) -> None:
        self._spent = 0

    def spend(self, area: Area) -> None:
        self._spent += area.size if area.size > 1 else 0
        if self._spent > MOST_SPILLED_CELLS:
            raise XlbondError(
                f"the formula in {area.first} fills {area.size:,} cells, and a workbook's spills "
                f"and array formulas may fill {MOST_SPILLED_CELLS:,} in all; make it smaller"
            )
