"""From a design to its workbook."""

from xlbond.framework.sheets.design import Calculation, Design, Tables
from xlbond.framework.sheets.lines import Heading, Line, Remark
from xlbond.outputs.workbook.builder import Builder
from xlbond.outputs.workbook.calculation_sheet import CalculationSheet
from xlbond.outputs.workbook.heat_map import plan_sheet
from xlbond.outputs.workbook.run_record import record_sheet
from xlbond.outputs.workbook.table_sheet import table_sheet

_NEEDS = Remark(
    "Shaded cells are inputs, and take text with a unit. To calculate, enable macros; and once, "
    "install the xlbond Python package and run xlbond install."
)


def build(design: Design) -> bytes:
    """The file, with formulas that have not been calculated yet."""
    builder = Builder(design.title)
    heights: dict[str, int] = {}
    for page in design.pages:
        if isinstance(page, Calculation):
            opening = [_NEEDS] if page is design.pages[0] else []
            CalculationSheet(builder, page, design.job).add([*opening, *page.lines])
        elif isinstance(page, Tables):
            table_sheet(builder, page, design.job)
            heights |= {block.name: block.height for band in page.bands for block in band}
        elif design.job:
            plan_sheet(builder, page, design.job)
    notes: list[Line] = [
        Heading("Limits"),
        *map(Remark, design.limits),
        Heading("Sources"),
        *map(Remark, design.sources),
    ]
    CalculationSheet(builder, Calculation("Limits", "Limits of the method", ()), None).add(notes)
    record_sheet(builder, design.job, heights)
    return builder.finish()
