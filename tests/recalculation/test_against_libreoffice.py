"""Generated formulas give what LibreOffice gives, except where it is known to differ from Excel.

XLBOND_FORMULAS=500 tries that many of each pattern, for a longer search.
"""

import math
import os
import re
import subprocess

from books import plain_book
from generated_formulas import CELLS, PATTERNS, formulas

from xlbond.framework.cells import CellError
from xlbond.hosts.file.book import FileBook
from xlbond.xlsx.package import Package
from xlbond.xlsx.workbook import Workbook

# LibreOffice has its own codes, and takes the last error where Excel takes the first.
ERROR = "an error"
# The formulas, and what xlbond or LibreOffice then gives. test_excel_rules.py has Excel's answers.
OURS_IS_AN_ERROR = [
    r"^(GEOMEAN|MROUND|RANK|_xlfn\.(LOGNORM|EXPON)\.DIST)\(",  # outside what Excel documents
    r"\^|^(POWER|ATAN2)\(",  # of 0 and 0
    r"^(SLOPE|INTERCEPT|RSQ|CORREL|PEARSON|STEYX|COVAR|SUMPRODUCT)\(.*E1:E8",  # paired with text
    r"^SUMPRODUCT\(ABS\([CD]",
    r"^SUMX2.Y2\(.*[CE]1:",
    r"(LINEST|LOGEST|TREND)\(.*E3",  # an error for a switch
]
THEIRS_IS_AN_ERROR = [
    r"^IS(EVEN|ODD)\(",  # of a blank, or of a number as text
    r"^(FIND|SEARCH)\((\"\"|B2|C7|E8),",  # empty text is found at once
    r"^(SUMIF|AVERAGEIF)\(.*,\)",
    r"FREQUENCY\(C1",
    r"OFFSET\(.*,-1",
]
BOTH_GIVE_A_VALUE = [
    r"^MODE\(",  # of several, Excel gives the first
    r"^SUMXMY2\(.*[BCD]1:",  # Excel leaves out a pair with a blank or text
    r"IFS?\(.*(D1:D8|D5|B2:D4),7",  # to Excel, the text "7" meets the criterion 7
    r'"#\.##"',  # Excel keeps the point
    r"TREND\(.*,\)",  # a skipped switch is as if left off
]


def is_known(formula, ours, theirs):
    known = BOTH_GIVE_A_VALUE + OURS_IS_AN_ERROR * (ours == ERROR)
    return any(re.search(each, formula) for each in known + THEIRS_IS_AN_ERROR * (theirs == ERROR))


def comparable(value):
    if isinstance(value, CellError):
        return ERROR
    return float(value) if isinstance(value, bool) else value  # to LibreOffice, TRUE is 1


def agree(ours, theirs):
    are_numbers = isinstance(ours, float) and isinstance(theirs, float)
    return (
        math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-11) if are_numbers else ours == theirs
    )


def test_generated_formulas(tmp_path, soffice):
    each = int(os.environ.get("XLBOND_FORMULAS", 12))
    cases = {f"K{row}": text for row, text in enumerate(formulas(seed=1, each=each), 30)}
    path = plain_book(tmp_path / "book.xlsx", CELLS | {at: f"={f}" for at, f in cases.items()})
    convert = [*soffice, "--convert-to", "xlsx", "--outdir", tmp_path / "peer", path]
    subprocess.run(convert, check=True, capture_output=True, timeout=600)
    calculation = FileBook.open(path).calculation
    theirs = Workbook(Package.open(tmp_path / "peer" / "book.xlsx"))
    compared, different = 0, []
    for cell, ((result,),) in calculation.results.items():
        formula, pair = cases.get(cell.a1), (comparable(result), comparable(theirs.value(cell)))
        if formula and agree(*pair):
            compared += 1
        elif formula and not is_known(formula, *pair):
            different.append((formula, *pair))
    assert different == []
    assert len(PATTERNS) > 200
    assert compared > 0.95 * len(cases)
