"""Truth, and asking what kind a value is. IF and its kin are among the special forms."""

from collections.abc import Callable
from functools import partial

from xlbond.framework.cells import CellError, Value
from xlbond.recalculation.functions.aggregates import one_by_one
from xlbond.recalculation.functions.declaring import (
    Listed,
    Single,
    SingleOrError,
    StrictReal,
    Truth,
    built_in,
)
from xlbond.recalculation.language.failures import NA, VALUE, Unsupported, require
from xlbond.recalculation.language.grids import ValueArray
from xlbond.recalculation.language.values import to_truth

_ERROR_NUMBERS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
_QUESTIONS: dict[str, Callable[[Value], bool]] = {
    "ISBLANK": lambda value: value is None,
    "ISNUMBER": lambda value: isinstance(value, float),
    "ISTEXT": lambda value: isinstance(value, str),
    "ISNONTEXT": lambda value: not isinstance(value, str),
    "ISLOGICAL": lambda value: isinstance(value, bool),
    "ISERROR": lambda value: isinstance(value, CellError),
    "ISERR": lambda value: isinstance(value, CellError) and value != NA,
    "ISNA": lambda value: value == NA,
}


def _ask(question: Callable[[Value], bool], value: SingleOrError) -> bool:
    return question(value)


def _of_truths(function: Callable[[list[bool]], bool], *listed: Listed) -> bool:
    """Text and blanks in a range are passed over."""
    truths: list[bool] = []
    for each in one_by_one(listed):
        if isinstance(each, ValueArray):
            values = each.without_errors().values
            truths += (bool(value) for value in values if isinstance(value, float | bool))
        elif isinstance(each, str) and each.upper() not in ("TRUE", "FALSE") and len(listed) > 1:
            raise Unsupported("text that is given directly to AND, OR or XOR")
        elif each is not None:
            truths.append(to_truth(each))
    require(truths, VALUE)
    return function(truths)


for _name, _question in _QUESTIONS.items():
    built_in(_name)(partial(_ask, _question))
built_in("AND")(partial(_of_truths, all))
built_in("OR")(partial(_of_truths, any))
built_in("XOR")(partial(_of_truths, lambda truths: sum(truths) % 2 == 1))
built_in("TRUE")(lambda: True)
built_in("FALSE")(lambda: False)
built_in("NA")(lambda: NA)


@built_in("NOT")
def _not(truth: Truth) -> bool:
    return not truth


@built_in("ISEVEN")
def _is_even(number: StrictReal) -> bool:
    return int(number) % 2 == 0


@built_in("ISODD")
def _is_odd(number: StrictReal) -> bool:
    return not _is_even(number)


@built_in("N")
def _as_number(value: Single) -> float:
    return float(value) if isinstance(value, float | bool) else 0.0


@built_in("T")
def _as_text(value: Single) -> str:
    return value if isinstance(value, str) else ""


@built_in("ERROR.TYPE")
def _error_type(value: SingleOrError) -> Value:
    if not isinstance(value, CellError):
        return NA
    if value.code not in _ERROR_NUMBERS:
        raise Unsupported(f"ERROR.TYPE of {value.code}")
    return 1 + _ERROR_NUMBERS.index(value.code)
