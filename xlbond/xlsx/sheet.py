"""A worksheet's values and formulas, and in-place edits to its XML."""

from bisect import bisect
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from openpyxl.formula.tokenizer import TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils.cell import coordinate_to_tuple

from xlbond.framework.cells import TRUTH_FORMULAS, Value
from xlbond.xlsx.address import LAST_ROW, Area, Cell, parse_area
from xlbond.xlsx.cell_xml import FORMULA, read_value, write_value
from xlbond.xlsx.package import MAIN, DamagedFile, Element, Package

_ROW, _CELL = MAIN + "row", MAIN + "c"


class Entry(Enum):
    """How a formula was entered, which decides what it does with ranges and arrays."""

    PLAIN = auto()  # one result; a range where a value belongs meets the formula's row or column
    ARRAY = auto()  # Ctrl+Shift+Enter: fills a fixed area
    DYNAMIC = auto()  # spills as far as its result reaches
    DATA_TABLE = auto()


class Formula(NamedTuple):
    text: str
    entry: Entry
    area: Area  # the cells that hold its saved results


class Sheet:
    """`values` holds constants and the saved results of formulas alike."""

    def __init__(
        self,
        name: str,
        part: str,
        package: Package,
        shared_strings: list[str],
        date_styles: set[str],
    ) -> None:
        self.name = name
        self.part = part
        self.values: dict[Cell, Value] = {}
        self.formulas: dict[Cell, Formula] = {}
        self.has_hidden_rows = False
        self._package = package
        self._root = package.xml(part)
        self._rows: dict[int, Element] = {}
        self._elements: dict[Cell, Element] = {}
        self._shared: dict[str | None, Translator] = {}
        try:
            self._read(shared_strings)
        except (ValueError, LookupError, TokenizerError, TranslatorError) as error:
            raise DamagedFile(f"a cell of the sheet {name} cannot be read") from error
        self._row_numbers = sorted(self._rows)
        styled = self._elements.items() if date_styles else ()
        self.date_cells = {cell for cell, element in styled if element.get("s") in date_styles}

    @cached_property
    def merged_areas(self) -> list[Area]:
        merges = self._root.iterfind(f"{MAIN}mergeCells/{MAIN}mergeCell")
        return [area for merge in merges if (area := parse_area(self.name, merge.get("ref", "")))]

    def style(self, cell: Cell) -> str | None:
        element = self._elements.get(cell)
        return None if element is None else element.get("s")

    def set_value(
        self, cell: Cell, value: Value, *, calculated: bool = False, style_from: Cell | None = None
    ) -> None:
        """`style_from` is the cell to imitate if this one does not exist yet."""
        old = self.values.get(cell)
        if old == value and isinstance(old, bool) == isinstance(value, bool):
            return
        self._package.edit(self.part)
        if cell not in self._elements:
            self._create(cell, style_from)
        element = self._elements[cell]
        if not calculated and len(element) and element[0].text in TRUTH_FORMULAS:
            element.remove(element[0])
        write_value(element, value, calculated)
        if value is None:
            del self.values[cell]
        else:
            self.values[cell] = value

    def set_formula(self, cell: Cell, text: str) -> None:
        """A plain formula in place of a constant. It has no result until it is calculated."""
        self.set_value(cell, None)
        self._package.edit(self.part)
        if cell not in self._elements:
            self._create(cell, None)
        element = self._elements[cell]
        element.insert(0, element.makeelement(FORMULA))
        element[0].text = text
        self.formulas[cell] = Formula(text, Entry.PLAIN, cell.area())

    def set_spill(self, anchor: Cell, area: Area, metadata_index: str | None) -> None:
        """Record the area of a spilling formula. With no metadata it is a fixed array formula."""
        self._package.edit(self.part)
        element = self._elements[anchor]
        formula = element[0]
        formula.attrib.pop("si", None)
        formula.set("t", "array")
        formula.set("ref", area.a1())
        formula.text = self.formulas[anchor].text
        if metadata_index is not None and element.get("cm") is None:
            element.set("cm", metadata_index)
        entry = Entry.DYNAMIC if element.get("cm") else Entry.ARRAY
        self.formulas[anchor] = self.formulas[anchor]._replace(entry=entry, area=area)

    def _read(self, shared_strings: list[str]) -> None:
        row_number = 0
        for row in self._root.iterfind(f"{MAIN}sheetData/{_ROW}"):
            # Addresses are optional in the format. Spelling them out lets cells be inserted.
            row_number = int(row.get("r") or row_number + 1)
            row.set("r", str(row_number))
            if not 1 <= row_number <= LAST_ROW:
                raise ValueError(row_number)
            self._rows[row_number] = row
            self.has_hidden_rows |= row.get("hidden") in ("1", "true")
            column = 0
            for element in row.iterchildren(_CELL):
                address = element.get("r")
                column = coordinate_to_tuple(address)[1] if address else column + 1
                cell = Cell(self.name, row_number, column)
                if not address:
                    element.set("r", cell.a1)
                self._elements[cell] = element
                if len(element):
                    if (value := read_value(element, shared_strings)) is not None:
                        self.values[cell] = value
                    if element[0].tag == FORMULA:
                        self._read_formula(cell, element)

    def _read_formula(self, cell: Cell, element: Element) -> None:
        formula = element[0]
        text, kind = formula.text or "", formula.get("t")
        entry, area = Entry.PLAIN, cell.area()
        if kind == "shared" and text:
            self._shared[formula.get("si")] = Translator(f"={text}", cell.a1)
        elif kind == "shared":
            text = self._shared[formula.get("si")].translate_formula(cell.a1)[1:]
        elif kind in ("array", "dataTable"):
            area = parse_area(self.name, formula.get("ref", "")) or area
            entry = Entry.DYNAMIC if element.get("cm") else Entry.ARRAY
            entry = Entry.DATA_TABLE if kind == "dataTable" else entry
        # Excel gives the other cells of some array formulas an empty formula of their own.
        if text in TRUTH_FORMULAS and kind is None:
            self.values[cell] = text == TRUTH_FORMULAS[0]
        elif text or entry is Entry.DATA_TABLE:
            self.formulas[cell] = Formula(text, entry, area)

    def _create(self, cell: Cell, style_from: Cell | None) -> None:
        row = self._row(cell.row)
        row.attrib.pop("spans", None)
        element = self._elements[cell] = row.makeelement(_CELL, r=cell.a1)
        if style := (style_from and self.style(style_from)) or self._inherited_style(row, cell):
            element.set("s", style)
        for earlier in row.iterchildren(_CELL, reversed=True):
            if coordinate_to_tuple(earlier.get("r", ""))[1] < cell.column:
                earlier.addnext(element)
                break
        else:
            row.insert(0, element)
        self._stretch_dimension(cell)

    def _row(self, number: int) -> Element:
        if number not in self._rows:
            row = self._rows[number] = self._root.makeelement(_ROW, r=str(number))
            place = bisect(self._row_numbers, number)
            if place:
                self._rows[self._row_numbers[place - 1]].addnext(row)
            else:
                next(self._root.iterchildren(f"{MAIN}sheetData")).insert(0, row)
            self._row_numbers.insert(place, number)
        return self._rows[number]

    def _inherited_style(self, row: Element, cell: Cell) -> str | None:
        if row.get("customFormat") in ("1", "true"):
            return row.get("s")
        for span in self._root.iterfind(f"{MAIN}cols/{MAIN}col"):
            if int(span.get("min", 0)) <= cell.column <= int(span.get("max", 0)):
                return span.get("style")
        return None

    def _stretch_dimension(self, cell: Cell) -> None:
        """Streaming readers trust this rectangle, and would not see a cell outside it."""
        for dimension in self._root.iterchildren(f"{MAIN}dimension"):
            old = parse_area(self.name, dimension.get("ref", "")) or cell.area()
            top, left = min(old.top, cell.row), min(old.left, cell.column)
            bottom, right = max(old.bottom, cell.row), max(old.right, cell.column)
            dimension.set("ref", Area(self.name, top, left, bottom, right).a1())
