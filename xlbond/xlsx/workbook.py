"""A workbook's sheets, defined names, tables and calculation settings, as the file holds them."""

from functools import cached_property
from typing import NamedTuple

from openpyxl.styles.numbers import is_date_format

from xlbond.errors import XlbondError
from xlbond.framework.cells import DateNumber, Table, Value
from xlbond.xlsx.address import Area, Cell, parse_area
from xlbond.xlsx.cell_xml import read_text, unescape
from xlbond.xlsx.package import MAIN, RELATION, Element, Package
from xlbond.xlsx.sheet import Formula, Sheet

MOST_CELLS = 5_000_000
_TRUE = ("1", "true")
# The later ones are what Japanese, Chinese and Korean Excel give a typed 3-4.
_BUILT_IN_DATES = set(map(str, [*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)]))
# What openpyxl and XlsxWriter put in a file whose formulas they could not calculate.
_LIBRARY_CALC_ID = "124519"
_AFTER_CALC_SETTINGS = {
    MAIN + tag
    for tag in (
        *("oleSize", "customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes"),
        *("webPublishing", "fileRecoveryPr", "webPublishObjects", "extLst"),
    )
}
_DYNAMIC_ARRAYS = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray"
_SPILL_METADATA = f"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<metadata xmlns="{MAIN[1:-1]}" xmlns:xda="{_DYNAMIC_ARRAYS}"><metadataTypes count="1">\
<metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" \
merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" \
cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>\
<ext uri="{{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}}">\
<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>\
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>"""


class ListTable(NamedTuple):
    area: Area
    columns: list[str]
    header_rows: int
    totals_rows: int


class Workbook:
    """Sheets, names and tables are found in any letter case, as in Excel."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self._part = next(iter(package.related("", "officeDocument")), "")
        if not self._part.endswith(".xml") or package.xml(self._part).tag != f"{MAIN}workbook":
            raise XlbondError(
                "the file is not an ordinary Excel workbook (it may be .xlsb, .ods or Strict Open "
                "XML); save it as .xlsx or .xlsm"
            )
        self._root = package.xml(self._part)
        listed = self._root.findall(f"{MAIN}sheets/{MAIN}sheet")
        self.titles = [sheet.get("name", "") for sheet in listed]  # chart sheets too
        self.sheets = self._read_sheets(listed)
        self._titles = {title.casefold(): title for title in self.sheets}
        scopes = {str(index): sheet.get("name") for index, sheet in enumerate(listed)}
        self._names = {
            (scopes.get(name.get("localSheetId", "")), name.get("name", "").casefold()): name
            for name in self._root.iterfind(f"{MAIN}definedNames/{MAIN}definedName")
        }
        self.tables = self._read_tables()

    def title(self, typed: str) -> str | None:
        return self._titles.get(typed.casefold())

    def value(self, cell: Cell) -> Value:
        return self.sheets[cell.sheet].values.get(cell)

    def with_dates(self, area: Area, table: Table) -> Table:
        """The area's values, with the numbers that are shown as dates marked so."""
        dates = self.sheets[area.sheet].date_cells
        if not dates:
            return table
        return [
            [
                DateNumber(value)
                if isinstance(value, float) and (area.sheet, row, column) in dates
                else value
                for column, value in enumerate(values, area.left)
            ]
            for row, values in enumerate(table, area.top)
        ]

    def formulas(self) -> dict[Cell, Formula]:
        return {cell: f for sheet in self.sheets.values() for cell, f in sheet.formulas.items()}

    def names(self) -> list[str]:
        """The workbook-level names."""
        return [name.get("name", "") for (scope, _), name in self._names.items() if scope is None]

    def local_names(self) -> dict[str, list[str]]:
        """Each sheet's own names, in lower case. A copied sheet has one for each of the first's."""
        names: dict[str, list[str]] = {}
        for scope, name in self._names:
            if scope is not None and not name.startswith("_xl"):
                names.setdefault(scope, []).append(name)
        return names

    def definition(self, name: str, sheet: str | None = None) -> str | None:
        """What the name stands for; on `sheet`, that sheet's own name comes first."""
        for scope in (sheet, None):
            if (element := self._names.get((scope, name.casefold()))) is not None:
                return (element.text or "").removeprefix("=")
        return None

    def redefine(self, name: str, area: Area, sheet: str | None = None) -> None:
        """With a `sheet`, that sheet's own name."""
        self.package.edit(self._part)
        self._names[sheet, name.casefold()].text = area.reference("$")

    @property
    def counts_days_from_1904(self) -> bool:
        return self._setting("workbookPr", "date1904") in _TRUE

    @cached_property
    def rounds_as_displayed(self) -> bool:
        return self._setting("calcPr", "fullPrecision") in ("0", "false")

    @cached_property
    def is_from_a_library(self) -> bool:
        """Whether no spreadsheet program stands behind the saved values."""
        return self._setting("calcPr", "calcId") == _LIBRARY_CALC_ID

    def has_saved_result(self, cell: Cell) -> bool:
        return self.value(cell) is not None and not self.is_from_a_library

    def recalculate_on_opening(self) -> None:
        if self._setting("calcPr", "fullCalcOnLoad") in _TRUE:
            return
        root = self.package.edit(self._part)
        settings = root.find(f"{MAIN}calcPr")
        if settings is None:
            settings = root.makeelement(f"{MAIN}calcPr")
            later = [at for at, child in enumerate(root) if child.tag in _AFTER_CALC_SETTINGS]
            root.insert(min(later, default=len(root)), settings)
        settings.set("fullCalcOnLoad", "1")

    def spill_metadata(self) -> str | None:
        """The index that marks a cell's formula as a dynamic array, if one can be had."""
        parts = self.package.related(self._part, "sheetMetadata")
        if not parts:
            content = (
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml"
            )
            part = f"{self._part.rpartition('/')[0]}/metadata.xml"
            kind = f"{RELATION}/sheetMetadata"
            self.package.add(part, _SPILL_METADATA.encode(), content, self._part, kind)
            return "1"
        root = self.package.xml(parts[0])
        kinds = [kind.get("name") for kind in root.iter(f"{MAIN}metadataType")]
        for index, record in enumerate(root.iterfind(f"{MAIN}cellMetadata/{MAIN}bk/{MAIN}rc"), 1):
            if "XLDAPR" in kinds and record.get("t") == str(kinds.index("XLDAPR") + 1):
                return str(index)
        return None

    def _setting(self, tag: str, attribute: str) -> str | None:
        element = self._root.find(MAIN + tag)
        return None if element is None else element.get(attribute)

    def _read_sheets(self, listed: list[Element]) -> dict[str, Sheet]:
        package = self.package
        strings = [
            read_text(item)
            for part in package.related(self._part, "sharedStrings")
            for item in package.xml(part).iterchildren(f"{MAIN}si")
        ]
        parts = {r.id: r.part for r in package.relations(self._part) if r.kind == "worksheet"}
        titled = {s.get("name", ""): parts.get(s.get(f"{{{RELATION}}}id", "")) for s in listed}
        if (count := sum(map(package.count_cells, filter(None, titled.values())))) > MOST_CELLS:
            raise XlbondError(
                f"the workbook has {count:,} cells, and the limit is {MOST_CELLS:,}; split it"
            )
        dates = self._date_styles()
        return {
            title: Sheet(title, part, package, strings, dates)
            for title, part in titled.items()
            if part
        }

    def _date_styles(self) -> set[str]:
        found: set[str] = set()
        for root in map(self.package.xml, self.package.related(self._part, "styles")):
            own = {
                each.get("numFmtId"): each.get("formatCode")
                for each in root.iterfind(f"{MAIN}numFmts/{MAIN}numFmt")
            }
            for index, style in enumerate(root.iterfind(f"{MAIN}cellXfs/{MAIN}xf")):
                number = style.get("numFmtId")
                if is_date_format(own[number]) if number in own else number in _BUILT_IN_DATES:
                    found.add(str(index))
        return found

    def _read_tables(self) -> dict[str, ListTable]:
        tables = {}
        for sheet in self.sheets.values():
            for root in map(self.package.xml, self.package.related(sheet.part, "table")):
                if area := parse_area(sheet.name, root.get("ref", "")):
                    columns = root.iter(f"{MAIN}tableColumn")
                    tables[root.get("displayName", "").casefold()] = ListTable(
                        area,
                        [unescape(column.get("name", "")).casefold() for column in columns],
                        int(root.get("headerRowCount", "1") != "0"),
                        int(root.get("totalsRowCount", "0") != "0"),
                    )
        return tables
