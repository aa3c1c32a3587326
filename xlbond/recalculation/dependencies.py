"""Which formulas read which cells."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from xlbond.recalculation import builtins
from xlbond.recalculation.translation import Translation
from xlbond.xlsx.address import Area, Cell


class Dependencies:
    """`areas` gives the cells that each formula fills."""

    def __init__(
        self, formulas: Mapping[Cell, Translation], areas: Mapping[Cell, set[Area]]
    ) -> None:
        self._areas = areas
        self._by_cell: dict[Cell, list[Cell]] = defaultdict(list)
        self._anywhere = [at for at, f in formulas.items() if f.functions & builtins.READS_ANYWHERE]
        by_range: dict[str, dict[Area, list[Cell]]] = defaultdict(lambda: defaultdict(list))
        for reader, formula in formulas.items():
            for area in formula.reads:
                readers = (
                    self._by_cell[area.first] if area.size == 1 else by_range[area.sheet][area]
                )
                readers.append(reader)
        self._by_range = {
            sheet: (np.array([area[1:] for area in ranges]).T, list(ranges.values()))
            for sheet, ranges in by_range.items()
        }

    def downstream(self, sources: Iterable[Cell]) -> dict[Cell, Cell]:
        """Every formula that depends on the sources, directly or not, with one such source."""
        pending = [(source, source) for source in sources]
        found: dict[Cell, Cell] = {}
        everywhere = self._anywhere
        while pending:
            cell, source = pending.pop()
            filled = self._areas.get(cell) or {cell.area()}
            for reader in (*(r for area in filled for r in self._readers(area)), *everywhere):
                if reader not in found:
                    found[reader] = source
                    pending.append((reader, source))
            everywhere = []
        return found

    def _readers(self, area: Area) -> list[Cell]:
        readers = [reader for cell in area.cells() for reader in self._by_cell.get(cell, ())]
        if area.sheet in self._by_range:
            (top, left, bottom, right), owners = self._by_range[area.sheet]
            rows = (top <= area.bottom) & (bottom >= area.top)
            columns = (left <= area.right) & (right >= area.left)
            readers += [reader for at in np.flatnonzero(rows & columns) for reader in owners[at]]
        return readers
