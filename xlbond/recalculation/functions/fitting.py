"""Matrices, and lines and curves through points."""

from collections.abc import Callable
from functools import partial
from typing import Any

from xlbond.framework.cells import Table, as_table
from xlbond.recalculation.engine import ask_engine
from xlbond.recalculation.functions.declaring import Matrix, Real, Truth, built_in
from xlbond.recalculation.language.failures import DIV0, NA, NUM, REF, VALUE, Unsupported, require
from xlbond.recalculation.language.grids import CellGrid, Operand, ValueArray, require_size
from xlbond.recalculation.language.values import as_result

_OF_PAIRS = "CORREL COVAR COVARIANCE.P COVARIANCE.S INTERCEPT PEARSON RSQ SLOPE STEYX"
_SUMMED: dict[str, Callable[[float, float], float]] = {
    "SUMX2MY2": lambda x, y: x * x - y * y,
    "SUMX2PY2": lambda x, y: x * x + y * y,
    "SUMXMY2": lambda x, y: (x - y) * (x - y),
}
# Beyond this, whether Excel finds a matrix singular is a matter of its rounding errors.
_WORST_CONDITION = 1e15


def _pairs(first: CellGrid, second: CellGrid) -> list[tuple[float, float]]:
    """A pair is left out if either of its cells is blank or text."""
    require(first.size == second.size, NA)
    both = zip(*(each.used().without_errors().values for each in (first, second)), strict=False)
    pairs = [(a, b) for a, b in both if isinstance(a, float) and isinstance(b, float)]
    require(pairs, DIV0)
    return pairs


def _of_pairs(name: str, first: Matrix, second: Matrix) -> float:
    return ask_engine(name, *([list(side)] for side in zip(*_pairs(first, second), strict=True)))


def _summed(term: Callable[[float, float], float], first: Matrix, second: Matrix) -> float:
    return sum(term(*pair) for pair in _pairs(first, second))


for _name in _OF_PAIRS.split():
    built_in(_name)(partial(_of_pairs, _name))
for _name, _term in _SUMMED.items():
    built_in(_name)(partial(_summed, _term))


@built_in("FORECAST FORECAST.LINEAR")
def _forecast(x: Real, ys: Matrix, xs: Matrix) -> float:
    return ask_engine("FORECAST", x, *([list(side)] for side in zip(*_pairs(ys, xs), strict=True)))


def _all_numbers(table: CellGrid) -> Table:
    require(len(table.used().without_errors().numbers) == table.size, VALUE)
    return table.rows()


def _known_points(name: str, ys: CellGrid, xs: CellGrid | None) -> tuple[Table, Table]:
    """With no x, they are 1, 2, 3 and so on."""
    import numpy as np

    if 1 not in (ys.height, ys.width):
        raise Unsupported(f"{name} of a table of y values")
    xs = xs or ValueArray([float(n) for n in range(1, ys.size + 1)], ys.width)
    require(xs.height == ys.height if ys.width == 1 else xs.width == ys.width, REF)
    known = _all_numbers(ys), _all_numbers(xs)
    require(name in ("LINEST", "TREND") or min(ys.used().numbers) > 0, NUM)
    points = np.array(known[1], float) if ys.width == 1 else np.array(known[1], float).T
    spread = points - points.mean(axis=0)
    sizes = np.abs(spread).max(axis=0)
    if not sizes.all() or np.linalg.matrix_rank(spread / sizes) < points.shape[1]:
        raise Unsupported(f"{name} of points that leave the fit open")
    return known


def _coefficients(
    name: str,
    ys: Matrix,
    xs: Matrix | None = None,
    constant: Truth | None = None,
    statistics: Truth = False,
) -> Operand:
    known = _known_points(name, ys, xs)
    return ValueArray.of(as_table(ask_engine(name, *known, constant is not False, statistics)))


def _predicted(
    name: str,
    ys: Matrix,
    xs: Matrix | None = None,
    new: Matrix | None = None,
    constant: Truth | None = None,
) -> Operand:
    known = _known_points(name, ys, xs)
    wanted = ValueArray.of(known[1] if new is None else _all_numbers(new))
    if xs is not None and xs.size > ys.size:
        return ValueArray.of(
            as_table(ask_engine(name, *known, wanted.rows(), constant is not False))
        )
    columns = [[[v] for row in table for v in row] for table in (*known, wanted.rows())]
    results = as_table(ask_engine(name, *columns, constant is not False))
    values = [value for row in results for value in row]
    return ValueArray(values, wanted.width) if len(values) == wanted.size else values[0]


for _name in ("LINEST", "LOGEST"):
    built_in(_name)(partial(_coefficients, _name))
for _name in ("TREND", "GROWTH"):
    built_in(_name)(partial(_predicted, _name))


def _with_numpy(calculate: Callable[..., Any], *tables: CellGrid) -> ValueArray:
    import numpy as np  # a workbook with no matrix need not wait for it

    with np.errstate(all="ignore"):
        result = np.atleast_2d(calculate(np, *(np.array(_all_numbers(t), float) for t in tables)))
    return ValueArray([*map(as_result, result.ravel().tolist())], result.shape[1])


@built_in("MMULT")
def _product(first: Matrix, second: Matrix) -> CellGrid:
    require(first.width == second.height, VALUE)
    require_size(first.height, second.width)
    return _with_numpy(lambda np, a, b: a @ b, first, second)


@built_in("MDETERM")
def _determinant(matrix: Matrix) -> Operand:
    require(matrix.height == matrix.width, VALUE)
    return _with_numpy(lambda np, a: np.linalg.det(a), matrix).at(0, 0)


@built_in("MINVERSE")
def _inverse(matrix: Matrix) -> CellGrid:
    def inverse(np: Any, a: Any) -> Any:
        require(np.linalg.slogdet(a).sign, NUM)
        result = np.linalg.inv(a)
        if (abs(result) @ abs(a)).diagonal().max() > _WORST_CONDITION:
            raise Unsupported("MINVERSE of a matrix that is all but singular")
        return result

    require(matrix.height == matrix.width, VALUE)
    return _with_numpy(inverse, matrix)
