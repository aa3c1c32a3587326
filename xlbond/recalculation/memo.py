"""Results over long ranges, so that MAX(ABS($A$1:$A$9999)) on every row is worked out once."""

from collections.abc import Callable, Sequence
from typing import Any

from xlbond.recalculation.language.grids import CellGrid, CellRange, Operand, ValueArray
from xlbond.recalculation.store import CellStore
from xlbond.xlsx.address import Area

_LONG = 64
_MOST_VALUES_HELD = 3_000_000


class LongResults:
    def __init__(self, cells: CellStore) -> None:
        self._cells = cells
        self._results: dict[Any, tuple[Operand, list[Area]]] = {}
        self._values_held = 0

    def of(self, function: Callable[..., Operand], *arguments: Any) -> Operand:
        """The function's result. It must depend on nothing but its arguments."""
        for each in arguments:
            if isinstance(each, CellGrid) and each.size >= _LONG:
                return self._remembered(function, arguments)
        return function(*arguments)

    def _remembered(self, function: Callable[..., Operand], arguments: Sequence[Any]) -> Operand:
        # The type is there because TRUE equals 1. An array is known by its identity.
        key = function, *(e.area if isinstance(e, CellRange) else (type(e), e) for e in arguments)
        reads = self._cells.reads
        if key in self._results:
            result, its_reads = self._results[key]
            reads += its_reads
            return result
        known, result = len(reads), function(*arguments)
        if self._values_held > _MOST_VALUES_HELD:
            self._results, self._values_held = {}, 0
        self._results[key] = result, reads[known:]
        arrays = (each for each in (*arguments, result) if isinstance(each, ValueArray))
        self._values_held += sum(array.size for array in arrays)
        return result
