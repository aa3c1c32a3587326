"""The sheet Record: what the workbook is, its job's last run, and whether that is out of date."""

from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from xlbond.framework.cells import Value
from xlbond.framework.jobs.job import Job
from xlbond.framework.sheets.design import (
    DESIGN_NAME,
    FORMAT,
    FORMAT_NAME,
    FORMULAS_NAME,
    REVISION_NAME,
    Design,
)
from xlbond.framework.sheets.layout import WorkbookLayout
from xlbond.outputs.workbook.builder import FAIL_LOOK, GREY, PASS_LOOK, Builder, Worksheet

_FIRST_INPUT_ROW, _FORMULAS = 10, 4


def status_banner(builder: Builder, sheet: Worksheet, job: Job[Any], last_column: int) -> None:
    """On the second row of every sheet that shows the job's results."""
    look = builder.look(**FAIL_LOOK | {"bold": True, "indent": 1})
    sheet.set_row_pixels(1, 22)
    sheet.merge_range(1, 0, 1, last_column, "", look)
    builder.formula(sheet, 1, 0, f"{job.kind}_status", look)
    builder.name(f"xlbond_banner_{sheet.index + 1}", sheet, 1, 0)
    builder.highlight(sheet, (1, 0, 1, last_column), job.up_to_date_name, **PASS_LOOK)


def record_sheet(builder: Builder, design: Design) -> None:
    sheet = builder.sheet("Record", "Record")
    plain, right = builder.look(), builder.look(align="right")
    for column, width in enumerate((230, 130, 90, 20, 240)):
        sheet.set_column_pixels(column, column, width)
    sheet.write(1, 0, "xlbond keeps this sheet. Leave it as it is.", builder.look(font_color=GREY))
    identity: dict[str, tuple[str, Value]] = {
        FORMAT_NAME: ("Workbook format", FORMAT),
        DESIGN_NAME: ("Design", design.name),
        REVISION_NAME: ("Revision of the design", design.revision),
    }
    for last, (name, (label, value)) in enumerate(identity.items(), 2):
        sheet.write(last, 0, label, plain)
        sheet.write(last, 1, value, right)
        builder.name(name, sheet, last, 1)
    if design.job:
        _status(builder, sheet, design.job, top=last + 1)
        last = _last_inputs(builder, sheet, design.job, design.layout)
    names = builder.formula_names()
    builder.table_header(sheet, _FIRST_INPUT_ROW - 1, _FORMULAS, ["Names that hold formulas"])
    sheet.write_column(_FIRST_INPUT_ROW, _FORMULAS, names, right)
    builder.name(FORMULAS_NAME, sheet, _FIRST_INPUT_ROW, _FORMULAS, len(names))
    sheet.print_area(0, 0, last, 3)


def _flags_name(job: Job[Any]) -> str:
    return f"{job.kind}_run_unchanged"


def _status(builder: Builder, sheet: Worksheet, job: Job[Any], top: int) -> None:
    current, flags = job.up_to_date_name, _flags_name(job)
    stale = "Results are out of date: an input has changed. Press Run, or use xlbond run."
    fresh = "Results came from the Run button, and are up to date."
    lines = {
        job.version_name: ("Last run by xlbond version", ""),
        current: ("Inputs are as in the last run", f"COUNTIF({flags},TRUE)=ROWS({flags})"),
        f"{job.kind}_status": ("Status", f'IF({current},"{fresh}","{stale}")'),
    }
    for row, (name, (label, formula)) in enumerate(lines.items(), top):
        sheet.write(row, 0, label, builder.look())
        sheet.write_blank(row, 1, None, builder.look(align="right"))
        if formula:
            builder.formula(sheet, row, 1, formula, builder.look(text_wrap=True, align="right"))
        builder.name(name, sheet, row, 1)
    sheet.set_row_pixels(row, 62)


def _last_inputs(builder: Builder, sheet: Worksheet, job: Job[Any], layout: WorkbookLayout) -> int:
    """Gives the last row."""
    plain, right, first = builder.look(), builder.look(align="right"), _FIRST_INPUT_ROW
    singles = [argument for argument in job.inputs if argument not in job.tables]
    builder.table_header(sheet, first - 1, 0, ["Input", "In the last run", "Unchanged"])
    left = _FORMULAS + 2
    for row, argument in enumerate([*singles, *job.tables], first):
        now, then = argument.name, xl_rowcol_to_cell(row, 1)
        sheet.write(row, 0, now, right)
        sheet.write_blank(row, 1, None, right)
        # A blank cell equals 0, so blankness is compared as well.
        same = f'AND({now}={then},({now}="")=({then}=""))'
        if block := layout.blocks.get(now):
            then, width = job.copy_name(now), len(block.columns)
            sheet.write(first - 1, left, f"{now} in the last run", plain)
            builder.name(then, sheet, first, left, block.height, width)
            left += width + 1
            differences = f'SUMPRODUCT(({now}<>{then})+(({now}="")<>({then}="")))'
            same = f"IF(ROWS({now})=ROWS({then}),{differences}=0,FALSE)"
        builder.formula(sheet, row, 2, f"IFERROR({same},FALSE)", right)
    builder.name(job.record_name, sheet, first, 0, len(singles), 2)
    builder.name(_flags_name(job), sheet, first, 2, len(job.inputs))
    return first + len(job.inputs) - 1
