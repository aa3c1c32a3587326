"""Functions that make, cut, join and sort arrays."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from xlbond.framework.cells import CellError, Table, Value
from xlbond.recalculation.functions.declaring import (
    ListedText,
    Matrix,
    Real,
    Truth,
    Whole,
    built_in,
)
from xlbond.recalculation.language.failures import CALC, NA, VALUE, require
from xlbond.recalculation.language.grids import CellGrid, Operand, ValueArray, require_size
from xlbond.recalculation.language.values import identity, rank, to_truth, to_whole


@built_in("TRANSPOSE")
def _transposed(table: Matrix) -> CellGrid:
    return ValueArray.of(zip(*table.rows(), strict=True))


def _lines(table: CellGrid, across: bool) -> Table:
    """Its rows or, `across`, its columns."""
    return (_transposed(table) if across else table).rows()


def _from_lines(lines: Table, across: bool) -> CellGrid:
    require(lines, CALC)
    return _transposed(ValueArray.of(lines)) if across else ValueArray.of(lines)


@built_in("SEQUENCE")
def _sequence(
    rows: Whole | None,
    columns: Whole | None = None,
    start: Real | None = None,
    step: Real | None = None,
) -> CellGrid:
    height, width = (1 if count is None else count for count in (rows, columns))
    first, stride = (1.0 if number is None else number for number in (start, step))
    require(height >= 0 and width >= 0, VALUE)
    require(height and width, CALC)
    require_size(height, width)
    return ValueArray([first + stride * place for place in range(height * width)], width)


@built_in("MUNIT")
def _unit_matrix(size: Whole) -> CellGrid:
    require(size >= 1, VALUE)
    require_size(size, size)
    return ValueArray([float(place % (size + 1) == 0) for place in range(size * size)], size)


def _cut(
    keep: Callable[[range, int], range],
    table: Matrix,
    rows: Whole | None,
    columns: Whole | None = None,
) -> CellGrid:
    down, across = (
        range(size) if count is None else keep(range(size), count)
        for size, count in ((table.height, rows), (table.width, columns))
    )
    require(down and across, CALC)
    return table.part(down[0], across[0], len(down), len(across))


built_in("TAKE")(partial(_cut, lambda lines, count: lines[:count] if count >= 0 else lines[count:]))
built_in("DROP")(partial(_cut, lambda lines, count: lines[count:] if count >= 0 else lines[:count]))


def _chosen(across: bool, table: Matrix, *numbers: Matrix) -> CellGrid:
    lines = _lines(table, across)
    wanted = [to_whole(number) for each in numbers for number in each.items()]
    require(all(1 <= abs(number) <= len(lines) for number in wanted), VALUE)
    require_size(len(wanted), len(lines[0]))
    return _from_lines([lines[number - (number > 0)] for number in wanted], across)


def _stacked(across: bool, first: Matrix, *others: Matrix) -> CellGrid:
    lines = [line for table in (first, *others) for line in _lines(table, across)]
    length = max(map(len, lines))
    require_size(len(lines), length)
    return _from_lines([line + [NA] * (length - len(line)) for line in lines], across)


def _in_one_line(
    across: bool, table: Matrix, ignore: Whole = 0, by_column: Truth = False
) -> CellGrid:
    require(0 <= ignore <= 3, VALUE)
    kept = [
        [value]
        for value in (_transposed(table) if by_column else table).items()
        if not (ignore & 1 and value is None) and not (ignore & 2 and isinstance(value, CellError))
    ]
    return _from_lines(kept, across)


built_in("CHOOSEROWS")(partial(_chosen, False))
built_in("CHOOSECOLS")(partial(_chosen, True))
built_in("VSTACK")(partial(_stacked, False))
built_in("HSTACK")(partial(_stacked, True))
built_in("TOCOL")(partial(_in_one_line, False))
built_in("TOROW")(partial(_in_one_line, True))


def _is_across(table: CellGrid, key: CellGrid) -> bool:
    """Whether `key` has a value for each of the table's columns, rather than for each row."""
    is_down = (key.height, key.width) == (table.height, 1)
    require(is_down or (key.height, key.width) == (1, table.width), VALUE)
    return not is_down


@built_in("FILTER")
def _filtered(table: Matrix, keep: Matrix, otherwise: ListedText | None = None) -> Operand:
    across = _is_across(table, keep)
    pairs = zip(_lines(table, across), keep.items(), strict=True)
    kept = [line for line, is_kept in pairs if to_truth(is_kept)]
    return _from_lines(kept, across) if kept or otherwise is None else otherwise


@built_in("UNIQUE")
def _unique(table: Matrix, across: Truth = False, only_once: Truth = False) -> CellGrid:
    lines = _lines(table, across)
    keys = [tuple(map(identity, line)) for line in lines]
    firsts = dict(zip(keys[::-1], lines[::-1], strict=True))
    counts = Counter(keys).items()
    return _from_lines([firsts[key] for key, n in counts if n == 1 or not only_once], across)


def _sorted_lines(lines: Table, keys: Sequence[tuple[list[Value], int | None]]) -> Table:
    """Blanks come last in either order."""
    places = list(range(len(lines)))
    for values, order in keys[::-1]:
        require(order in (None, 1, -1), VALUE)
        ranks = {
            place: (3, 0) if isinstance(value, CellError) else rank(value)
            for place, value in enumerate(values)
            if value is not None
        }
        filled = sorted(
            (p for p in places if p in ranks), key=ranks.__getitem__, reverse=order == -1
        )
        places = filled + [place for place in places if place not in ranks]
    return [lines[place] for place in places]


@built_in("SORT")
def _sort(
    table: Matrix, by: Matrix | None = None, order: Matrix | None = None, across: Truth = False
) -> CellGrid:
    lines = _lines(table, across)
    numbers, orders = (
        [1] if each is None else [*map(to_whole, each.items())] for each in (by, order)
    )
    orders *= len(numbers) if len(orders) == 1 else 1
    require(len(orders) == len(numbers) and all(1 <= n <= len(lines[0]) for n in numbers), VALUE)
    keys = [([line[n - 1] for line in lines], way) for n, way in zip(numbers, orders, strict=True)]
    return _from_lines(_sorted_lines(lines, keys), across)


@built_in("SORTBY", repeats=(Matrix, Whole | None))
def _sort_by(table: Matrix, key: Matrix, order: Whole | None = None, *more: Any) -> CellGrid:
    across = _is_across(table, key)
    pairs = [(key, order), *zip(more[::2], more[1::2], strict=True)]
    require(all(_is_across(table, each) == across for each, _ in pairs), VALUE)
    keys = [(each.items(), way) for each, way in pairs]
    return _from_lines(_sorted_lines(_lines(table, across), keys), across)


@built_in("FREQUENCY")
def _frequency(data: Matrix, bins: Matrix) -> CellGrid:
    """The bins need not be in order. One that repeats gets nothing."""
    numbers = sorted(data.used().without_errors().numbers)
    limits = bins.used().without_errors().numbers or [0.0]
    counts, below = {}, 0
    for limit in sorted(set(limits)):
        counts[limit] = bisect_right(numbers, limit) - below
        below += counts[limit]
    each = [counts.pop(limit, 0) for limit in limits]
    return ValueArray([*map(float, each), float(len(numbers) - below)], 1)
