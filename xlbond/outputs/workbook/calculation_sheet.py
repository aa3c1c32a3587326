"""A sheet of lines: its headline, checks, inputs and results, and an unprinted appendix."""

from collections.abc import Sequence
from typing import Unpack

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from xlbond.framework.functions.general import unit_text
from xlbond.framework.quantities.kinds import Sentence, Switch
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
    sentences,
)
from xlbond.framework.verdicts import NOT_USED, NOTE_START, OUT_OF_DATE, PASSED, QUERY_START
from xlbond.outputs.workbook import blocks, queries, verdicts
from xlbond.outputs.workbook.builder import (
    BAND_FILL,
    FAIL_LOOK,
    GREY,
    INPUT_LOOK,
    NAVY,
    PASS_LOOK,
    QUERY_INK,
    QUERY_LOOK,
    Builder,
    Format,
    Look,
)
from xlbond.outputs.workbook.charts import place_chart
from xlbond.outputs.workbook.line_grid import (
    BASE,
    LABEL,
    LAST,
    NOTE,
    NOTE_PIXELS,
    QUERY,
    RULED,
    SYMBOL,
    UNIT,
    VALUE,
    WIDTHS,
    LineGrid,
)
from xlbond.outputs.workbook.run_record import last_run, status_banner
from xlbond.outputs.workbook.validation import validation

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
        self._input_rows: list[int] = []
        self._query_rows: list[int] = []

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
        self._mark_inputs()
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
                    self._input(line)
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

    def _put(self, name: str, column: int, formula: str, look: Format) -> None:
        """A named cell in the present row. With no formula, the job writes it."""
        self._builder.name(name, self._sheet, self._grid.row, column)
        if formula:
            self._builder.formula(self._sheet, self._grid.row, column, formula, look)
        else:
            self._sheet.write_blank(self._grid.row, column, None, look)

    def _here(self, column: int) -> list[tuple[int, int, int, int]]:
        return [(self._grid.row, column, self._grid.row, column)]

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
            self._put(line.name, BASE, line.formula, self._builder.look())
            retold = f'IF({line.name}="","{DASH}",{unit_text.name}({line.name},"{units.name}"))'
            self._put(twins.shown_name(line.name), LABEL, retold, look)
        else:
            self._put(line.name, LABEL, line.formula, look)

    def _input(self, line: Input) -> None:
        grid, quantity, units = self._grid, line.quantity, self._builder.units
        self._builder.name(twins.visible_name(line, units), self._sheet, grid.row, VALUE)
        if isinstance(quantity.kind, Sentence):
            self._sheet.write_row(
                grid.row, LABEL, [quantity.label, ""], self._builder.look(**RULED)
            )
            look = grid.value_look("@", **INPUT_LOOK | {"align": "left", "text_wrap": True})
            self._sheet.merge_range(grid.row, VALUE, grid.row, LAST, line.value or "", look)
            grid.set_lines(1)
            return
        blank = "" if quantity.required else f"Blank: {quantity.if_omitted}"
        grid.surround(quantity.as_step(), sentences(line.full_note, blank))
        [[value]] = twins.as_entered([[line.value]], quantity, units)
        self._sheet.write(grid.row, VALUE, value, grid.value_look(line.number_format, **INPUT_LOOK))
        if isinstance(quantity.kind, Switch):
            # LibreOffice shows 1 and 0 without this, and saves them if it is the cell's own format.
            in_words = '"TRUE";"TRUE";"FALSE"'
            self._builder.highlight(self._sheet, self._here(VALUE), "1=1", num_format=in_words)
        cell = xl_rowcol_to_cell(grid.row, VALUE)
        rule = validation(quantity.label, quantity.kind.shown_in(units), cell)
        self._sheet.data_validation(*self._here(VALUE)[0], rule)
        if twins.has_twin(line, units):
            formula = twins.base_formula(twins.entry_name(line.name), units.shown(quantity.unit))
            self._put(line.name, BASE, formula, self._builder.look())
        self._input_rows.append(grid.row)
        self._query(line)

    def _query(self, line: Input | Block) -> None:
        row = self._grid.row
        if any(self._page.name in each.shares for each in self._design.layout.calculations):
            queries.repeat(self._builder, self._sheet, line.name, row, QUERY)
            return
        among = [*self._page.inputs, *self._shared]
        queries.ask(self._builder, self._sheet, self._design, line, among, (row, QUERY))
        self._query_rows.append(row)

    def _result(self, line: Result) -> None:
        grid, units = self._grid, self._builder.units
        grid.surround(line.step, line.full_note)
        # Not "", which LibreOffice calculates again on opening, even with macros off.
        formula = f'IF({line.when},{line.formula},"{DASH}")' if line.when else line.formula
        if twins.has_twin(line, units):
            self._put(line.name, BASE, formula, self._builder.look())
            shown = twins.shown_formula(line.name, units.shown(line.step.unit))
            self._put(twins.shown_name(line.name), VALUE, shown, grid.value_look("General"))
        else:
            self._put(line.name, VALUE, formula, grid.value_look(line.number_format))
        if self._job and line.needs_run:
            stale = f"NOT({self._job.up_to_date_name})"
            struck: Look = {"font_strikeout": True, "font_color": GREY}
            self._builder.highlight(self._sheet, self._here(VALUE), stale, **struck)

    def _group(self, line: Group) -> None:
        assert not any(twins.has_twin(each, self._builder.units) for each in line.results)
        self._builder.name(line.name, self._sheet, self._grid.row, VALUE, len(line.results))
        self._add(line.lines)
        self._grid.row -= 1

    def _check(self, line: Check) -> None:
        self._result(line.result)
        self._check_rows.append(self._grid.row)
        look = self._grid.value_look("General", **FAIL_LOOK | {"bold": True, "align": "center"})
        self._put(line.verdict_name, UNIT, verdicts.verdict(line, self._page, self._job), look)
        # Red unless it passes, so that an error is red too.
        unused: Look = {"font_color": GREY, "bg_color": "#FFFFFF"}
        for word, colours in ((PASSED, PASS_LOOK), (NOT_USED, unused)):
            when = f'{xl_rowcol_to_cell(self._grid.row, UNIT)}="{word}"'
            self._builder.highlight(self._sheet, self._here(UNIT), when, **colours)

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
            self._query(block)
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
            self._query(line)
            grid.row += 1
        for block in (each for each in page.blocks if twins.has_twin(each, builder.units)):
            blocks.draw_twin(builder, self._sheet, block, grid.row, LABEL)
            grid.row = builder.hide_rows(self._sheet, grid.row, 1 + builder.table_height(block))
        if self._job and page.checks:
            last_run(builder, self._sheet, self._job, self._design.layout, grid.row, BASE + 1)

    def _mark_inputs(self) -> None:
        if not self._input_rows:
            return
        builder, sheet, rows = self._builder, self._sheet, self._input_rows
        values, units = ([(row, at, row, at) for row in rows] for at in (VALUE, UNIT))
        typed, query = (xl_rowcol_to_cell(rows[0], at, col_abs=True) for at in (VALUE, QUERY))
        for start, look in ((QUERY_START, QUERY_LOOK), (NOTE_START, Look(font_strikeout=True))):
            builder.highlight(sheet, values, f'LEFT({query},{len(start)})="{start}"', **look)
        builder.shorten_long_numbers(sheet, values)
        # The sheet's unit must not stand beside text that has its own.
        has_its_own = f"AND(ISTEXT({typed}),ISERROR(VALUE({typed})))"
        builder.highlight(sheet, units, has_its_own, num_format=";;;")

    def _summary(self, row: int) -> None:
        """The headline and the first query, in two rows that were left free for them."""
        grid, page = self._grid, self._page
        cells, labels = _span(self._query_rows, QUERY), _span(self._query_rows, LABEL)
        grid.row = row
        headline = verdicts.headline(page, _span(self._check_rows, UNIT), self._job)
        look: Look = FAIL_LOOK | {"bold": True, "italic": False, "indent": 1}
        self._message(Message(page.headline_name, formula=headline, lines=3), **look)
        is_ok = f'LEFT({xl_rowcol_to_cell(row, LABEL, True, True)},2)="{PASSED}"'
        self._builder.highlight(self._sheet, self._here(LABEL), is_ok, **PASS_LOOK)
        count = verdicts.query_count(cells, len(self._query_rows))
        self._put(page.queries_name, BASE, count, self._builder.look())
        grid.row += 1
        first = verdicts.first_query(page, labels, cells)
        self._message(Message(f"{page.prefix}_first_query", formula=first, lines=2))
        loud: Look = {"font_color": QUERY_INK, "bold": True}
        self._builder.highlight(self._sheet, self._here(LABEL), f"{page.queries_name}>0", **loud)


def _span(rows: list[int], column: int) -> str:
    return str(xl_range_abs(rows[0], column, rows[-1], column))
