"""Rectangles of values: arrays, and ranges whose cells are read only when they are needed."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, Protocol, TypeAlias

from xlbond.framework.cells import CellError, Table, Value
from xlbond.recalculation.language.failures import NA, VALUE, FormulaError, Unsupported
from xlbond.recalculation.language.values import as_result, identity
from xlbond.xlsx.address import LAST_ROW, Area

MOST_ARRAY_CELLS = 4 * LAST_ROW


class CellGrid:
    """Rows and columns count from 0. It is no ABC, because that makes `isinstance` slow."""

    height: int
    width: int

    @property
    def size(self) -> int:
        return self.height * self.width

    @abstractmethod
    def at(self, row: int, column: int) -> Value: ...

    @abstractmethod
    def part(self, top: int, left: int, height: int, width: int) -> "CellGrid": ...

    @abstractmethod
    def used(self) -> "ValueArray":
        """It may lack blank rows at the bottom, so that a whole column costs little."""

    def items(self) -> list[Value]:
        """Row by row."""
        require_size(self.height, self.width)
        values = self.used().values
        return values if len(values) == self.size else values + [None] * (self.size - len(values))

    def rows(self) -> Table:
        items = self.items()
        return [items[start : start + self.width] for start in range(0, self.size, self.width)]


class ValueArray(CellGrid):
    """It never changes, so it keeps what has been worked out about it."""

    def __init__(self, values: list[Value], width: int) -> None:
        self.values, self.height, self.width = values, len(values) // width, width
        self.notes: dict[Any, Any] = {}
        self.varied_rows = self.height  # those below them are all alike

    @classmethod
    def of(cls, rows: Iterable[Sequence[Value]]) -> "ValueArray":
        table = list(rows)
        return cls([*chain.from_iterable(table)], len(table[0]))

    def at(self, row: int, column: int) -> Value:
        return self.values[row * self.width + column]

    def part(self, top: int, left: int, height: int, width: int) -> "ValueArray":
        if width == self.width:
            return ValueArray(self.values[top * width : (top + height) * width], width)
        starts = (row * self.width + left for row in range(top, top + height))
        return ValueArray.of(self.values[start : start + width] for start in starts)

    def used(self) -> "ValueArray":
        return self

    @cached_property
    def kinds(self) -> set[type]:
        return set(map(type, self.values))

    @cached_property
    def numbers(self) -> list[float]:
        values: list[Any] = self.values
        return values if self.kinds <= {float} else [v for v in values if isinstance(v, float)]

    @cached_property
    def largest_size(self) -> float:
        return max(map(abs, self.numbers), default=0.0)

    @cached_property
    def places(self) -> dict[Any, list[int]]:
        """Where each value stands, by its `identity`."""
        places: dict[Any, list[int]] = {}
        for place, value in enumerate(self.values):
            places.setdefault(identity(value), []).append(place)
        return places

    def without_errors(self) -> "ValueArray":
        """Itself, or else its first error is raised."""
        if CellError in self.kinds:
            raise FormulaError(next(v for v in self.values if isinstance(v, CellError)))
        return self


class CellReader(Protocol):
    def value(self, sheet: str, row: int, column: int) -> Value: ...

    def block(self, area: Area) -> ValueArray: ...


class CellRange(CellGrid):
    def __init__(self, area: Area, cells: CellReader) -> None:
        self.area, self.cells = area, cells
        self.height, self.width = area.shape

    def at(self, row: int, column: int) -> Value:
        return self.cells.value(self.area.sheet, self.area.top + row, self.area.left + column)

    def part(self, top: int, left: int, height: int, width: int) -> "CellRange":
        top, left = self.area.top + top, self.area.left + left
        area = Area(self.area.sheet, top, left, top + height - 1, left + width - 1)
        return CellRange(area, self.cells)

    def used(self) -> ValueArray:
        return self.cells.block(self.area)


class SeveralRanges(NamedTuple):
    """(A1:A3,C1:C3) or Jan:Mar!A1."""

    ranges: tuple[CellRange, ...]


Operand: TypeAlias = Value | CellGrid | SeveralRanges


def require_size(height: int, width: int) -> None:
    if height * width > MOST_ARRAY_CELLS:
        raise Unsupported(f"an array of more than {MOST_ARRAY_CELLS:,} values")


def as_grid(operand: Operand) -> CellGrid:
    if isinstance(operand, SeveralRanges):
        raise Unsupported("a union, or a range over several sheets, where one range belongs")
    return operand if isinstance(operand, CellGrid) else ValueArray([operand], 1)


def stretched(operand: Operand, height: int, width: int) -> list[Value]:
    """Row by row. A single row or column repeats, and #N/A fills whatever else is lacking."""
    grid = as_grid(operand)
    if (grid.height, grid.width) == (height, width):
        return grid.items()
    require_size(height, width)
    if grid.size == 1:
        return [grid.at(0, 0)] * (height * width)
    if grid.width == width and grid.height > height:
        return grid.part(0, 0, height, width).items()
    rows = [
        row * width if len(row) == 1 else row[:width] + [NA] * (width - len(row))
        for row in grid.part(0, 0, min(height, grid.height), min(width, grid.width)).rows()
    ]
    lacking: list[Value] = [NA] * (width * (height - len(rows)))
    return rows[0] * height if grid.height == 1 else [*chain(*rows), *lacking]


def attempt(function: Callable[..., Any], *arguments: Any) -> Any:
    """The function's result, or the error that it runs into."""
    try:
        return as_result(function(*arguments))
    except FormulaError as failure:
        return failure.error
    except OverflowError:
        return as_result(float("inf"))


def cell_by_cell(function: Callable[..., Any], *operands: Operand) -> Operand:
    """Given arrays where it takes single values, a function gives an array."""
    if not (grids := [each for each in operands if isinstance(each, CellGrid)]):
        return attempt(function, *operands)
    height, width = max(grid.height for grid in grids), max(grid.width for grid in grids)
    require_size(height, width)
    # Most of a whole column is blank, and one of those rows will do for them all.
    varied = max(grid.used().varied_rows for grid in grids)
    count = min(varied + 1, height) if all(grid.height in (1, height) for grid in grids) else height
    cases = zip(*(stretched(each, count, width) for each in operands), strict=True)
    values = [attempt(function, *case) for case in cases]
    result = ValueArray(values + values[-width:] * (height - count), width)
    result.varied_rows = height if count == height else varied
    return result


def intersection_with(operand: Operand, row: int, column: int) -> Value:
    """The one value that a range or an array stands for in a formula at this place."""
    if isinstance(operand, SeveralRanges):
        return VALUE
    if not isinstance(operand, CellRange):
        return operand.at(0, 0) if isinstance(operand, CellGrid) else operand
    down = row - operand.area.top if operand.height > 1 else 0
    across = column - operand.area.left if operand.width > 1 else 0
    is_met = 0 <= down < operand.height and 0 <= across < operand.width
    return operand.at(down, across) if is_met else VALUE
