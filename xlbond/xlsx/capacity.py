"""Refusing, before it is parsed, a workbook that is too large to work through."""

import sys
from collections.abc import Iterable

from xlbond.errors import XlbondError

# Measured on sheets of numbers and of short formulas, and rounded down.
_BYTES_FOR_A_CELL, _MORE_FOR_A_VALUE, _MORE_FOR_A_FORMULA = 600, 400, 3200


def require_capacity(sheets: Iterable[bytes], most_cells: int) -> None:
    cells = values = formulas = 0
    for xml in sheets:
        cells += sum(xml.count(start) for start in (b"<c ", b"<c>", b"<c/", b":c "))
        values += xml.count(b"<v>")
        formulas += sum(xml.count(start) for start in (b"<f ", b"<f>"))
    if cells > most_cells:
        raise XlbondError(
            f"the workbook has {cells:,} cells, and the limit is {most_cells:,}; split it"
        )
    needed = cells * _BYTES_FOR_A_CELL + values * _MORE_FOR_A_VALUE + formulas * _MORE_FOR_A_FORMULA
    if (allowed := _memory_allowed()) and needed > allowed:
        raise XlbondError(
            f"there is not enough memory: its {cells:,} cells need about {needed >> 20:,} MB, "
            f"and this process may use {allowed >> 20:,} MB; split the workbook"
        )


def _memory_allowed() -> int | None:
    if sys.platform == "win32":
        return None
    import resource

    allowed = resource.getrlimit(resource.RLIMIT_AS)[0]
    return None if allowed == resource.RLIM_INFINITY else allowed
