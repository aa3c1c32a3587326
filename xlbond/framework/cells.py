"""What a spreadsheet cell can hold, whichever program it comes from."""

import re
from dataclasses import dataclass, field
from typing import Any, TypeAlias

_LONGEST_QUOTE = 60
TRUTH_FORMULAS = ("TRUE()", "FALSE()")  # what LibreOffice makes of a typed TRUE or FALSE
# A life that has no end. A cell cannot hold infinity. Text would break arithmetic and an error
# would fail a sound design, but this passes `life >= required` and makes `required / life` vanish.
ENDLESS = 1e99


@dataclass(frozen=True)
class CellError:
    """A real spreadsheet error such as #NUM!, with the reason when it is xlbond's own."""

    code: str
    reason: str = field(default="", compare=False)


class DateNumber(float):
    """The number in a cell that shows a date or a time, as Excel makes of a typed 1/2 or 3-4."""

    def __repr__(self) -> str:
        return f"DateNumber({float(self)!r})"


Value: TypeAlias = float | str | bool | CellError | None
Table: TypeAlias = list[list[Value]]


def as_table(value: Any) -> list[list[Any]]:
    """A single value as a table of one cell."""
    return value if isinstance(value, list) else [[value]]


def is_blank(value: Value) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def is_all_blank(table: Table) -> bool:
    return all(is_blank(value) for row in table for value in row)


def describe(value: Value) -> str:
    """The value as a message shows it: short, on one line and safe for a terminal."""
    if value is None:
        return "blank"
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, DateNumber):
        return f"a date or time ({value:.12g})"
    if isinstance(value, str):
        shown = value if len(value) <= _LONGEST_QUOTE else value[:_LONGEST_QUOTE] + "…"
        return f'"{printable(shown)}"'
    return f"{value:.12g}"


def printable(text: str) -> str:
    """Text with its control characters spelled out."""
    return re.sub(
        r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", lambda match: repr(match[0])[1:-1], text
    )
