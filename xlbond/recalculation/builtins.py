"""What Excel's own functions do with ranges, which the formula engine often gets wrong.

Given a range where it expects one value, the engine may quietly use the first cell. So a function
that is not listed here is trusted with single values only.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import formualizer

from xlbond.recalculation.excel_rules import MATRIX_FUNCTIONS


class Signature(NamedTuple):
    """A letter for each parameter; those after a "|" repeat.

    v: one value.  r: a range or values.  a: the same, and calculated as an array formula.
    """

    parameters: str
    gives: str = "value"  # or "array", "range", or "argument" when it hands one of them on

    def parameter(self, position: int) -> str:
        fixed, _, repeated = self.parameters.partition("|")
        if position < len(fixed):
            return fixed[position]
        return repeated[(position - len(fixed)) % len(repeated)] if repeated else "v"


class Guard(NamedTuple):
    position: int
    otherwise: str
    holds: Callable[[Any], bool]


_GROUPS = {
    Signature("|r"): """AND AVEDEV AVERAGE AVERAGEA CONCAT COUNT COUNTA COUNTBLANK
        DEVSQ GCD GEOMEAN HARMEAN KURT LCM MAX MAXA MEDIAN MIN MINA OR PRODUCT SKEW STDEV
        STDEV.P STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP XOR""",
    Signature("|a"): """CORREL COVAR COVARIANCE.P COVARIANCE.S INTERCEPT MDETERM MODE MODE.SNGL
        PEARSON RSQ SLOPE STEYX SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2""",
    Signature("v|a"): "FORECAST FORECAST.LINEAR LOOKUP",
    Signature("v|r"): "NPV SUBTOTAL",
    Signature("vv|r"): "TEXTJOIN",
    Signature("vv|a"): "AGGREGATE",
    Signature("vr"): "HLOOKUP MATCH RANK RANK.AVG RANK.EQ VLOOKUP XMATCH",
    Signature("r"): """COUNTIF IRR LARGE PERCENTILE PERCENTILE.EXC PERCENTILE.INC QUARTILE
        QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN""",
    Signature("rvr"): "AVERAGEIF SUMIF",
    Signature("|rv"): "COUNTIFS",
    Signature("r|rv"): "AVERAGEIFS MAXIFS MINIFS SUMIFS",
    Signature("a", "range"): "INDEX",
    Signature("r", "range"): "OFFSET",
    Signature("", "range"): "INDIRECT",
    Signature("vaar", "range"): "XLOOKUP",
    Signature("v|r", "argument"): "CHOOSE IF",
    Signature("vv", "argument"): "IFERROR IFNA",
    Signature("", "array"): "RANDARRAY SEQUENCE TEXTSPLIT",
    Signature("a", "array"): """CHOOSECOLS CHOOSEROWS DROP MINVERSE SORT TAKE TOCOL TOROW
        TRANSPOSE UNIQUE""",
    Signature("aa", "array"): "FILTER FREQUENCY LINEST LOGEST MMULT",
    Signature("aaa", "array"): "GROWTH TREND",
    Signature("a|av", "array"): "SORTBY",
    Signature("|a", "array"): "HSTACK MODE.MULT VSTACK",
}
SIGNATURES = {name: signature for signature, names in _GROUPS.items() for name in names.split()}

_CELL_BY_CELL = """ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH CHAR CODE
    CONCATENATE COS COSH COT DATE DAY DEGREES EVEN EXACT EXP FACT FIND FIXED FLOOR FLOOR.MATH IFS
    INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT LEFT LEN LN LOG
    LOG10 LOWER MID MOD MONTH MROUND NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMSDIST NORMSINV
    NOT ODD POWER PROPER QUOTIENT RADIANS REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN
    SINH SQRT SUBSTITUTE SWITCH TAN TANH TEXT TRIM TRUNC UPPER VALUE YEAR"""
CELL_BY_CELL = set(_CELL_BY_CELL.split())
MEASURES_A_RANGE = {"COLUMN", "COLUMNS", "ROW", "ROWS"}
ENGINE_SPREADS = {"IF", "IFERROR", "IFNA"}
JOINS_TEXT = {"CONCAT", "CONCATENATE", "TEXTJOIN"}
ROUNDS_TO_A_STEP = {"CEILING", "CEILING.MATH", "FLOOR", "FLOOR.MATH"}
# The others that give one value also take a range with a calculated end.
NEEDS_A_PLAIN_RANGE = {"GCD", "IRR", "LCM", "NPV"}
VOLATILE = {"NOW", "RAND", "RANDARRAY", "RANDBETWEEN", "TODAY"}
READS_ANYWHERE = {"INDIRECT", "OFFSET"}
SKIPS_HIDDEN_ROWS = {"AGGREGATE", "SUBTOTAL"}
# The engine takes a skipped argument for 0, where these default to 1.
SKIPPED_MEANS_ONE = {"SEQUENCE": range(4), "SORT": range(1, 3), "RANDARRAY": range(2)}
_PLAIN_FORMAT = re.compile(
    r'(?i)@|(?:#,##)?0+(?:\.0+|\.#+)?%?(?: ?"[^"]*")?|#(?:\.#+)?'
    r"|(?:yyyy|yy|mm|dd)(?:[-/.](?:yyyy|yy|mm|dd))*"
)
_POSITIVE_STEP = Guard(
    1, "a step that is not above 0", lambda step: type(step) in (int, float) and step > 0
)
_COUNT = Guard(1, "a count that is not a number", lambda count: type(count) in (int, float))
# Outside these, the engine was seen to give another answer than Excel's, and no error.
GUARDS = {
    **dict.fromkeys(ROUNDS_TO_A_STEP, _POSITIVE_STEP),
    **dict.fromkeys(("LEFT", "RIGHT"), _COUNT),
    "TEXT": Guard(1, "this format", lambda form: bool(_PLAIN_FORMAT.fullmatch(str(form)))),
}
# It lacks some of their cases, and says so with an error that IFERROR would hide.
INCOMPLETE = {"CONVERT", "GAMMA"}
_MISCALCULATED = re.compile("IM[A-Z0-9]+|COMPLEX|ISREF")
# These ask about the file or the formulas, of which the engine has only a translation.
_ASKS_ABOUT_THE_FILE = {"CELL", "FORMULATEXT", "INFO", "ISFORMULA", "LAMBDA", "SHEET", "SHEETS"}


@cache
def engine_has(name: str) -> bool:
    """Asked up front, because IFERROR would hide an unknown function's error."""
    if name in _ASKS_ABOUT_THE_FILE or name in MATRIX_FUNCTIONS or _MISCALCULATED.fullmatch(name):
        return name in MATRIX_FUNCTIONS
    probe = formualizer.Workbook()
    probe.add_sheet("S")
    try:
        probe.set_formula("S", 1, 1, f"={name}()")
        result = probe.evaluate_cell("S", 1, 1)
    except (formualizer.ExcelEvaluationError, RuntimeError, ValueError):
        return False
    return not (isinstance(result, dict) and result.get("kind") in ("Name", "NImpl"))
