"""Where a named result goes, by the same rules in every host."""

from collections.abc import Callable, Iterable
from difflib import get_close_matches

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, printable
from xlbond.xlsx.address import LAST_COLUMN, LAST_ROW, Area, Cell


def no_such_name(name: str, names: Iterable[str]) -> XlbondError:
    near = get_close_matches(name.casefold(), names, n=1, cutoff=0.8)
    hint = f"the nearest is {near[0]}" if near else "see Formulas > Name Manager"
    return XlbondError(f"the workbook has no name {printable(name)}; {hint}")


def require_block(name: str, definition: str, area: Area | None) -> Area:
    if area is None or area.is_unbounded:
        raise XlbondError(
            f"the name {name} stands for {printable(definition)}, not for a block of cells; "
            "point it at its cells again in Formulas > Name Manager"
        )
    return area


def fitted(name: str, old: Area, table: Table) -> Area:
    new = old.first.area(len(table), len(table[0]))
    if new.bottom > LAST_ROW or new.right > LAST_COLUMN:
        raise XlbondError(f"the result {name} would run off the sheet; move {old} up or left")
    return new


def require_room(
    name: str,
    old: Area,
    new: Area,
    has_formula: Callable[[Cell], bool],
    has_value: Callable[[Cell], bool],
) -> None:
    """A result may replace only the constants of its own earlier area."""
    for cell in (*old.cells(), *new.cells()):
        if has_formula(cell) or (not old.holds(cell) and has_value(cell)):
            raise XlbondError(
                f"the result {name} needs {new}, but {cell} holds something else; "
                "move or clear that cell"
            )
