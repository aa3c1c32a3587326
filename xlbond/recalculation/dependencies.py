"""Which formulas read which cells."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from xlbond.xlsx.address import Area, Cell


class Dependencies:
    """`reads` gives the ranges that each formula reads, and `areas` the cells that it fills."""

    def __init__(self, reads: Mapping[Cell, Iterable[Area]], areas: Mapping[Cell, Area]) -> None:
        import numpy as np  # a workbook with nothing to trace need not wait for it

        self._areas = areas
        self._by_cell: dict[Cell, list[Cell]] = defaultdict(list)
        by_range: dict[str, dict[Area, list[Cell]]] = defaultdict(lambda: defaultdict(list))
        for reader, its_reads in reads.items():
            for area in set(its_reads):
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
        followed: dict[str, set[int]] = defaultdict(set)  # many formulas may read one range
        while pending:
            cell, source = pending.pop()
            for reader in self._readers(self._areas.get(cell) or cell.area(), followed[cell.sheet]):
                if reader not in found:
                    found[reader] = source
                    pending.append((reader, source))
        return found

    def _readers(self, area: Area, followed: set[int]) -> list[Cell]:
        readers = [reader for cell in area.cells() for reader in self._by_cell.get(cell, ())]
        if area.sheet in self._by_range:
            (top, left, bottom, right), owners = self._by_range[area.sheet]
            rows = (top <= area.bottom) & (bottom >= area.top)
            columns = (left <= area.right) & (right >= area.left)
            met = set((rows & columns).nonzero()[0].tolist()) - followed
            followed |= met
            readers += [reader for at in met for reader in owners[at]]
        return readers
