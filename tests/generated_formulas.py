"""Seeded random formulas over the functions that engineers use, and the cells that they read.

In a pattern, each <slot> is filled at random, and [what is in brackets] may be skipped or left off.
"""

import random
import re

from openpyxl.utils import get_column_letter

_COLUMNS = [
    [-3, -0.5, 0, 1, 2.5, 4, 10, 314],  # A: in order
    [2.675, None, -7, 0.3, 4, 4, None, 1250.5],  # B: with gaps
    ["Beam", "beam 2", "col", "Slab-1", "tie", "TIE", None, "wall  a "],  # C: words
    [1, "x", None, 4, "7", -2.5, "tie", 0],  # D: of every kind
    [5, 3, "=NA()", 8, "=1/0", 1, 2, '=""'],  # E: with errors
    [90, 72.5, 31, 18, 9.81, 6, 2, 0.25],  # F: falling, and above 0
]
CELLS = {
    f"{get_column_letter(column)}{row}": value
    for column, values in enumerate(_COLUMNS, 1)
    for row, value in enumerate(values, 1)
    if value is not None
}
_SLOTS = {
    "n": "A1 A2 A3 A4 A5 A7 A8 B1 B2 B3 B4 B8 F5 F8 D2 D5 E3 E5 0 1 2 -1 0.5 2.1 0.3 -2.5 4.35 100",
    "p": "0.05 0.5 0.95 0.25 F8 B4 0 1 1.5 B2",
    "k": "0 1 1 2 2 3 4 -1 9 2.5 A4 B2 B5 E3",
    "t": 'C1 C2 C4 C6 C7 C8 D5 A5 B2 B8 E3 E8 "e" "a" "tie" "" "A.b"',
    "b": "TRUE FALSE 0 1 B2 A1>0 A7>0 E3",
    "r": "A1:A8 B1:B8 C1:C8 D1:D8 E1:E8 F1:F8 A1:B8 B2:D4 H1:H8 B2 D5 A4:F4",
    "c": "A1:A8 A1:A8 B1:B8 C1:C8 D1:D8 E1:E8 F1:F8",
    "x": "A1:A8 F1:F8",
    "v": '0 1 4 3 -9 2.5 999 6 "tie" "TIE" "b*" "c?l" "zz" A5 C3 F3 E3',
    "if": '4 0 ">0" "<=2.5" "<>4" "=4" "tie" "<>tie" "b*" "*e*" "<>" ">c" A4 C3 "#N/A" ">"&A4 7',
    "m": "A4:B5 A4:B6 A1:B2 F1:F2 A5:B5 {2,1;1,3} {1,2;2,4}",
    "d": "45351 36526.75 44927 A8 B8 E3",
    "f": '"0" "0.00" "#,##0.0" "0.0%" "0.00E+00" "#.##" "000" "0.0""m""" "0.0#"',
}
_OF_ONE = """ABS SIGN SQRT SQRTPI EXP LN LOG10 SIN COS TAN ASIN ACOS ATAN SINH COSH TANH ASINH ACOSH
    ATANH _xlfn.COT _xlfn.SEC _xlfn.CSC DEGREES RADIANS FACT INT EVEN ODD ISEVEN ISODD GAMMALN
    _xlfn.GAMMA ERF ERFC NORMSDIST"""
_OF_LISTS = """SUM AVERAGE MIN MAX PRODUCT SUMSQ MEDIAN STDEV STDEVP VAR VARP COUNT COUNTA AVERAGEA
    MAXA MINA AVEDEV DEVSQ GEOMEAN HARMEAN SKEW KURT MODE AND OR _xlfn.XOR"""
_OF_PAIRS = "SLOPE INTERCEPT RSQ CORREL PEARSON STEYX COVAR SUMXMY2 SUMX2MY2 SUMX2PY2 SUMPRODUCT"
_QUESTIONS = "ISBLANK ISNUMBER ISTEXT ISNONTEXT ISERROR ISERR ISNA N T"
_OTHERS = """<n>+<n> <n>-<n> <n>*<n> <n>/<n> <n>^<k> -<n>% <t>&<n> (<n>)<(<n>)
    <t>=<t> <t><><n> <t>>=<t>
    POWER(<n>,<k>) LOG(<n>[,<k>]) ATAN2(<n>,<n>) MOD(<n>,<n>) QUOTIENT(<n>,<n>) ROUND(<n>,<k>)
    ROUNDUP(<n>,<k>) ROUNDDOWN(<n>,<k>) TRUNC(<n>[,<k>]) MROUND(<n>,<p>) CEILING(<n>,<n>)
    FLOOR(<n>,<n>) _xlfn.CEILING.MATH(<n>[,<n>][,<b>]) _xlfn.FLOOR.MATH(<n>[,<n>][,<b>])
    _xlfn.CEILING.PRECISE(<n>[,<n>]) _xlfn.FLOOR.PRECISE(<n>[,<n>]) GCD(<k>,<k>) LCM(<k>,<k>)
    COMBIN(<k>,<k>) PERMUT(<k>,<k>) NORMSINV(<p>) NORMDIST(<n>,<n>,<p>,<b>) NORMINV(<p>,<n>,<p>)
    _xlfn.LOGNORM.INV(<p>,<p>,<p>) _xlfn.LOGNORM.DIST(<n>,<p>,<p>,<b>) _xlfn.T.INV(<p>,<k>)
    TINV(<p>,<k>) _xlfn.WEIBULL.DIST(<n>,<p>,<p>,<b>) _xlfn.EXPON.DIST(<n>,<p>,<b>)
    PMT(<p>,F6,<n>[,<n>]) PV(<p>,F6,<n>[,<n>]) FV(<p>,F6,<n>[,<n>]) NPV(<p>,<c>)
    LARGE(<r>,<k>) SMALL(<r>,<k>) RANK(<n>,<c>[,<b>]) PERCENTILE(<r>,<p>) QUARTILE(<r>,<k>)
    _xlfn.PERCENTILE.EXC(<r>,<p>) TRIMMEAN(<r>,<p>) COUNTBLANK(<r>) SUBTOTAL(<k>,<r>)
    _xlfn.AGGREGATE(<k>,6,<r>) _xlfn.AGGREGATE(14,6,<r>,<k>) INDEX(FREQUENCY(<c>,A2:A6),<k>,1)
    COUNTIF(<r>,<if>) COUNTIFS(<c>,<if>,<c>,<if>) SUMIF(<c>,<if>[,<c>]) AVERAGEIF(<c>,<if>[,<c>])
    SUMIFS(<c>,<c>,<if>,<c>,<if>) AVERAGEIFS(<c>,<c>,<if>) _xlfn.MAXIFS(<c>,<c>,<if>)
    _xlfn.MINIFS(<c>,<c>,<if>) SUMPRODUCT((<x>><n>)*<c>) SUMPRODUCT(--(<c><>""))
    SUMPRODUCT(--(LEFT(<c>,<k>)="t")) SUMPRODUCT(--ISNUMBER(<r>)) SUMPRODUCT(ABS(<c>),<c>)
    VLOOKUP(<v>,A1:F8,<k>[,<b>]) VLOOKUP(<v>,C1:F8,<k>,FALSE) HLOOKUP(<v>,A4:F8,<k>,FALSE)
    MATCH(<v>,<c>,0) MATCH(<v>,A1:A20[,1]) MATCH(<v>,F1:F8,-1) LOOKUP(<v>,A1:A20,<c>)
    LOOKUP(<v>,A1:C8) LOOKUP(2,1/(<c>=<v>),F1:F8) INDEX(<c>,<k>) INDEX(A1:F8,<k>,<k>)
    SUM(INDEX(A1:B8,[<k>],<k>)) SUM(OFFSET(B2,<k>,<k>[,<k>][,<k>])) SUM(A1:INDEX(<x>,<k>))
    INDIRECT("B"&<k>) ADDRESS(<k>,<k>[,<k>][,<b>]) ROWS(<r>) COLUMNS(<r>) ROW(<r>) COLUMN(<r>)
    CHOOSE(<k>,<n>,<t>,<n>) IF(<b>,<n>[,<t>]) IF(<b>,[<t>],<n>) IFERROR(<n>/<n>,<t>) NOT(<b>)
    _xlfn.IFNA(<n>,<t>) _xlfn.IFS(<b>,<n>,<b>,<t>) _xlfn.SWITCH(<k>,1,<n>,2,<t>,<n>)
    LEFT(<t>[,<k>]) RIGHT(<t>[,<k>]) MID(<t>,<k>,<k>) LEN(<t>) TRIM(<t>) UPPER(<t>) LOWER(<t>)
    PROPER(<t>) EXACT(<t>,<t>) FIND(<t>,<t>[,<k>]) SEARCH(<t>,<t>[,<k>]) REPT(<t>,<k>)
    SUBSTITUTE(<t>,<t>,<t>[,<k>]) REPLACE(<t>,<k>,<k>,<t>) CONCATENATE(<t>,<n>) VALUE(<t>)
    _xlfn.CONCAT(<r>,<t>) _xlfn.TEXTJOIN("-",<b>,<r>) FIXED(<n>[,<k>][,<b>]) TEXT(<n>,<f>)
    FORECAST(<n>,<c>,<x>) INDEX(LINEST(<x>,<x>[,<b>][,TRUE]),1,<k>)
    INDEX(LINEST(F1:F8,A1:A8,,1),<k>,1)
    INDEX(LOGEST(<x>,<x>[,<b>]),1,1) SUMPRODUCT(TREND(<x>[,<x>][,<p>][,<b>]))
    SUMPRODUCT(GROWTH(F1:F8[,<x>][,<p>])) MDETERM(<m>) SUMPRODUCT(MMULT(<m>,<m>))
    INDEX(MINVERSE(<m>),1,2) INDEX(TRANSPOSE(<m>),1,2) DATE(2024,<k>,<n>) YEAR(<d>) MONTH(<d>)
    DAY(<d>) WEEKDAY(<d>) HOUR(<d>) EDATE(<d>,<k>) EOMONTH(<d>,<k>) TEXT(<d>,"yyyy-mm-dd")"""
_NESTED = """(<n>*<n>) (<n>/4) ABS(<n>) MAX(<c>) INDEX(F1:F8,2) IF(<b>,<n>,<n>) IFERROR(<n>+1,2)
    ROUND(<n>,1) LEN(<t>) COUNT(<r>)"""
PATTERNS = [
    *(f"{name}(<n>)" for name in _OF_ONE.split()),
    *(f"{name}(<r>[,<r>][,<p>])" for name in _OF_LISTS.split()),
    *(f"{name}(<c>,<c>)" for name in _OF_PAIRS.split()),
    *(f"{name}(<{slot}>)" for name in _QUESTIONS.split() for slot in "nt"),
    *_OTHERS.split(),
]


def formulas(seed, each):
    """So many of each pattern, with the pattern that they came from."""
    chance = random.Random(seed)

    def optional(match):
        return chance.choice([match[1], match[1], "," * match[1].startswith(",")])

    def make(pattern):
        for _ in range(chance.randrange(3)):
            pattern = re.sub(r"\[,[^]]*\](?=\))", "", pattern)
        pattern = re.sub(r"\[([^]]*)\]", optional, pattern)
        return re.sub(r"<(\w+)>", fill, pattern)

    def fill(slot):
        if slot[1] == "n" and chance.random() < 0.1:
            return make(chance.choice(_NESTED.split()))
        return chance.choice(_SLOTS[slot[1]].split())

    return {make(pattern): pattern for pattern in PATTERNS for _ in range(each)}
