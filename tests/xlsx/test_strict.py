"""A workbook saved as Strict Open XML is read, and stays strict."""

import re
import zipfile

from books import excel_book, parts, replace_in_part

import xlbond as api

ORDINARY = rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006"
SHEET = "xl/worksheets/sheet1.xml"


def strict_book(path, cells):
    contents = parts(excel_book(path, cells))
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in contents.items():
            archive.writestr(name, re.sub(ORDINARY, rb"purl.oclc.org/ooxml/\1", data))
    return path


def test_it_is_run_and_no_part_leaves_the_strict_namespaces(tmp_path, xlbond):
    cells = {"A1": 2, "A2": 3, "B1": ("=A1*3", 6), "C1": ("=XB_CRACK_K(A1:A2,50)", "")}
    path = strict_book(tmp_path / "book.xlsx", cells)
    assert xlbond("run", path, "--set", "S!A1=5")[0] == 0
    contents = parts(path)
    assert b"<f>A1*3</f><v>15</v>" in contents[SHEET]
    assert "xl/metadata.xml" in contents
    assert [name for name, data in contents.items() if re.search(ORDINARY, data)] == []
    assert api.check(path) == []


def test_its_dates_are_spelled_out(tmp_path):
    path = strict_book(tmp_path / "book.xlsx", {"A1": 777, "B1": ("=A1+1", 45352)})
    replace_in_part(path, SHEET, "><v>777</v>", ' t="d"><v>2024-02-29</v>')
    assert api.check(path) == []
