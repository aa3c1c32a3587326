"""A sheet of lines: its headline, checks, inputs and results, and an unprinted appendix."""

from collections.abc import Sequence
from typing import Unpack

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from xlbond.framework.functions.general import unit_text
from xlbond.framework.sheets import twins
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import (
    DASH,
    Charts,
    Check,
    Governing,
    Group,
    Heading,
    Input,
    Line,
    Message,
    Remark,
    Result,
)
from xlbond.framework.verdicts import NOT_USED, OUT_OF_DATE, PASSED
from xlbond.outputs.workbook import blocks, verdicts
from xlbond.outputs.workbook.builder import (
    BAND_FILL,
    FAIL_LOOK,
    GREY,
    NAVY,
    PASS_LOOK,
    QUERY_INK,
    Builder,
    Look,
)
from xlbond.outputs.workbook.charts import place_chart
from xlbond.outputs.workbook.input_cells import InputCells
from xlbond.outputs.workbook.line_grid import (
    BASE,
    LABEL,
    LAST,
    NOTE,
    NOTE_PIXELS,
    QUERY,
    SYMBOL,
    UNIT,
    VALUE,
    WIDTHS,
    LineGrid,
)
from xlbond.outputs.workbook.run_record import last_run, status_banner

_BUTTON_PIXELS = 100
_CHART_PIXELS, _PLAN_PIXELS = 250, 530  # a row can be at most 545 pixels high
_APPENDIX = Heading("Behind this sheet (not printed)")
_HIDDEN = Remark(
    "Hidden rows and a hidden column hold values in N and mm, for formulas and scripts. Leave "
    "them as they are."
)


class CalculationSheet:
    def __init__(self, builder: Builder, design: Design, page: CalculationPage) -> None:
        self._builder, self._design, self._page = builder, design, page
        self._job = design.job if page.shows_run else None
        self._grid = LineGrid(builder, page.name, page.title)
        self._sheet = self._grid.sheet
        self._shared = design.layout.shared_with(page)
        self._check_rows: list[int] = []
        self._governed = 0  # how many of them a Governing line has covered
        self._inputs = InputCells(self._grid, design, page)

    def draw(self, opening: Sequence[Line] = ()) -> None:
        grid, page = self._grid, self._page
        self._buttons()
        if self._job:
            status_banner(self._builder, self._sheet, self._job, LAST)
            grid.row += 1
        summary_row = grid.row
        grid.row += 2 if page.checks else 0
        self._add([*opening, *page.lines])
        grid.end_printing()
        self._appendix()
        self._inputs.mark()
        if page.checks:
            self._summary(summary_row)

    def _add(self, lines: Sequence[Line]) -> None:
        for line in lines:
            match line:
                case Heading():
                    self._heading(line)
                case Remark():
                    self._grid.across(self._builder.units.retell(line.text))
                case Message():
                    self._message(line)
                case Input():
                    self._inputs.draw(line)
                case Result():
                    self._result(line)
                case Group():
                    self._group(line)
                case Check():
                    self._check(line)
                case Governing():
                    self._governing(line)
                case Charts():
                    self._charts(line)
                case Block():
                    self._table(line)
            self._grid.row += 1

    def _buttons(self) -> None:
        """At the right of the title. Buttons do not print."""
        buttons = {"Explain error": "xlbond_ExplainButton", "Run": "xlbond_RunButton"}
        for place, (caption, macro) in enumerate(buttons.items()):
            left = NOTE_PIXELS - (2 - place) * (_BUTTON_PIXELS + 4)
            size = {"width": _BUTTON_PIXELS, "height": 26, "x_offset": left, "y_offset": 3}
            self._sheet.insert_button(0, NOTE, {"macro": macro, "caption": caption} | size)

    def _heading(self, line: Heading) -> None:
        grid = self._grid
        grid.start_section()
        grid.set_height(6)
        grid.row += 1
        grid.set_height(20)
        look = self._builder.look(bold=True, font_color=NAVY, bg_color=BAND_FILL)
        self._sheet.write_row(grid.row, LABEL, [line.text, *[""] * LAST], look)

    def _message(self, line: Message, **style: Unpack[Look]) -> None:
        units, look = self._builder.units, self._grid.across("", **style)
        self._grid.set_lines(line.lines)
        if twins.has_twin(line, units):
            self._grid.put(line.name, BASE, line.formula, self._builder.look())
            retold = f'IF({line.name}="","{DASH}",{unit_text.name}({line.name},"{units.name}"))'
            self._grid.put(twins.shown_name(line.name), LABEL, retold, look)
        else:
            self._grid.put(line.name, LABEL, line.formula, look)

    def _result(self, line: Result) -> None:
        grid, units = self._grid, self._builder.units
        grid.surround(line.step, line.full_note)
        # Not "", which LibreOffice calculates again on opening, even with macros off.
        formula = f'IF({line.when},{line.formula},"{DASH}")' if line.when else line.formula
        if twins.has_twin(line, units):
            self._grid.put(line.name, BASE, formula, self._builder.look())
            shown = twins.shown_formula(line.name, units.shown(line.step.unit))
            self._grid.put(twins.shown_name(line.name), VALUE, shown, grid.value_look("General"))
        else:
            self._grid.put(line.name, VALUE, formula, grid.value_look(line.number_format))
        if self._job and line.needs_run:
            stale = f"NOT({self._job.up_to_date_name})"
            struck: Look = {"font_strikeout": True, "font_color": GREY}
            self._builder.highlight(self._sheet, self._grid.here(VALUE), stale, **struck)

    def _group(self, line: Group) -> None:
        assert not any(twins.has_twin(each, self._builder.units) for each in line.results)
        self._builder.name(line.name, self._sheet, self._grid.row, VALUE, len(line.results))
        self._add(line.lines)
        self._grid.row -= 1

    def _check(self, line: Check) -> None:
        self._result(line.result)
        self._check_rows.append(self._grid.row)
        look = self._grid.value_look("General", **FAIL_LOOK | {"bold": True, "align": "center"})
        self._grid.put(line.verdict_name, UNIT, verdicts.verdict(line, self._page, self._job), look)
        # Red unless it passes, so that an error is red too.
        unused: Look = {"font_color": GREY, "bg_color": "#FFFFFF"}
        for word, colours in ((PASSED, PASS_LOOK), (NOT_USED, unused)):
            when = f'{xl_rowcol_to_cell(self._grid.row, UNIT)}="{word}"'
            self._builder.highlight(self._sheet, self._grid.here(UNIT), when, **colours)

    def _governing(self, line: Governing) -> None:
        rows, self._governed = self._check_rows[self._governed :], len(self._check_rows)
        labels, ratios = _span(rows, LABEL), _span(rows, VALUE)
        formula = f'"Governing: "&INDEX({labels},MATCH(MAX({ratios}),{ratios},0))'
        if self._job:
            formula = f'IF({self._job.up_to_date_name},{formula},"Governing: {OUT_OF_DATE}")'
        self._message(Message(line.name, formula=formula), bold=True, italic=False, font_color=NAVY)

    def _charts(self, line: Charts) -> None:
        width = sum(WIDTHS) // len(line.charts)
        size = (_PLAN_PIXELS, _PLAN_PIXELS) if line.square else (width - 4, _CHART_PIXELS)
        self._grid.start_section()
        self._grid.set_height(size[1] + 8)
        for place, chart in enumerate(line.charts):
            place_chart(self._builder, self._sheet, chart, self._grid.row, place * width, size)

    def _table(self, block: Block) -> None:
        grid = self._grid
        self._heading(Heading(block.title))
        if block.quantity:
            self._inputs.query(block)
        if block.note:
            grid.row += 1
            grid.across(self._builder.units.retell(block.note))
        grid.row += 1
        grid.set_height(blocks.heading_pixels([block]))
        left = SYMBOL if len(block.columns) <= LAST else LABEL
        blocks.draw_table(self._builder, self._sheet, block, grid.row, left)
        grid.row += block.height

    def _appendix(self) -> None:
        grid, page, builder = self._grid, self._page, self._builder
        if not (page.appendix or self._shared or page.checks):
            return
        grid.row += 1
        self._add([_APPENDIX, _HIDDEN, *page.appendix])
        if self._shared:
            self._add([Heading("Queries about the inputs on other sheets")])
        for line in self._shared:
            assert line.quantity is not None
            self._sheet.write(grid.row, LABEL, line.quantity.label, builder.look())
            self._inputs.query(line)
            grid.row += 1
        for block in (each for each in page.blocks if twins.has_twin(each, builder.units)):
            blocks.draw_twin(builder, self._sheet, block, grid.row, LABEL)
            grid.row = builder.hide_rows(self._sheet, grid.row, 1 + builder.table_height(block))
        if self._job and page.checks:
            last_run(builder, self._sheet, self._job, self._design.layout, grid.row, BASE + 1)

    def _summary(self, row: int) -> None:
        """The headline and the first query, in two rows that were left free for them."""
        grid, page = self._grid, self._page
        cells, labels = _span(self._inputs.query_rows, QUERY), _span(self._inputs.query_rows, LABEL)
        grid.row = row
        headline = verdicts.headline(page, _span(self._check_rows, UNIT), self._job)
        look: Look = FAIL_LOOK | {"bold": True, "italic": False, "indent": 1}
        self._message(Message(page.headline_name, formula=headline, lines=3), **look)
        is_ok = f'LEFT({xl_rowcol_to_cell(row, LABEL, True, True)},2)="{PASSED}"'
        self._builder.highlight(self._sheet, self._grid.here(LABEL), is_ok, **PASS_LOOK)
        count = verdicts.query_count(cells, len(self._inputs.query_rows))
        self._grid.put(page.queries_name, BASE, count, self._builder.look())
        grid.row += 1
        first = verdicts.first_query(page, labels, cells)
        self._message(Message(f"{page.prefix}_first_query", formula=first, lines=2))
        loud: Look = {"font_color": QUERY_INK, "bold": True}
        self._builder.highlight(
            self._sheet, self._grid.here(LABEL), f"{page.queries_name}>0", **loud
        )


def _span(rows: list[int], column: int) -> str:
    return str(xl_range_abs(rows[0], column, rows[-1], column))
