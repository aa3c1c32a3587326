"""Text where a number belongs, which Excel reads as if it had been typed in a cell."""

import datetime
import math
import re
import unicodedata
from contextvars import ContextVar
from functools import lru_cache

from xlbond.recalculation.language.failures import Unsupported

COUNTS_DAYS_FROM_1904 = ContextVar("counts_days_from_1904", default=False)

_NUMBER = re.compile(
    r" *([+-]?(?:(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    r" *(%?) *"
)
_ISO_DATE = re.compile(r" *([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2}) *")
_MONTHS = """january february march april may june july august september october november december
    sept jan feb mar apr jun jul aug sep oct nov dec"""
_COUNTRY_SPECIFIC = re.compile(
    rf"(?:[\d\s.,:/'’%()$€£¥₩₹年月日時分秒+-]|(?<=\d)e(?=[+-]?\d)|(?<=[\d ])[ap]m?\b"
    rf"|{'|'.join(_MONTHS.split())})+"
)
_FIRST_SURE_DATE = datetime.date(1904, 1, 1)  # both date systems have it


@lru_cache(maxsize=4096)
def plain_number(text: str) -> float | None:
    """As it is written where the decimal sign is a point."""
    if match := _NUMBER.fullmatch(text):
        number = float(f"{float(match[1].replace(',', '')):.15g}") / (100 if match[2] else 1)
        return number + 0.0 if math.isfinite(number) else None
    return None


def number_in(text: str) -> float | None:
    """None if no Excel would take it for a number."""
    if (number := plain_number(text)) is not None:
        return number
    if match := _ISO_DATE.fullmatch(text):
        try:
            date = datetime.date(*map(int, match.groups()))
        except ValueError:
            date = datetime.date.min
        if date >= _FIRST_SURE_DATE:
            return serial_number(date)
    if depends_on_the_country(text):
        raise Unsupported("text as a number or date, which Excel reads by the country's settings")
    return None


@lru_cache(maxsize=4096)
def depends_on_the_country(text: str) -> bool:
    """Such as 0,25 or 3/4 or $5."""
    plain = unicodedata.normalize("NFKC", text).lower()
    return bool(re.search(r"\d", plain) and _COUNTRY_SPECIFIC.fullmatch(plain))


def serial_number(date: datetime.date) -> float:
    start = _FIRST_SURE_DATE if COUNTS_DAYS_FROM_1904.get() else datetime.date(1899, 12, 30)
    return float((date - start).days)
