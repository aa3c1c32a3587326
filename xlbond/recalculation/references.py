"""What a reference in a formula points at: cells, part of a table, or a name's definition."""

import re

from xlbond.framework.cells import CellError
from xlbond.xlsx.address import Area, Cell, parse_area, split_sheet
from xlbond.xlsx.workbook import ListTable, Workbook

_STRUCTURED = re.compile(r"([^\[\]]*)\[(.*)\]", re.DOTALL)
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)
_BROKEN = CellError("#REF!")


class Unsupported(Exception):
    """A formula that only a spreadsheet program can calculate. The text says what it uses."""


def resolve(workbook: Workbook, reference: str, at: Cell) -> Area | CellError | str:
    """An area, the error that Excel would give, or the formula that a defined name stands for."""
    typed_sheet, rest = split_sheet(reference)
    sheet = at.sheet
    if typed_sheet is not None and typed_sheet != "[0]":
        if "[" in typed_sheet or typed_sheet.lower().endswith((".xlsx", ".xlsm", ".xls")):
            raise Unsupported("a link to another workbook")
        if ":" in typed_sheet:
            raise Unsupported("a reference across several sheets")
        if (title := workbook.title(typed_sheet)) is None:
            return _BROKEN
        sheet = title
    if area := parse_area(sheet, rest):
        return area
    if (definition := workbook.definition(rest, sheet)) is not None:
        return definition
    structured = _STRUCTURED.fullmatch(rest)
    name, selection = (structured[1], structured[2]) if structured else (rest, "")
    holding = (table for table in workbook.tables.values() if table.area.holds(at))
    if table := workbook.tables.get(name.casefold()) if name else next(holding, None):
        return _part_of_table(table, selection.strip(), at)
    return _BROKEN if structured else CellError("#NAME?")


def _part_of_table(table: ListTable, selection: str, at: Cell) -> Area | CellError:
    items = ["#this row"] if selection.startswith("@") else []
    selection = selection.removeprefix("@")
    items += _ITEM.findall(selection if selection.startswith("[") else f"[{selection}]")
    area = table.area
    first, last = area.top + table.header_rows, area.bottom - table.totals_rows
    bands = {
        "#all": (area.top, area.bottom),
        "#headers": (area.top, first - 1),
        "#data": (first, last),
        "#totals": (last + 1, area.bottom),
        "#this row": (at.row, at.row),
    }
    chosen = [item.casefold() for item in items if item.casefold() in bands] or ["#data"]
    if "#this row" in chosen and not first <= at.row <= last:
        return CellError("#VALUE!")
    top, bottom = min(bands[band][0] for band in chosen), max(bands[band][1] for band in chosen)
    headings = [re.sub("'(.)", r"\1", i).casefold() for i in items if i and not i.startswith("#")]
    if top > bottom or not set(headings) <= set(table.columns):
        return _BROKEN
    columns = [area.left + table.columns.index(h) for h in headings] or [area.left, area.right]
    return Area(area.sheet, top, min(columns), bottom, max(columns))
