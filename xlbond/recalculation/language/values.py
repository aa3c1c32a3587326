"""How Excel turns one kind of value into another, and how it ranks them."""

import math
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any

from xlbond.framework.cells import CellError, Value
from xlbond.recalculation.language.failures import NUM, VALUE, FormulaError, Unsupported
from xlbond.recalculation.language.typed_text import number_in

LONGEST_TEXT = 32_767
_LONGEST_PLAIN_NUMBER = 20
_CANCELLED_ULPS = 8
# Excel's order of sorting. It passes over hyphens and apostrophes, except to break a tie.
_ALPHABET = ' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>0123456789abcdefghijklmnopqrstuvwxyz'
_PLACES = {character: place for place, character in enumerate(_ALPHABET)}


def to_number(value: Value) -> float:
    if type(value) is float:
        return value
    if isinstance(value, float | int):
        return float(value)
    if value is None:
        return 0.0
    if isinstance(value, CellError):
        raise FormulaError(value)
    if (number := number_in(value)) is None:
        raise FormulaError(VALUE)
    return number


def to_whole(value: Value) -> int:
    """A count or a position, whose fraction is dropped."""
    return int(fifteen_digits(to_number(value)))


def to_text(value: Value) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, CellError):
        raise FormulaError(value)
    if value is None:
        return ""
    return str(value).upper() if isinstance(value, bool) else _number_as_text(value)


def to_truth(value: Value) -> bool:
    if isinstance(value, CellError):
        raise FormulaError(value)
    if not isinstance(value, str):
        return bool(value)
    if value.upper() not in ("TRUE", "FALSE"):
        raise FormulaError(VALUE)
    return value.upper() == "TRUE"


def no_error(value: Value) -> Value:
    if isinstance(value, CellError):
        raise FormulaError(value)
    return value


def as_result(result: Any) -> Any:
    """What a cell can hold: no integer, infinity, negative zero or endless text."""
    kind = type(result)
    if kind is float or kind is int:
        return result + 0.0 if math.isfinite(result) else NUM
    return VALUE if kind is str and len(result) > LONGEST_TEXT else result


def fifteen_digits(number: float) -> float:
    """Excel compares and rounds this many digits, so that 0.1 + 0.2 equals 0.3."""
    return float(f"{number:.15g}")


def last_addition(first: float, second: float) -> float:
    """A formula or a SUM that ends by cancelling two numbers gives 0, not their rounding error."""
    total = first + second
    return 0.0 if abs(total) < _CANCELLED_ULPS * math.ulp(first) else total


def identity(value: Value) -> Any:
    """Equal for values that a lookup takes to be equal. In Python, TRUE would equal 1."""
    if isinstance(value, str):
        return value.lower()
    return (value,) if isinstance(value, bool) else value


def rank(value: float | str | bool) -> tuple[int, Any]:
    """Numbers come before text, and text before FALSE and TRUE."""
    if isinstance(value, str):
        return 1, _alphabetical(value)
    return 2 * isinstance(value, bool), value


@lru_cache(maxsize=4096)
def wildcards(pattern: str) -> re.Pattern[str]:
    """? is any character and * any run of them, unless ~ comes first."""
    runs = [""]
    for piece in re.findall(r"~[*?~]|.", pattern, re.DOTALL):
        if piece == "*":
            runs.append("")
        else:
            runs[-1] += "." if piece == "?" else re.escape(piece[-1])
    first, *later = runs
    # Without the atomic groups, many stars would take for ever to fail.
    middle = "".join(f"(?>.*?{run})" for run in later[:-1])
    return re.compile(first + middle + (f".*{later[-1]}" if later else ""), re.I | re.DOTALL)


def has_wildcards(text: str) -> bool:
    return "*" in text or "?" in text or "~" in text


@lru_cache(maxsize=4096)
def _alphabetical(text: str) -> tuple[list[int], int, str]:
    lower = text.lower()
    letters = lower.replace("-", "").replace("'", "")
    if not set(letters) <= set(_PLACES):
        raise Unsupported("the order of text in another alphabet, which depends on the country")
    return [_PLACES[letter] for letter in letters], len(lower), lower


def _number_as_text(number: float) -> str:
    digits = Decimal(f"{number + 0.0:.15g}").normalize()
    plain = f"{digits:f}"
    if len(plain.lstrip("-")) <= _LONGEST_PLAIN_NUMBER:
        return plain
    mantissa, _, exponent = f"{digits:E}".partition("E")
    return f"{mantissa}E{int(exponent):+03d}"
