"""The formulas that came with a design workbook, which are known to calculate rightly here."""

from xlbond.framework.sheets.design import FORMULAS_NAME
from xlbond.xlsx.address import Cell
from xlbond.xlsx.workbook import Workbook


def template_formulas(workbook: Workbook) -> set[Cell]:
    """Those of a copied sheet too, which has its own duplicate of each name."""
    listing = workbook.area_of(FORMULAS_NAME)
    if listing is None or listing.is_unbounded:
        return set()
    listed = (workbook.value(cell) for cell in listing.cells() if cell.column == listing.left)
    scopes = [None, *workbook.local_names()]
    areas = {
        workbook.area_of(name, scope)
        for name in listed
        if isinstance(name, str)
        for scope in scopes
    }
    return {cell for area in areas if area and not area.is_unbounded for cell in area.cells()}
