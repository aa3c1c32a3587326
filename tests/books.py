"""Making, altering and reading small workbooks, with libraries other than the code under test."""

import io
import re
import zipfile
from functools import cache, cached_property
from itertools import zip_longest
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from openpyxl.worksheet.cell_range import CellRange

ROOT = Path(__file__).parent.parent
WORKBOOKS = ROOT / "workbooks"
COARSE = ("--set", "slab_mesh_x=12", "slab_mesh_y=8")


def plain_book(path, cells, names=None):
    """As openpyxl writes it: one sheet, S, with no saved results."""
    book = openpyxl.Workbook()
    book.active.title = "S"
    for address, value in cells.items():
        book.active[address] = value
    for name, text in (names or {}).items():
        book.defined_names[name] = openpyxl.workbook.defined_name.DefinedName(name, attr_text=text)
    book.save(path)
    return path


def excel_book(path, cells, names=None, finish=None):
    """As Excel saves it. A formula is a pair of its text and its saved result."""
    with xlsxwriter.Workbook(path) as book:
        book.calc_id, book.calc_on_load = 191029, False
        sheet = book.add_worksheet("S")
        for address, value in cells.items():
            if isinstance(value, tuple):
                sheet.write_formula(address, value[0], None, value[1])
            else:
                sheet.write(address, value)
        for name, text in (names or {}).items():
            book.define_name(name, f"={text}")
        if finish:
            finish(book, sheet)
    return path


def saved(path, sheet="S"):
    """The saved values of a sheet, by address."""
    rows = openpyxl.load_workbook(path, data_only=True)[sheet].iter_rows()
    return {cell.coordinate: cell.value for row in rows for cell in row if cell.value is not None}


class Named:
    """A workbook's cells by defined name. Values alone need only their own sheet to be parsed."""

    def __init__(self, path, data_only=True):
        self._data, self._data_only, self._sheets = Path(path).read_bytes(), data_only, {}

    @cached_property
    def book(self):
        return self._load(keep_vba=not self._data_only)

    def cells(self, name):
        ((sheet, address),) = self.book.defined_names[name].destinations
        return self.book[sheet][address.replace("$", "")]

    def names(self):
        return list(self._stream.defined_names)

    def typed_at(self, name):
        """The name of the cells in which a person types this input."""
        return f"{name}_entry" if f"{name}_entry" in self._stream.defined_names else name

    def rows(self, name):
        return value if isinstance(value := self[name], list) else [[value]]

    def __getitem__(self, name):
        ((sheet, address),) = self._stream.defined_names[name].destinations
        sheet = sheet.replace("''", "'")
        if sheet not in self._sheets:
            rows = enumerate(
                self._stream[sheet].iter_rows(min_row=1, min_col=1, values_only=True), 1
            )
            self._sheets[sheet] = {(r, c): v for r, row in rows for c, v in enumerate(row, 1)}
        table = [[*map(self._sheets[sheet].get, row)] for row in CellRange(address).rows]
        return table if ":" in address else table[0][0]

    @cached_property
    def _stream(self):
        return self._load(read_only=True)

    def _load(self, **options):
        return openpyxl.load_workbook(io.BytesIO(self._data), data_only=self._data_only, **options)


@cache
def without_long_results(path):
    """A design workbook with only the formulas left on a slab's sheets of maps and lists."""
    contents = parts(path)
    for number, sheet in enumerate(openpyxl.load_workbook(path, read_only=True).sheetnames, 1):
        if sheet in ("Maps", "Modes", "Layout", "Data"):
            part = f"xl/worksheets/sheet{number}.xml"
            contents[part] = re.sub(rb"<c [^>]*?(/>|><v>[^<]*</v></c>)", b"", contents[part])
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return data.getvalue()


def without_empty_twins(path):
    """Those of a slab's tables. Each formula slows every write in the model of Excel."""
    contents = parts(path)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in contents.items():
            archive.writestr(name, re.sub(rb"<c [^>]*><f>IF\(ROWS\(\w+_entry\).*?</c>", b"", data))
    return path


def assert_shows(read, expected, names):
    """`read` gives a name's rows in an open workbook, where a blank may be None or empty text."""

    def flat(rows):
        return ["" if value is None else value for row in rows for value in row]

    assert names
    for name in names:
        found, wanted = flat(read(name)), flat(expected.rows(name))
        assert len(found) == len(wanted), name
        for one, other in zip(found, wanted, strict=True):
            close = other if isinstance(other, str) else pytest.approx(float(other), 1e-6, 1e-9)
            assert one == close, f"{name} shows {one!r}, not {other!r}"


def retype(path, **values):
    """Change named cells through openpyxl, which also drops every formula's saved result."""
    named = Named(path, data_only=False)
    for name, value in values.items():
        named.cells(name).value = value
    named.book.save(path)
    return path


def fill(path, **tables):
    """Replace the rows of named tables, as `retype` replaces values."""
    named = Named(path, data_only=False)
    for name, rows in tables.items():
        for cells, row in zip_longest(named.cells(name), rows, fillvalue=()):
            for cell, value in zip_longest(cells, row):
                cell.value = value
    named.book.save(path)
    return path


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def replace_in_part(path, part, old, new):
    contents = parts(path)
    assert old.encode() in contents[part]
    contents[part] = contents[part].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return path
