"""The record of a job's last run, and the ordinary formulas that tell when it is out of date."""

from collections.abc import Mapping

from xlsxwriter.utility import xl_rowcol_to_cell

from xlbond.framework.jobs.job import Job
from xlbond.framework.jobs.registry import FORMAT, FORMAT_NAME, FORMULAS_NAME
from xlbond.framework.quantities.tables import Rows
from xlbond.outputs.workbook.builder import FAIL_LOOK, GREY, PASS_LOOK, Builder, Worksheet

_FIRST_INPUT_ROW, _FORMULAS = 8, 4


def up_to_date(job: Job) -> str:
    return f"{job.kind}_up_to_date"


def status_banner(builder: Builder, sheet: Worksheet, job: Job, last_column: int) -> None:
    """On the second row of every sheet that shows the job's results."""
    look = builder.look(bold=True, indent=1, **FAIL_LOOK)
    sheet.set_row_pixels(1, 22)
    sheet.merge_range(1, 0, 1, last_column, "", look)
    builder.formula(sheet, 1, 0, f"{job.kind}_status", look)
    builder.name(f"xlbond_banner_{sheet.index + 1}", sheet, 1, 0)
    builder.highlight(sheet, (1, 0, 1, last_column), up_to_date(job), **PASS_LOOK)


def record_sheet(builder: Builder, job: Job | None, table_heights: Mapping[str, int]) -> None:
    sheet = builder.sheet("Record", "Record")
    plain, right = builder.look(), builder.look(align="right")
    for column, width in enumerate((230, 130, 90, 20, 240)):
        sheet.set_column_pixels(column, column, width)
    sheet.write(1, 0, "xlbond keeps this sheet. Leave it as it is.", builder.look(font_color=GREY))
    sheet.write(2, 0, "Workbook format", plain)
    sheet.write(2, 1, FORMAT, right)
    builder.name(FORMAT_NAME, sheet, 2, 1)
    last = _last_run(builder, sheet, job, table_heights) if job else 2
    names = builder.formula_names()
    builder.table_header(sheet, _FIRST_INPUT_ROW - 1, _FORMULAS, ["Names that hold formulas"])
    sheet.write_column(_FIRST_INPUT_ROW, _FORMULAS, names, right)
    builder.name(FORMULAS_NAME, sheet, _FIRST_INPUT_ROW, _FORMULAS, len(names))
    sheet.print_area(0, 0, last, 3)


def _last_run(
    builder: Builder, sheet: Worksheet, job: Job, table_heights: Mapping[str, int]
) -> int:
    """Gives the last row."""
    plain, right = builder.look(), builder.look(align="right")
    singles = [argument for argument in job.inputs if argument not in job.tables]
    first, current, flags = _FIRST_INPUT_ROW, up_to_date(job), f"{job.kind}_run_unchanged"
    stale = "Results are out of date: an input has changed. Press Run, or use xlbond run."
    fresh = "Results came from the Run button, and are up to date."
    lines = {
        job.version_name: ("Last run by xlbond version", ""),
        current: ("Inputs are as in the last run", f"COUNTIF({flags},TRUE)=ROWS({flags})"),
        f"{job.kind}_status": ("Status", f'IF({current},"{fresh}","{stale}")'),
    }
    for row, (name, (label, formula)) in enumerate(lines.items(), 3):
        sheet.write(row, 0, label, plain)
        sheet.write_blank(row, 1, None, right)
        if formula:
            look = builder.look(text_wrap=True, align="right")
            builder.formula(sheet, row, 1, formula, look)
        builder.name(name, sheet, row, 1)
    sheet.set_row_pixels(5, 62)
    builder.table_header(sheet, first - 1, 0, ["Input", "In the last run", "Unchanged"])
    left = _FORMULAS + 2
    for row, argument in enumerate([*singles, *job.tables], first):
        now, then = argument.name, xl_rowcol_to_cell(row, 1)
        sheet.write(row, 0, now, right)
        sheet.write_blank(row, 1, None, right)
        # A blank cell equals 0, so blankness is compared as well.
        same = f'AND({now}={then},({now}="")=({then}=""))'
        if isinstance(argument.kind, Rows):
            then, width = job.copy_name(argument), len(argument.kind.columns)
            sheet.write(first - 1, left, f"{now} in the last run", plain)
            builder.name(then, sheet, first, left, table_heights[now], width)
            left += width + 1
            differences = f'SUMPRODUCT(({now}<>{then})+(({now}="")<>({then}="")))'
            same = f"IF(ROWS({now})=ROWS({then}),{differences}=0,FALSE)"
        builder.formula(sheet, row, 2, f"IFERROR({same},FALSE)", right)
    builder.name(job.record, sheet, first, 0, len(singles), 2)
    builder.name(flags, sheet, first, 2, len(job.inputs))
    return first + len(job.inputs) - 1
