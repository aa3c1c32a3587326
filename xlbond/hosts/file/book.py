"""A workbook file as jobs see it."""

from collections.abc import Mapping
from pathlib import Path

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, Value
from xlbond.hosts import placement
from xlbond.recalculation.calculation import Calculation
from xlbond.recalculation.comparison import is_same
from xlbond.xlsx.address import Area, Cell, parse_area, split_sheet
from xlbond.xlsx.package import Package
from xlbond.xlsx.sheet import Entry
from xlbond.xlsx.workbook import Workbook

# A saved result this close to the fresh one is left alone, so that its sheet stays untouched.
_LAST_DIGITS = 1e-14


class FileBook:
    """Edits stay in memory until `to_bytes`.

    Wherever a name is asked for, Sheet!name is that sheet's own, and Sheet!A1 is those cells.
    """

    def __init__(self, package: Package) -> None:
        self.workbook = Workbook(package)
        self._calculation = Calculation(self.workbook)
        self._edited_since_calculation = False
        self.changed: set[Cell] = set()

    @classmethod
    def open(cls, path: Path) -> "FileBook":
        return cls(Package.open(path))

    @property
    def calculation(self) -> Calculation:
        if self._edited_since_calculation:
            self._calculation = Calculation(self.workbook, self._calculation.distrusted)
            self._edited_since_calculation = False
        return self._calculation

    def names(self) -> list[str]:
        return [name.casefold() for name in self.workbook.names()]

    def local_names(self) -> dict[str, list[str]]:
        return self.workbook.local_names()

    def locate(self, name: str) -> str:
        return str(self.area(name))

    def read(self, name: str) -> Table:
        area, calculation = self.area(name), self.calculation
        for anchor, why in calculation.unverified.items():
            if area.overlaps(calculation.areas[anchor]):
                raise XlbondError(
                    f"{name} ({anchor}) cannot be calculated without Excel: it {why}; "
                    "type its value, or run the job in Excel"
                )
        return self.workbook.with_dates(area, calculation.table(area))

    def write(self, tables: Mapping[str, Table]) -> None:
        occupied = self._formula_cells()
        places = {name: self._place(name, table, occupied) for name, table in tables.items()}
        for name, (old, new) in places.items():
            for cell in old.cells():
                if not new.holds(cell):
                    self._set(cell, None)
            for cells, values in zip(new.rows(), tables[name], strict=True):
                for cell, value in zip(cells, values, strict=True):
                    self._set(cell, value, style_from=cell._replace(row=old.top))
            if new != old and not self._address(name):
                sheet, bare = split_sheet(name)
                self.workbook.redefine(bare, new, sheet and self.workbook.title(sheet))
                self._edited_since_calculation = True

    def set_input(self, name: str, value: Value) -> None:
        """Change one constant, given by its defined name or as Sheet!A1."""
        area = self.area(name)
        if area.size != 1:
            raise XlbondError(f"{name} is the range {area}; only a single cell can be set")
        if area.first in self._formula_cells():
            raise XlbondError(
                f"{name} ({area}) holds a formula, which setting it would destroy; "
                "set the cells that the formula reads"
            )
        self._set(area.first, value)

    def set_formula(self, cell: Cell, text: str) -> None:
        """Put a formula, without its =, in a cell that has none."""
        self.workbook.sheets[cell.sheet].set_formula(cell, text)
        self.changed.add(cell)
        self._edited_since_calculation = True

    def area(self, name: str) -> Area:
        if area := self._address(name):
            return area
        typed_sheet, bare = split_sheet(name)
        sheet = self.workbook.title(typed_sheet or "")
        definition = self.workbook.definition(bare if sheet else name, sheet)
        if definition is None:
            raise placement.no_such_name(name, self.names())
        return placement.require_block(name, definition, self._address(definition))

    def to_bytes(self) -> bytes:
        """The file, with the fresh result of every formula that could be verified."""
        calculation = self.calculation
        for anchor in calculation.spilling & set(calculation.results):
            self._resize_spill(anchor)
        for anchor, result in calculation.results.items():
            sheet = self.workbook.sheets[anchor.sheet]
            values = (value for row in result for value in row)
            for cell, value in zip(calculation.areas[anchor].cells(), values, strict=True):
                fresh = 0.0 if value is None else value
                if not is_same(sheet.values.get(cell), fresh, _LAST_DIGITS):
                    sheet.set_value(cell, fresh, calculated=True, style_from=anchor)
                    self.changed.add(anchor)
        if self.stale():
            self.workbook.recalculate_on_opening()
        return self.workbook.package.to_bytes()

    def stale(self) -> list[Cell]:
        """Unverified formulas with no saved result, or whose inputs have changed under it."""
        calculation = self._calculation
        if not calculation.unverified:
            return []
        affected = calculation.dependencies.downstream(self.changed)
        is_saved = self.workbook.has_saved_result
        return [cell for cell in calculation.unverified if cell in affected or not is_saved(cell)]

    def _resize_spill(self, anchor: Cell) -> None:
        calculation, sheet = self._calculation, self.workbook.sheets[anchor.sheet]
        formula, area = sheet.formulas[anchor], calculation.areas[anchor]
        # A blocked spill is one cell too, and as a plain formula Excel would hide the blockage.
        is_array = (
            calculation.translations[anchor].needs_array_entry or anchor in calculation.errors
        )
        if area != formula.area or (formula.entry is Entry.PLAIN and is_array):
            for cell in formula.area.cells():
                if not area.holds(cell):
                    sheet.set_value(cell, None)
            sheet.set_spill(anchor, area, self.workbook.spill_metadata())

    def _address(self, reference: str) -> Area | None:
        typed_sheet, rest = split_sheet(reference)
        sheet = self.workbook.title(typed_sheet or "")
        return None if sheet is None else parse_area(sheet, rest)

    def _formula_cells(self) -> set[Cell]:
        return {cell for f in self.workbook.formulas().values() for cell in f.area.cells()}

    def _place(self, name: str, table: Table, occupied: set[Cell]) -> tuple[Area, Area]:
        old = self.area(name)
        new = placement.fitted(name, old, table)
        placement.require_room(
            name, old, new, occupied.__contains__, lambda at: self.workbook.value(at) is not None
        )
        return old, new

    def _set(self, cell: Cell, value: Value, style_from: Cell | None = None) -> None:
        if not is_same(self.workbook.value(cell), value, 0):
            self.workbook.sheets[cell.sheet].set_value(cell, value, style_from=style_from)
            self.changed.add(cell)
            self._edited_since_calculation = True
