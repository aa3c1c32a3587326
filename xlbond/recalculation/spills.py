"""Formulas that fill several cells.

The engine's own spilling leaves stale values in cells that read a spill. So the engine is given
one ordinary formula for each cell instead, over an assumed extent that is then checked.
"""

from collections.abc import Callable, Mapping
from typing import Any

from xlbond.framework.functions.calling import MOST_SPILLED_CELLS
from xlbond.recalculation.engine import engine_error
from xlbond.recalculation.excel_rules import stretched_item
from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW, Area, Cell
from xlbond.xlsx.sheet import Formula
from xlbond.xlsx.workbook import Workbook


class Spills:
    """`areas` is the extent now assumed for every formula; `blocked` says why one cannot spill."""

    def __init__(self, workbook: Workbook, formulas: Mapping[Cell, Formula]) -> None:
        self.areas = {anchor: formula.area for anchor, formula in formulas.items()}
        self.blocked: dict[Cell, str] = {}
        self._workbook = workbook
        self._saved = dict(self.areas)
        self._anchors: list[Cell] = []
        self._results: dict[Cell, Any] = {}

    @property
    def helpers(self) -> dict[str, Callable[..., Any]]:
        return {"XLBOND_KEEP": self._keep, "XLBOND_PART": self._part}

    def cell_formulas(self, anchor: Cell, text: str) -> dict[Cell, str]:
        """Each other cell mentions the anchor, so that the engine calculates the anchor first."""
        self._anchors.append(anchor)
        number, first = len(self._anchors) - 1, anchor.a1
        parts = {
            cell: f"=XLBOND_PART({number},{cell.row - anchor.row},"
            f"{cell.column - anchor.column},{first})"
            for cell in self.areas[anchor].cells()
        }
        return parts | {anchor: f"=XLBOND_KEEP({number},{text})"}

    def resize(self, spilling: list[Cell]) -> bool:
        """Fit the extents to the latest results, and say whether any of them changed."""
        before = dict(self.areas), dict(self.blocked)
        wanted = {anchor: anchor.area(*self._shape(anchor)) for anchor in spilling}
        taken = {cell for at, a in self.areas.items() if at not in wanted for cell in a.cells()}
        saved_spills = {cell for anchor in spilling for cell in self._saved[anchor].cells()}
        for anchor, area in wanted.items():
            self.blocked.pop(anchor, None)
            if obstacle := self._obstacle(area, taken, saved_spills, wanted):
                self.blocked[anchor], area = obstacle, anchor.area()
            self.areas[anchor] = area
            taken.update(area.cells())
        return before != (self.areas, self.blocked)

    def _shape(self, anchor: Cell) -> tuple[int, int]:
        result = self._results.get(anchor)
        return (len(result), len(result[0])) if isinstance(result, list) else (1, 1)

    def _obstacle(
        self, area: Area, taken: set[Cell], saved_spills: set[Cell], anchors: Mapping[Cell, Area]
    ) -> str:
        if area.size == 1:
            return ""
        if area.size > MOST_SPILLED_CELLS or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
            return f"{area.size:,} results are too many for the sheet; use smaller ranges"
        sheet = self._workbook.sheets[area.sheet]
        tables = [table.area for table in self._workbook.tables.values()]
        for rigid in (*sheet.merged_areas, *tables):
            if rigid.overlaps(area):
                return f"results cannot spill over the merged cells or table at {rigid.a1()}"
        for cell in area.cells():
            is_constant = cell in sheet.values and cell not in saved_spills
            if cell != area.first and (is_constant or cell in taken or cell in anchors):
                return f"the results need {area.a1()}; clear {cell.a1}"
        return ""

    def _keep(self, number: float, result: Any) -> Any:
        anchor = self._anchors[int(number)]
        self._results[anchor] = result
        return engine_error("#SPILL!") if anchor in self.blocked else self._part(number, 0, 0)

    def _part(self, number: float, row: float, column: float, *_: Any) -> Any:
        result = self._results.get(self._anchors[int(number)], engine_error("#CIRC!"))
        item = stretched_item(result, int(row), int(column))
        return 0.0 if item is None else item
