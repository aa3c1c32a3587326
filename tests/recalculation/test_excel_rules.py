"""Where programs disagree, or LibreOffice lacks the function.

Each answer is derived from Excel's documented rule, or from what Excel is known to save where its
documentation is silent.
"""

import math
import random

import pytest
from books import excel_book, saved
from hypothesis import given
from hypothesis import strategies as st

from xlbond.framework.cells import CellError
from xlbond.hosts.file.book import FileBook
from xlbond.recalculation.functions import BUILT_IN
from xlbond.recalculation.language.grids import ValueArray
from xlbond.recalculation.special_forms import SPECIAL_FORMS
from xlbond.xlsx.address import Cell

COLUMNS = {
    "A": [1, 2, 3, 4, 5],
    "B": [3, 5, 7, 9, 11],
    "C": ["x", "y", "X", "y", "z"],
    "D": [10, "7", None, True, "abc"],
    "E": [1.1, 2.2, -3.3, "1,000", "1-2"],
    "F": [1, ("=NA()", "#N/A"), 4, ('=""', ""), 0],
}
CELLS = {f"{c}{r}": v for c, column in COLUMNS.items() for r, v in enumerate(column, 1)}
NA, NUM, VALUE, DIV0, REF, CALC = (
    CellError(code) for code in ("#N/A", "#NUM!", "#VALUE!", "#DIV/0!", "#REF!", "#CALC!")
)
PLAIN = {
    # Skipped arguments
    "INDEX(LINEST(B1:B5,A1:A5,,TRUE),1,1)": 2,
    "INDEX(LOGEST({6;18;54},A1:A3,,TRUE),1,1)": 3,
    "TREND(B1:B5,,6)": 13,
    "TREND(B1:B5,,6,)": 13,
    "FIXED(1234.567,,TRUE)": "1234.57",
    "FIXED(-1234.567,-1)": "-1,230",
    "SUM(TAKE(A1:B5,,1))": 15,
    "ADDRESS(4,2,,FALSE)": "R4C2",
    'ADDRESS(2,3,2,FALSE,"My sheet")': "'My sheet'!R2C[3]",
    "VLOOKUP(2.5,A1:B5,2,)": NA,
    "MATCH(2.5,A1:A5,)": NA,
    "IF(TRUE,,5)": 0,
    "AVERAGE(4,)": 2,
    "SUM(INDEX(A1:B5,2,))": 7,
    "SUMIF(A1:A5,4,)": 4,
    # Lookups
    "LOOKUP(4.5,A1:A20,B1:B20)": 9,
    'LOOKUP(2,1/(C1:C5="y"),B1:B5)': 9,
    "LOOKUP(9.9E+307,F:F)": 0,
    "MATCH(2,{1,2,2,2,3})": 4,
    "MATCH(7,D1:D5,0)": NA,
    "MATCH(1,D1:D5,0)": NA,
    'MATCH("a?c",D1:D5,0)': 5,
    'MATCH("~*",{"a","*"},0)': 2,
    "VLOOKUP(2,A:Z,20,FALSE)": 0,
    "VLOOKUP(2,A1:B5,3,FALSE)": REF,
    'XLOOKUP("y",C1:C5,B1:B5,,0,-1)': 9,
    'XLOOKUP(2.5,A1:A5,B1:B5,"none")': "none",
    "XLOOKUP(2.5,{4,1,3,2},{40,10,30,20},,-1)": 20,
    "XLOOKUP(2.5,{4,1,3,2},{40,10,30,20},,1)": 30,
    "XLOOKUP(0,A1:A5,B1:B5,,-1)": NA,
    "SUM(XLOOKUP(2,A1:A5,A1:B5))": 7,
    "SUM(XLOOKUP(2,A1:A5,B1:B5):XLOOKUP(4,A1:A5,B1:B5))": 21,
    'XMATCH("?b*",D1:D5,2)': 5,
    "XMATCH(8,B1:B5,1,2)": 4,
    # Text, blanks and truths among numbers
    "SUMPRODUCT(A1:A5,D1:D5)": 10,
    "SUM(D1:D5)": 10,
    'SUM("7",TRUE,D2,D4)': 8,
    "AVERAGEA(D1:D5)": 11 / 4,
    'COUNT(D1:D5,"7","x",TRUE)': 3,
    'MAX(IF(A1>0,"",A1),5)': VALUE,
    "SUMXMY2(A1:A3,D1:D3)": 81,
    "MODE(9,2,2,9)": 9,
    "COUNTBLANK(F1:F6)&COUNTA(F1:F6)": "25",
    'COUNTIF(D:D,"")': 1_048_572,
    'COUNTIF(F1:F6,"")&COUNTIF(F1:F6,"=")&COUNTIF(F1:F6,"<>")': "215",
    "COUNTIF(D1:D5,7)": 1,
    "COUNTIF(D1:D5,1)+10*COUNTIF(D1:D5,TRUE)": 10,
    "COUNTIF(F1:F6,Z9)": 1,
    'COUNTIF(E4:E5,"1-2")': 1,
    "SUMPRODUCT(1/COUNTIF(C1:C5,C1:C5))": 3,
    'SUM(COUNTIF(C1:C5,{"x","z"}))': 3,
    'SUMIF(C1:C5,"y",B1)': 14,
    "ISEVEN(Z9)": True,
    '(Z9="")&(Z9=0)&(F4=0)&(1=TRUE)&("a">9)&(FALSE>"z")': "TRUETRUEFALSEFALSETRUETRUE",
    "IFERROR(VALUE(E4),0)": 1000,
    '" 12.5% "*2+"1e2"': 100.25,
    '"2024-02-29"+0': 45351,
    'IFERROR("100 MPa"*2,"text")': "text",
    # Errors
    'SUMIF(C1:C5,"y",F1:F5)': NA,
    'SUMIF(C1:C5,"x",F1:F5)': 5,
    'COUNTIF(F1:F5,"#N/A")': 1,
    "SLOPE(F1:F3,A1:A3)": NA,
    "SUMPRODUCT(F1:F3,C1:C3)": NA,
    "AGGREGATE(9,6,F1:F5)": 5,
    "AGGREGATE(15,6,B1:B5/(A1:A5>2),1)": 7,
    "0^0": NUM,
    "ATAN2(0,0)": DIV0,
    "GEOMEAN(1,0)": NUM,
    "MROUND(-1,1)": NUM,
    "RANK(2.5,A1:A5)": NA,
    "EXPON.DIST(-1,1,TRUE)": NUM,
    "LOGNORM.DIST(0,0,1,TRUE)": NUM,
    "SUM(A1:A2 B1:B2)": CellError("#NULL!"),
    # Rounding
    "ATAN2(-A1,-F5)": math.pi,
    "MOD(ATAN2(40,-1E-14),2*PI())": 0,
    "SUM(E1:E3)=0": True,
    "(E1+E2+E3)": 1.1 + 2.2 - 3.3,
    "CEILING.PRECISE(2.1,0.3)": 2.1,
    "CEILING(-2.5,-2)&FLOOR(-2.5,-2)&CEILING.MATH(-5.5,2,1)": "-4-2-6",
    "ROUND(2.675,2)&ROUND(-2.5,0)&ROUNDUP(0.1+0.2,1)": "2.68-30.3",
    "T.INV(0.75,1.9)": 1,  # one degree of freedom is Cauchy's distribution: tan(π/4)
    # Text
    'FIND("","abc",2)': 2,
    'SEARCH("B*d","abcd")': 2,
    'TEXT(2,"#.##")&TEXT(-1234.5,"#,##0")&TEXT(99960,"0.0E+00")': "2.-1,2351.0E+05",
    'TEXT(0.256,"0.0%")&TEXT(3,"0.0"" mm""")': "25.6%3.0 mm",
    'SUMPRODUCT(--(C1:C9<>""))&SUMPRODUCT(--(LEFT(D1:D9,2)="AB"))': "51",
    # Ranges
    'SUMPRODUCT(--(C:C="y"),B:B)&"/"&SUMPRODUCT(--(C:C=""))': "14/1048571",
    'SUMPRODUCT(ROW(A1:A99)*(A1:B99=""))': 2 * (99 * 100 / 2 - 15),
    "SUM((A1:A2,B1))+SUM(A1:B2 B2:C3)": 11,
    "SUM(A1:INDEX(B1:B3,2))": 11,
    "SUM(OFFSET(A3,0,0,-2))": 5,
    'SUM(INDIRECT("depths"))+INDIRECT("R2C2",FALSE)': 20,
    "SUM(S:Last!A1)+COUNT(S:Last!A1:A2)": 111 + 4,
    "to_the_left": "beside",
    "SUBTOTAL(109,Last!A1:A4)": 100,
    "+".join(["A1"] * 250): 250,
}
SPILLING = {
    'FILTER(A1:B5,C1:C5="y")': [[2, 5], [4, 9]],
    'FILTER(A1:A5,A1:A5>9,"none")': [["none"]],
    "FILTER(A1:A5,A1:A5>9)": [[CALC]],
    "UNIQUE(C1:C5)": [["x"], ["y"], ["z"]],
    "UNIQUE(C1:C5,,TRUE)": [["z"]],
    'SORT({2;"a";TRUE;1})': [[1], [2], ["a"], [True]],
    "SORT({1,5;2,7;3,6},2,-1)": [[2, 7], [3, 6], [1, 5]],
    "SORTBY(A1:A5,C1:C5,-1,B1:B5,-1)": [[5], [4], [2], [3], [1]],
    "TAKE(A1:B5,-2,1)": [[4], [5]],
    "DROP(A1:B3,1,-1)": [[2], [3]],
    "HSTACK(A1:A2,B1)": [[1, 3], [2, NA]],
    "VSTACK(A1:B1,{8,9})": [[1, 3], [8, 9]],
    "CHOOSECOLS(A1:C1,-1,1)": [["x", 1]],
    "CHOOSEROWS(A1:A5,{2,4})": [[2], [4]],
    "TOROW(A1:B2,,TRUE)": [[1, 2, 3, 5]],
    "TOCOL(F1:F3,2)": [[1], [4]],
    "SEQUENCE(2,2,,10)": [[1, 11], [21, 31]],
    "MUNIT(2)": [[1, 0], [0, 1]],
    "FREQUENCY(B1:B5,{9;4})": [[3], [1], [1]],
    "TREND(B1:B5,A1:A5,{6,7})": [[13, 15]],
    "LINEST({1;3;4;6},{0,0;1,0;0,1;1,1})": [[3, 2, 1]],
    "A1:A2*{1,10}": [[1, 10], [2, 20]],
    "A1:A2+B1:B3": [[4], [7], [NA]],
    "IF(A1:A3>1,B1:B3)": [[False], [5], [7]],
    'IFERROR(F1:F3,"-")': [[1], ["-"], [4]],
    "CHOOSE({1,2},A1:A2,B1:B2)": [[1, 3], [2, 5]],
    'SWITCH(C1:C2,"x",1,0)': [[1], [0]],
    "VLOOKUP({2,4},A1:B5,2)": [[5, 9]],
    "LET(a,A1:A2,b,a*2,a+b)": [[3], [6]],
}
_FIRST_ROW, _ROWS_EACH, _COLUMN = 10, 6, 30


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    places = {text: _FIRST_ROW + _ROWS_EACH * n for n, text in enumerate([*PLAIN, *SPILLING])}

    def finish(book, sheet):
        for text, row in places.items():
            sheet.write(row, _COLUMN - 1, "beside")
            if text in SPILLING:
                sheet.write_dynamic_array_formula(row, _COLUMN, row, _COLUMN, text)
            else:
                sheet.write_formula(row, _COLUMN, text)
        book.add_worksheet("Middle").write("A1", 10)
        last = book.add_worksheet("Last")
        last.write_column("A1", [100, None, 5, "=SUBTOTAL(9,A1:A2)"])
        last.set_row(2, options={"hidden": True})

    names = {"depths": "S!$A$1:$A$5", "to_the_left": "S!XFD1"}
    path = excel_book(tmp_path_factory.mktemp("rules") / "book.xlsx", CELLS, names, finish)
    calculation = FileBook.open(path, recalculate=True).calculation
    found = calculation.results | calculation.unverified
    return {text: found[Cell("S", row + 1, _COLUMN + 1)] for text, row in places.items()}


@pytest.mark.parametrize("formula", [*PLAIN, *SPILLING], ids=lambda text: text[:60])
def test_formula(results, formula):
    rows = SPILLING.get(formula) or [[PLAIN[formula]]]
    expected = [
        [pytest.approx(v, rel=1e-9, abs=0) if type(v) in (int, float) else v for v in row]
        for row in rows
    ]
    assert results[formula] == expected
    assert [type(v) is bool for row in results[formula] for v in row] == [
        type(v) is bool for row in rows for v in row
    ]


_ENTRIES = st.lists(
    st.one_of(st.none(), st.just("text"), st.integers(-9, 9).map(float)), min_size=1
)


@given(_ENTRIES, st.integers(-10, 10).map(float))
def test_an_approximate_match_is_the_last_number_that_is_not_greater(entries, wanted):
    ordered = iter(sorted(each for each in entries if isinstance(each, float)))
    column = [next(ordered) if isinstance(each, float) else each for each in entries]
    fitting = [n for n, each in enumerate(column, 1) if isinstance(each, float) and each <= wanted]
    assert BUILT_IN["MATCH"].call(wanted, ValueArray(column, 1)) == max(fitting, default=NA)


@given(st.integers(-(10**9), 10**9), st.integers(1, 6))
def test_a_decimal_half_is_rounded_away_from_zero(whole, decimals):
    away = whole + 1 if whole >= 0 else whole
    half = float(f"{2 * whole + 1}e-{decimals}") / 2
    assert BUILT_IN["ROUND"].call(half, float(decimals)) == float(f"{away}e-{decimals}")


def test_no_arguments_can_crash_a_function_or_spoil_the_file(tmp_path):
    junk = """0 1 2 -1 0.5 1E+308 -1E+308 1E-300 TRUE "" "x" "*" A1 D3 F2 A1:A3 A1:B1 D1:F5 Y1:Y2
        {1,2} {"a";TRUE} (A1,B2)"""
    chance = random.Random(1)
    names = sorted(name for name in (*BUILT_IN, *SPECIAL_FORMS) if name[0].isalpha())
    formulas = [
        f"{name}({','.join(chance.choices([*junk.split(), ''], k=count))})"
        for name in names
        for count in (0, 1, 1, 2, 2, 3, 4)
    ]

    def finish(book, sheet):
        for row, text in enumerate(formulas):
            sheet.write_array_formula(row, _COLUMN, row, _COLUMN + 1, text, None, 7)

    path = excel_book(tmp_path / "book.xlsx", CELLS, finish=finish)
    book = FileBook.open(path, recalculate=True)
    assert len(book.calculation.results) > len(formulas) / 2
    path.write_bytes(book.to_bytes())
    assert all(math.isfinite(v) for v in saved(path).values() if isinstance(v, float))
    assert FileBook.open(path).calculation.not_reproduced == {}
