"""A set of cells that can tell quickly whether a range holds any of them."""

from collections import defaultdict
from collections.abc import Iterable

from xlbond.xlsx.address import Area


class CellMarks:
    def __init__(self, areas: Iterable[Area] = ()) -> None:
        self._sheets: dict[str, dict[int, bytearray]] = defaultdict(dict)
        for area in areas:
            self.add(area)

    def __bool__(self) -> bool:
        return bool(self._sheets)

    def add(self, area: Area) -> None:
        for column in range(area.left, area.right + 1):
            rows = self._sheets[area.sheet].setdefault(column, bytearray())
            rows += bytes(max(0, area.bottom + 1 - len(rows)))
            rows[area.top : area.bottom + 1] = b"\1" * (area.bottom + 1 - area.top)

    def touches(self, areas: Iterable[Area]) -> bool:
        return bool(self) and any(map(self._touches, areas))

    def _touches(self, area: Area) -> bool:
        columns, wanted = self._sheets.get(area.sheet, {}), range(area.left, area.right + 1)
        return any(
            column in wanted and columns.get(column, b"").find(1, area.top, area.bottom + 1) >= 0
            for column in (wanted if len(wanted) < len(columns) else columns)
        )
