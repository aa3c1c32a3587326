"""Ordinary and XB_ formulas together. Expected values follow Excel's documented rules."""

import math

import openpyxl
import pytest
from books import excel_book, parts, plain_book, replace_in_part, saved
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from xlbond.hosts.file.book import FileBook

K = math.sqrt(math.pi * 0.05)  # per MPa, for a half-length of 50 mm in an infinite plate
NUMBERS = {"A1": 1, "A2": -2, "A3": 3, "B1": 4, "B2": 9, "B3": 16, "C1": "a", "C2": "bb"}


@pytest.fixture
def calculate(tmp_path, xlbond):
    def run(cells, names=None):
        path = plain_book(tmp_path / "book.xlsx", cells, names)
        status, output = xlbond("run", path)
        assert status == 0, output
        return saved(path)

    return run


def test_an_openpyxl_book_comes_back_with_its_formulas_and_their_values(tmp_path, xlbond):
    formulas = {
        "B1": "=XB_CRACK_K(A1*2,50,250)",
        "B2": '=IF(XB_CRACK_LIFE(A1*2,15,50,"M1")>A2,"OK","NG")',
        "B3": '=xb_slab_deflection("10 kPa",6000,4000,200,30000,0.2)',
        "B4": "=B1/2>20",
        "B5": "=XB_CRACK_K(-1,50)",
        "B6": '=IF(B5>1,"OK","NG")',
    }
    source = plain_book(tmp_path / "in.xlsx", {"A1": 50, "A2": 5e5} | formulas)
    before = source.read_bytes()
    status, output = xlbond("run", source, "-o", tmp_path / "out.xlsx")
    assert status == 0
    assert "S!B5: error: #NUM! XB_CRACK_K: stress is -1" in output
    assert source.read_bytes() == before
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["S"]
    assert {address: sheet[address].value for address in formulas} == formulas
    values = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)["S"]
    expected = [pytest.approx(43.9551, rel=1e-5), "OK", pytest.approx(0.956867, rel=1e-5), True]
    assert [values[address].value for address in formulas] == [*expected, "#NUM!", "#NUM!"]
    assert values["B5"].data_type == "e"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("XB_CRACK_K(100,50,)", 100 * K),
        ('XB_CRACK_LIFE(5,15,50,,"JSSC mean")', 1e99),
        ("XB_CRACK_K(,50)", "#VALUE!"),
        ("XB_CRACK_K(Z9,50)", "#VALUE!"),
        ("XB_CRACK_K(100,50,Z9)", 100 * K),
        ("XB_CRACK_K(100,50,0)", "#NUM!"),
        ("XB_CRACK_K(1/0,50)", "#DIV/0!"),
        ("XB_CRACK_K(100,50,NA())", "#N/A"),
        ("XB_CRACK_K(100,50,{0,2;60,2})", 200 * K),
        ("SUM(XB_CRACK_K(B1:B3,50))", 29 * K),
        ("IFERROR(XB_CRACK_K(A2,50),7)", 7),
        ("XB_CRACK_KK(100,50)", "#NAME?"),
        ("[1]!XB_CRACK_K(100,50)", 100 * K),
        ("'C:\\Program Files\\a,b\\xlbond.xlam'!XB_CRACK_K(100,50)", 100 * K),
        ("_xll.XB_CRACK_K(100,50)+_xludf.XB_CRACK_K(100,50)", 200 * K),
        ('IF(XB_CRACK_LIFE(5,15,50)>=2000000,"OK","NG")', "OK"),
        ("2000000/XB_CRACK_LIFE(5,15,50)<0.000001", True),
        ("intensity*2", 200 * K),
        ("XB_CRACK_K(stress,50)", 4 * K),
        ('"[1]!XB_CRACK_K(1,,2)"', "[1]!XB_CRACK_K(1,,2)"),
        ('ISTEXT("#N/A")', True),
        ("0.1+0.2=0.3", True),
        ("0.1+0.2<=0.3", True),
        ("0.1+0.2-0.3", 0),
        ('2/3&""', "0.666666666666667"),
        ('CONCATENATE(0.1+0.2,"|",1E+21,"|",0.00001)', "0.3|1E+21|0.00001"),
        ("Z9", 0),
        ("ROWS(E$1:E2)+ROW(E2)", 4),
        ("SUMPRODUCT(COLUMN(A1:C1))", 6),
        ("SUM(A:A)", 2),
        ("SUMPRODUCT(--ISNUMBER(A1:C3))", 6),
        ("SUMPRODUCT(ABS(A1:A3),SQRT(B1:B3))", 20),
        ("SUMPRODUCT(LEN(C1:C3))", 3),
        ("B1:B3*2", 18),  # a plain formula meets the range in its own row
        ("ABS(A1:A3)", 2),
        ('INDIRECT("B"&3)+OFFSET(A1,1,1)', 25),
        ("ROUND(INDEX(B1:B3,MATCH(3,A1:A3,0))/3,1)", 5.3),
        ("SUM(B1:INDEX(B1:B3,2))", 13),
        ("FORECAST(0.5,INDEX(B1:B3,2):INDEX(B1:B3,3),INDEX(A1:A3,2):INDEX(A1:A3,3))", 12.5),
        ("SUM(XB_CRACK_K(B2:INDEX(B:B,3),50))", 25 * K),
        ("MDETERM(A1:B2)", 17),
        ("_xlfn.LET(_xlpm.x,B2,SQRT(_xlpm.x))", 3),
        ("CEILING(2.1,0.3)", 2.1),
        ("FLOOR(4.35,0.05)+_xlfn.FLOOR.MATH(0.3,0.1)", 4.65),
        ("_xlfn.CEILING.MATH(-5.5,2)+CEILING(-2.5,2)", -6),
        ("SUMPRODUCT(CEILING(B1:B3,5))", 35),
        ("INT(4.35*100)+INT(-1.5)", 433),
        ("SUMXMY2(A1:A3,B1:B3)+SUMX2MY2(A1:A2,B1:B2)", 299 - 92),
        ("SUMXMY2(A1:A3)", "#VALUE!"),
        ("1E+308*10", "#NUM!"),
        ("Missing!A1", "#REF!"),
        ("undefined_name", "#NAME?"),
    ],
)
def test_formula(calculate, formula, expected):
    names = {"intensity": "XB_CRACK_K(100,50)", "stress": "S!$B$1"}
    result = calculate(NUMBERS | {"E2": f"={formula}"}, names)["E2"]
    assert result == (
        expected if isinstance(expected, str) else pytest.approx(expected, abs=0, rel=1e-12)
    )


@pytest.mark.parametrize(
    ("area", "formula", "expected"),
    [
        ("E1", "MAX(ABS(A1:A2))", [2]),
        ("E1:E4", "A1:A3*2", [2, -4, 6, "#N/A"]),
        ("E1:E2", "B1", [4, 4]),
        ("E1:E2", "MMULT(MINVERSE(A1:B2),B1:B2)", [0, 1]),
        ("E1:F1", "_xlfn.SEQUENCE(,2)", [1, 2]),
        ("E1:E3", "XB_CRACK_K(A1:A3,50)", [K, "#NUM!", 3 * K]),
    ],
)
def test_array_formula(calculate, area, formula, expected):
    values = calculate(NUMBERS | {"E1": ArrayFormula(area, f"={formula}")})
    assert [v for at, v in values.items() if at not in NUMBERS] == pytest.approx(expected)


def test_a_parameter_study_spills_and_follows_its_inputs(tmp_path, xlbond):
    study = "=XB_CRACK_K(100*_xlfn.SEQUENCE(A1),50)"
    cells = {
        "A1": 3,
        "C1": study,
        "B1": "=C2*2",
        "B2": "=SUM(C:C)",
        "B3": "=ROWS(_xlfn.ANCHORARRAY(C1))",
    }
    path = plain_book(tmp_path / "book.xlsx", cells)
    for count in (3, 5, 2):
        assert xlbond("run", path, "--set", f"S!A1={count}")[0] == 0
        spill = {f"C{n}": 100 * n * K for n in range(1, count + 1)}
        others = {"A1": count, "B1": 400 * K, "B2": sum(spill.values()), "B3": count}
        assert saved(path) == pytest.approx(spill | others)
        formula = openpyxl.load_workbook(path)["S"]["C1"].value
        assert (formula.text, formula.ref) == (study, f"C1:C{count}")
        assert xlbond("check", path)[0] == 0
    assert b"XLDAPR" in parts(path)["xl/metadata.xml"]


def test_a_long_chain_of_spills_is_calculated_in_order(tmp_path, xlbond):
    def chain(book, sheet):
        for column in range(60):
            source = openpyxl.utils.get_column_letter(column + 2)
            sheet.write_dynamic_array_formula(0, column, 1, column, f"={{1;2}}+{source}2")

    path = excel_book(tmp_path / "book.xlsx", {}, finish=chain)
    assert xlbond("run", path, "--recalculate")[0] == 0
    assert saved(path)["A2"] == 120


def test_a_blocked_spill_is_an_error_and_overwrites_nothing(tmp_path, xlbond):
    path = plain_book(
        tmp_path / "book.xlsx", NUMBERS | {"E1": "=XB_CRACK_K(B1:B3,50)", "E3": "mine"}
    )
    assert "#SPILL! the results need E1:E3; clear E3" in xlbond("run", path)[1]
    assert saved(path) == NUMBERS | {"E1": "#VALUE!", "E3": "mine"}
    assert xlbond("run", path, "--set", "S!E3=")[0] == 0
    assert saved(path)["E3"] == pytest.approx(16 * K)


def test_table_references(tmp_path, xlbond):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "S"
    sheet.append(["Stress [MPa]", "a", "K"])
    for stress in (100, 200):
        sheet.append(
            [stress, 50, "=XB_CRACK_K(Cases[[#This Row],[Stress '[MPa']]],Cases[[#This Row],[a]])"]
        )
    sheet.add_table(Table(displayName="Cases", ref="A1:C3"))
    sheet["E1"], sheet["E2"] = "=SUM(Cases[K])", "=COUNTA(Cases[[#Headers],[a]:[K]])+ROWS(Cases[])"
    book.save(path := tmp_path / "book.xlsx")
    assert xlbond("run", path)[0] == 0
    assert [saved(path)[at] for at in ("C3", "E1", "E2")] == pytest.approx([200 * K, 300 * K, 4])


@pytest.mark.parametrize(
    "name",
    ["sheet1", "SHEET1", "Sheet1", "A1", "R1C1", "2024", "it's #1!", "計算 書", "İß", "TRUE"],
)
def test_a_sheet_of_any_name_is_read_from_itself_and_from_another(tmp_path, xlbond, name):
    book = openpyxl.Workbook()
    book.active.title = "S"
    sheet, quoted = book.create_sheet(name), name.replace("'", "''")
    for row in range(1, 5):
        sheet.append([row, f"=A{row}*2"])
    book["S"].append([f"=SUM('{quoted}'!B1:B4)", f"=SUM(OFFSET('{quoted}'!A1,0,1,2))"])
    book.save(path := tmp_path / "book.xlsx")
    assert xlbond("run", path)[0] == 0
    assert saved(path) == {"A1": 20, "B1": 6}
    assert [saved(path, name)[f"B{row}"] for row in range(1, 5)] == [2, 4, 6, 8]


def test_a_row_of_formulas_across_a_wide_sheet(calculate):
    letters = [openpyxl.utils.get_column_letter(column) for column in range(1, 3001)]
    cells = {f"{letter}1": number for number, letter in enumerate(letters)}
    values = calculate(cells | {f"{letter}2": f"={letter}1*2" for letter in letters})
    assert [values[f"{letter}2"] for letter in letters] == list(range(0, 6000, 2))


def test_shared_formulas(tmp_path, xlbond):
    path = excel_book(tmp_path / "book.xlsx", NUMBERS | {"E1": ("=first", 0), "E2": ("=second", 0)})
    sheet = "xl/worksheets/sheet1.xml"
    master = '<f t="shared" ref="E1:E2" si="0">XB_CRACK_K(B1,50)*$A$3</f>'
    replace_in_part(path, sheet, "<f>first</f>", master)
    replace_in_part(path, sheet, "<f>second</f>", '<f t="shared" si="0"/>')
    assert xlbond("run", path)[0] == 0
    assert saved(path)["E2"] == pytest.approx(27 * K)
    assert master.encode() in parts(path)[sheet]


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("IFERROR(MYMACRO(A1),0)", "the function MYMACRO"),
        ("[1]Sheet1!A1+A1", "a link to another workbook"),
        ("XB_FROM_A_LATER_RELEASE(A1)", "the function XB_FROM_A_LATER_RELEASE"),
        ("E1+A1", "a circular reference"),
        ("E2+A1", "a circular reference"),
        ('IFERROR("0,25"*A1,0)', "the country's settings"),
        ('ISNUMBER(VALUE("3/4"))*A1', "the country's settings"),
        ('COUNTIF(A1:A3,">0,5")', "the country's settings"),
        ('IF(C1<"é",A1,0)', "another alphabet"),
        ("IFERROR(MATCH(A1-1,A1:A3,1),0)", "a list that is not in order"),
        ("SUMPRODUCT(IF(A1:A3>0,B1:B3))", "not entered as an array formula"),
        ("IFERROR(SUM(_xlfn.SEQUENCE(90000,9000*A1)),0)", "an array of more than"),
        ("IFERROR(_xlfn.LAMBDA(_xlpm.x,_xlpm.x)(A1),0)+A1", "the function LAMBDA"),
        ('LEN(TEXT(A1,"# ?/?"))', "TEXT with this format"),
        ('IFERROR(CONVERT(A1,"psi","kPa"),0)', "CONVERT with arguments"),
    ],
)
def test_what_cannot_be_calculated_keeps_its_saved_value(tmp_path, xlbond, formula, why):
    cells = NUMBERS | {"E1": (f"={formula}", 77), "E2": ("=E1*2", 154), "E3": ("=A1*2", 2)}
    path = excel_book(tmp_path / "book.xlsx", cells)
    status, output = xlbond("check", path)
    assert status == 1
    assert "S!E1: not verified: uses " in output
    assert why in output
    assert "S!E2: not verified" in output
    assert "S!E3" not in output
    assert "stale" in xlbond("run", path, "--set", "S!A1=5")[1]
    assert [saved(path)[at] for at in ("E1", "E2", "E3")] == [77, 154, 10]
    assert openpyxl.load_workbook(path).calculation.fullCalcOnLoad


def test_an_error_caused_by_a_new_input_replaces_the_old_number(tmp_path, xlbond):
    path = excel_book(tmp_path / "book.xlsx", {"A1": 4, "B1": ("=SQRT(A1)", 2)})
    assert "S!B1: error: #NUM!" in xlbond("run", path, "--set", "S!A1=-4")[1]
    assert saved(path)["B1"] == "#NUM!"


def test_what_depends_on_a_cell_is_traced_through_any_branch_range_or_name(tmp_path):
    cells = {"A1": 1, "A2": 2, "B1": "=IF(FALSE,A1,0)", "B2": "=SUM(B1,OFFSET(A2,0,0))"}
    cells |= {"C1": "=SUM(both)", "C2": '=INDIRECT("A2")', "C3": "=Z9"}
    book = FileBook.open(plain_book(tmp_path / "book.xlsx", cells, {"both": "S!$B$1:$B$2"}))
    downstream = book.calculation.dependencies.downstream
    assert {cell.a1 for cell in downstream(book.area("S!A1").cells())} == {"B1", "B2", "C1"}
    assert {cell.a1 for cell in downstream(book.area("S!A2").cells())} == {"B2", "C1", "C2"}
