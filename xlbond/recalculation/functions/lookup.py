"""Finding a value in a list."""

from bisect import bisect_left, bisect_right
from functools import partial
from itertools import pairwise
from typing import Any

from xlbond.framework.cells import CellError, Value
from xlbond.recalculation.functions.declaring import (
    ListedText,
    Matrix,
    RangeOrArray,
    Real,
    Single,
    Truth,
    Whole,
    built_in,
)
from xlbond.recalculation.language.failures import (
    NA,
    REF,
    VALUE,
    FormulaError,
    Unsupported,
    require,
)
from xlbond.recalculation.language.grids import CellGrid, CellRange, Operand
from xlbond.recalculation.language.values import has_wildcards, identity, rank, wildcards


def _exactly(wanted: Value, among: CellGrid, patterns: bool = True) -> list[int]:
    if patterns and isinstance(wanted, str) and has_wildcards(wanted):
        pattern, values = wildcards(wanted), enumerate(among.used().values)
        return [place for place, v in values if isinstance(v, str) and pattern.fullmatch(v)]
    return [] if wanted is None else among.used().places.get(identity(wanted), [])


def _in_sorted(wanted: Value, among: CellGrid, descending: bool = False) -> list[int]:
    """The last value that is not beyond the wanted one. Other kinds of value are passed over."""
    if wanted is None or isinstance(wanted, CellError):
        if among.used().kinds - {type(None)} and not _lies_above_zero(among):
            raise Unsupported("an approximate lookup of a blank")
        return []
    places, ranks, is_sorted = _of_one_kind(among, type(wanted))
    target = rank(wanted)
    if is_sorted and not descending:
        count = bisect_right(ranks, target)
    else:
        passed = [each >= target if descending else each <= target for each in ranks]
        count = sum(passed)
        # Otherwise the answer depends on which cells Excel's halving happens to try.
        if not all(passed[:count]) or (target in ranks and ranks[count - 1] != target):
            raise Unsupported("an approximate lookup in a list that is not in order")
        if descending and ranks.count(target) > 1:
            raise Unsupported("MATCH of a value that repeats in a falling list")
    return places[count - 1 : count] if count else []


def _lies_above_zero(among: CellGrid) -> bool:
    """Then a blank is not found, whether or not Excel takes it for 0."""
    return min(among.used().numbers, default=1.0) > 0


def _of_one_kind(among: CellGrid, kind: type) -> tuple[list[int], list[Any], bool]:
    array = among.used()
    kind = float if issubclass(kind, float) else kind
    if kind not in array.notes:
        values: list[Any] = array.values
        places = [place for place, value in enumerate(values) if isinstance(value, kind)]
        ranks = [rank(values[place]) for place in places]
        array.notes[kind] = places, ranks, all(a <= b for a, b in pairwise(ranks))
    return array.notes[kind]


def _first(places: list[int]) -> int:
    require(places, NA)
    return places[0]


def _in_table(
    across: bool, wanted: Single, table: RangeOrArray, number: Whole, is_sorted: Truth = True
) -> Value:
    require(number >= 1, VALUE)
    keys = table.part(0, 0, *((1, table.width) if across else (table.height, 1)))
    place = _first((_in_sorted if is_sorted else _exactly)(wanted, keys))
    require(number <= (table.height if across else table.width), REF)
    return table.at(number - 1, place) if across else table.at(place, number - 1)


built_in("VLOOKUP")(partial(_in_table, False))
built_in("HLOOKUP")(partial(_in_table, True))


@built_in("MATCH")
def _match(wanted: Single, among: RangeOrArray, order: Real = 1.0) -> int:
    require(1 in (among.height, among.width), NA)
    return 1 + _first(_in_sorted(wanted, among, order < 0) if order else _exactly(wanted, among))


@built_in("LOOKUP")
def _lookup(wanted: Single, table: Matrix, results: Matrix | None = None) -> Value:
    across = table.width > table.height
    if results is None:
        return _in_table(across, wanted, table, table.height if across else table.width)
    require(1 in (results.height, results.width), NA)
    keys = table.part(0, 0, *((1, table.width) if across else (table.height, 1)))
    place = _first(_in_sorted(wanted, keys))
    # A range that is too short is read beyond its end.
    require(place < results.size or isinstance(results, CellRange), NA)
    return results.at(0, place) if results.width > 1 else results.at(place, 0)


def _nearest(wanted: Value, among: CellGrid, mode: int, search: int) -> int:
    """As XLOOKUP and XMATCH find it."""
    require(1 in (among.height, among.width) and -1 <= mode <= 2 and abs(search) in (1, 2), VALUE)
    places = _exactly(wanted, among, patterns=mode == 2)
    if wanted is None or isinstance(wanted, CellError):
        raise Unsupported("XLOOKUP or XMATCH of a blank")
    if abs(search) == 2 or (not places and abs(mode) == 1):
        array = among.used()
        if "ranked" not in array.notes:
            filled = (v for v in array.values if v is not None and not isinstance(v, CellError))
            listed = [(rank(value), value) for value in filled]
            array.notes["ranked"] = sorted(listed), listed
        ranked, listed = array.notes["ranked"]
        if abs(search) == 2 and (len(places) > 1 or listed != ranked[:: search // 2]):
            raise Unsupported("a binary search in a list that repeats or is not in order")
        beside = bisect_left(ranked, (rank(wanted),)) - (mode < 0)
        if not places and abs(mode) == 1 and 0 <= beside < len(ranked):
            places = _exactly(ranked[beside][1], among, patterns=False)
    return _first(places[-1:] if search < 0 else places)


@built_in("XMATCH")
def _xmatch(wanted: Single, among: Matrix, mode: Whole = 0, search: Whole | None = None) -> int:
    return 1 + _nearest(wanted, among, mode, 1 if search is None else search)


@built_in("XLOOKUP")
def _xlookup(
    wanted: Single,
    among: Matrix,
    results: Matrix,
    otherwise: ListedText | None = None,
    mode: Whole = 0,
    search: Whole | None = None,
) -> Operand:
    across = among.width > 1 or (among.size == 1 and results.height > 1)
    require(among.width == results.width if across else among.height == results.height, VALUE)
    try:
        place = _nearest(wanted, among, mode, 1 if search is None else search)
    except FormulaError as failure:
        return otherwise if failure.error == NA and otherwise is not None else failure.error
    if across:
        return results.part(0, place, results.height, 1)
    return results.part(place, 0, 1, results.width)
