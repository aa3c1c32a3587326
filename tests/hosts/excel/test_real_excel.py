"""Real Excel on Windows: `pytest --excel`. It installs nothing.

Close Excel first, and press OK on each summary. These tests have never been run by the project.
"""

import shutil

import pytest
from books import WORKBOOKS
from calls import SKIP, close_to, headless, variations

from xlbond.catalogue import functions
from xlbond.framework.cells import CellError
from xlbond.framework.functions.calling import call
from xlbond.hosts.excel.spreadsheet import ExcelSpreadsheet
from xlbond.xlsx.address import Cell

pytestmark = pytest.mark.excel


@pytest.fixture(scope="module")
def app(addin):
    import xlwings

    # Excel that is started by a program loads nothing from XLSTART, and allows macros.
    with xlwings.App(visible=True) as app:
        app.books.open(addin)
        yield app


@pytest.mark.parametrize("start", ["add-in", "design workbook"])
def test_every_function_answers_as_it_does_headless(app, empty_design_book, start):
    book = app.books.add() if start == "add-in" else app.books.open(empty_design_book)
    sheet, spreadsheet = book.sheets[0], ExcelSpreadsheet(book)

    def text(position, value):
        if value is SKIP:
            return ""
        table = value if isinstance(value, list) else [[value]]
        area = Cell(sheet.name, 3, 1 + 12 * position).area(len(table), len(table[0]))
        spreadsheet.put(area, table)
        return area.a1()

    for name, function in functions().items():
        for arguments in variations(name):
            sheet.clear_contents()
            texts = [text(*each) for each in enumerate(arguments)]
            sheet["A200"].formula2 = f"={name}({','.join(texts)})"
            result = call(function, headless(arguments))
            table = result if isinstance(result, list) else [[result]]
            area = Cell(sheet.name, 200, 1).area(len(table), len(table[0]))
            assert spreadsheet.values(area) == close_to(table), (name, arguments)
    sheet["A200"].formula2 = '=IF(XB_CRACK_K(-1,1)>0,"OK","NG")'
    assert spreadsheet.values(Cell(sheet.name, 200, 1).area()) == [[CellError("#NUM!")]]
    book.close()


@pytest.mark.parametrize("path", sorted(WORKBOOKS.glob("*.xlsm")), ids=lambda path: path.name)
def test_the_run_button_leaves_a_workbook_that_passes_check(app, path, tmp_path, xlbond):
    book = app.books.open(shutil.copy(path, tmp_path))
    app.api.CalculateFull()
    book.macro("xlbond_RunButton")()
    book.save()
    book.close()
    status, output = xlbond("check", tmp_path / path.name)
    assert status == 0, output
