"""What a reference in a formula points at: cells, sheets, or part of a table."""

import re

from xlbond.framework.cells import CellError
from xlbond.recalculation.language.failures import REF, VALUE
from xlbond.recalculation.language.syntax import RangeNode
from xlbond.xlsx.address import LAST_ROW, Area, Cell, column_number, parse_area
from xlbond.xlsx.workbook import ListTable, Workbook

_CORNER = re.compile(r"(\$?[A-Za-z]+)?(\$?\d+)?")
_STRUCTURED = re.compile(r"([^\[\]]*)\[(.*)\]", re.DOTALL)
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)


def address(sheet: str, text: str) -> RangeNode | None:
    """None unless the text is an A1 address."""
    if parse_area(sheet, text) is None:
        return None
    first, _, last = text.partition(":")
    (left, top), (right, bottom) = (_CORNER.findall(end)[0] for end in (first, last or first))
    top, bottom = top or "$1", bottom or f"${LAST_ROW}"
    columns = column_number(left.lstrip("$") or "A"), column_number(right.lstrip("$") or "XFD")
    return RangeNode(
        sheet,
        (int(top.lstrip("$")), columns[0], int(bottom.lstrip("$")), columns[1]),
        (_moves(top), _moves(left), _moves(bottom), _moves(right)),
    )


def sheets_between(workbook: Workbook, typed: str) -> list[str]:
    """The titles that Jan or Jan:Mar stands for, or none if a sheet is missing."""
    titles, ends = list(workbook.sheets), [workbook.title(end) for end in typed.split(":")]
    places = [titles.index(end) for end in ends if end is not None]
    return titles[min(places) : max(places) + 1] if len(places) == len(ends) else []


def in_table(workbook: Workbook, reference: str, at: Cell) -> Area | CellError:
    structured = _STRUCTURED.fullmatch(reference)
    name, selection = (structured[1], structured[2]) if structured else (reference, "")
    holding = (table for table in workbook.tables.values() if table.area.holds(at))
    table = workbook.tables.get(name.casefold()) if name else next(holding, None)
    return _part_of_table(table, selection.strip(), at) if table else REF


def _moves(edge: str) -> bool:
    return edge[:1] not in ("", "$")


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
        return VALUE
    top, bottom = min(bands[band][0] for band in chosen), max(bands[band][1] for band in chosen)
    headings = [re.sub("'(.)", r"\1", i).casefold() for i in items if i and not i.startswith("#")]
    if top > bottom or not set(headings) <= set(table.columns):
        return REF
    columns = [area.left + table.columns.index(h) for h in headings] or [area.left, area.right]
    return Area(area.sheet, top, min(columns), bottom, max(columns))
