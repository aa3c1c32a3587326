"""What a job may count on, in a file and in live Excel alike."""

import pytest
import xlsxwriter
from excel_model import Excel

from xlbond.errors import XlbondError
from xlbond.framework.cells import CellError
from xlbond.hosts.excel.spreadsheet import ExcelSpreadsheet
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.live import LiveBook

SHEET = "私の 'own' sheet"
NAMES = {
    "Mixed": "$A$1:$C$2", "one": "$A$1", "out": "$A$5:$B$6", "wide": "$A$5:$D$8", "other": "$F$5",
    "doubled": "$F$1", "column": "$H:$H",
}  # fmt: skip


@pytest.fixture
def path(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet, locked = book.add_worksheet(SHEET), book.add_worksheet("Locked")
        sheet.write_row("A1", [1.5, "text", True])
        sheet.write_formula("A2", "=1/0", None, "#DIV/0!")
        sheet.write("C2", 1e-5, book.add_format({"num_format": "$#,##0.00"}))
        sheet.write_formula("F1", "=2*F5", None, 14)
        sheet.write("F5", 7)
        sheet.write_row("A5", [1, 2])
        sheet.write_row("A6", [3, 4])
        sheet.write("A9", "my note")
        locked.protect()
        for name, cells in NAMES.items():
            book.define_name(name, "='" + SHEET.replace("'", "''") + f"'!{cells}")
        book.define_name("locked", "=Locked!$A$1")
        book.define_name("constant", "=5")
        book.define_name("Locked!local", "=Locked!$A$1")
    return tmp_path / "book.xlsx"


@pytest.fixture(params=["file", "excel"])
def book(request, path, monkeypatch):
    if request.param == "file":
        return FileBook.open(path)
    return LiveBook(ExcelSpreadsheet(Excel(monkeypatch, path).book))


def test_names_places_and_values(book):
    assert sorted(book.names()) == sorted([*map(str.lower, NAMES), "locked", "constant"])
    assert book.locate("ONE") == "'私の ''own'' sheet'!A1"
    assert book.read("one") == [[1.5]]
    assert book.local_names() == {"Locked": ["local"]}
    assert book.locate("Locked!LOCAL") == book.locate("'Locked'!$A$1") == "Locked!A1"
    assert book.read("mixed") == [[1.5, "text", True], [CellError("#DIV/0!"), None, 1e-5]]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("doubld", "nearest is doubled"),
        ("constant", "not for a block"),
        ("column", "not for a block"),
    ],
)
def test_a_name_that_is_no_block_is_refused(book, name, message):
    with pytest.raises(XlbondError, match=message):
        book.read(name)


def test_a_name_follows_its_table_and_leaves_nothing_behind(book):
    for table in ([[5.0, 6.0, 7.0]], [[1.0], [None], [False]], [[8.0]]):
        book.write({"out": table})
        assert book.read("out") == table
        left = [value for row in book.read("wide") for value in row if value is not None]
        assert left == [value for row in table for value in row if value is not None]


def test_text_stays_text_and_formulas_follow(book):
    table = [["=1+1", "007"], ["TRUE", "'1/2 日本"]]
    for _ in range(2):
        book.write({"out": table, "other": [[4.0]]})
    assert book.read("out") == table
    assert book.read("doubled") == [[8.0]]


@pytest.mark.parametrize("blocked", [{"out": [[0.0]] * 5}, {"doubled": [[0.0]]}])
def test_nothing_is_written_if_anything_is_in_the_way(book, blocked):
    with pytest.raises(XlbondError, match="holds something else"):
        book.write({"other": [[0.0]]} | blocked)
    assert (book.read("other"), book.read("out")) == ([[7.0]], [[1.0, 2.0], [3.0, 4.0]])


def test_a_write_that_excel_refuses_is_undone_and_its_settings_come_back(path, monkeypatch):
    excel = Excel(monkeypatch, path)
    excel.book.app.calculation = "semiautomatic"
    book = LiveBook(ExcelSpreadsheet(excel.book))
    before = book.read("wide")
    with pytest.raises(Exception, match="protected"):
        book.write({"out": [[9.0, 9.0, 9.0]], "locked": [[1.0]]})
    assert book.read("wide") == before
    assert excel.book.names["out"].refers_to.endswith("$A$5:$B$6")
    assert (excel.book.app.calculation, excel.book.app.screen_updating) == ("semiautomatic", True)


def test_excel_is_given_whole_blocks(path, monkeypatch):
    excel = Excel(monkeypatch, path)
    puts = []
    monkeypatch.setattr(ExcelSpreadsheet, "put", lambda _, area, table: puts.append(area.a1()))
    LiveBook(ExcelSpreadsheet(excel.book)).write({"out": [[0.0] * 4] * 4})
    assert puts == ["A5:D8"]
