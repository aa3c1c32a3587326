"""From a design to its workbook."""

from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import CalculationPage, TablesPage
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
    layout = design.layout
    builder = Builder(layout.title)
    for page in layout.pages:
        if isinstance(page, CalculationPage):
            opening = [_NEEDS] if page is layout.pages[0] else []
            CalculationSheet(builder, page, design.job).add([*opening, *page.lines])
        elif isinstance(page, TablesPage):
            table_sheet(builder, page, design.job)
        elif design.job:
            plan_sheet(builder, page, design.job)
    notes: list[Line] = [
        Heading("Limits"),
        *map(Remark, layout.limits),
        Heading("Sources"),
        *map(Remark, layout.sources),
    ]
    limits = CalculationPage("Limits", "Limits of the method", lines=notes)
    CalculationSheet(builder, limits, None).add(limits.lines)
    record_sheet(builder, design)
    return builder.finish()
