"""Worksheet functions for the statistics of the user's own fatigue tests."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np

from xlbond.arrays import Floats, Mask
from xlbond.beam import fatigue, sources
from xlbond.beam import quantities as q
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import declare
from xlbond.framework.quantities.tables import Row

_Lives = Annotated[list[Row[q.TestedLife]], q.LIVES]
_Tests = Annotated[list[Row[q.LoadedTest]], q.TESTS]
_Method = Annotated[str, q.FIT_METHOD]
_FURTHEST_EXTRAPOLATION = 20  # times the longest life, or the shortest over this
_AT_ONE_LOAD = [[623480, False], [770340, False], [1322510, False], [2000000, True]]
_AT_THREE = [[60, 485000], [60, 1321600], [65, 286200], [65, 349600], [70, 72500], [70, 118600]]
_SOURCES = (sources.STATISTICS_SOURCE, sources.LIKELIHOOD_SOURCE)
_LINE = (
    'log10 N = A + B · load, with log-normal scatter. "censored" is by maximum likelihood, and '
    'takes a run-out as a life of at least its cycles. "means" is the source\'s line through each '
    "load's mean of log N, which counts a run-out as a failure."
)


def _columns(rows: Sequence[Row[q.TestedLife] | Row[q.LoadedTest]]) -> tuple[Floats, Mask]:
    tests = [row.cells for row in rows]
    return np.array([test.life for test in tests]), np.array([test.run_out for test in tests])


def _require_failures(name: str, ran_out: Mask, least: int) -> None:
    if (count := (~ran_out).sum()) < least:
        raise ValidityError(name, f"has {count} failure(s); give at least {least}")


def _fitted(tests: list[Row[q.LoadedTest]], method: str) -> fatigue.LogNormal:
    (lives, ran_out), loads = _columns(tests), np.array([row.load for _, row in tests])
    _require_failures("tests", ran_out, 3)
    if np.ptp(loads[~ran_out]) == 0:
        raise ValidityError("tests", "has failures at one load only; a line needs two")
    if method == "means":
        fit = fatigue.fit_means(lives, loads)
    else:
        fit = fatigue.fit_censored(lives, ran_out, loads)
    if fit.slope >= 0:
        raise ValidityError(
            "tests", "has lives that do not fall as the load rises; check the columns"
        )
    return fit


@declare(
    "XB_FATIGUE_SURVIVAL",
    "Each failure's survival probability, as two columns: life, and probability",
    unit="cycles, none",
    method="1 − r / (L + 1) for the r-th shortest of L lives. A run-out counts in L; one that was "
    "stopped before a failure shares its rank among the later ones.",
    sources=(sources.SURVIVAL_SOURCE,),
    example=(_AT_ONE_LOAD,),
    spills=True,
)
def survival_points(lives: _Lives) -> list[tuple[float, float]]:
    cycles, ran_out = _columns(lives)
    _require_failures("lives", ran_out, 1)
    return fatigue.survival(cycles, ran_out)


@declare(
    "XB_FATIGUE_LOGNORMAL",
    "The log-normal fit at one load, as a column: median life, and standard deviation of log10 N",
    unit="cycles, none",
    method="Maximum likelihood, with run-outs censored. From few tests the deviation comes out "
    "low.",
    sources=_SOURCES,
    example=(_AT_ONE_LOAD,),
    spills=True,
)
def lognormal(lives: _Lives) -> list[list[float]]:
    cycles, ran_out = _columns(lives)
    _require_failures("lives", ran_out, 2)
    fit = fatigue.fit_censored(cycles, ran_out)
    return [[fit.median_life(0)], [fit.deviation]]


@declare(
    "XB_FATIGUE_LINE",
    "The load–life line, as a column: A, B, and the standard deviation of log10 N",
    unit="",
    method=_LINE,
    sources=_SOURCES,
    example=(_AT_THREE,),
    spills=True,
)
def line(tests: _Tests, method: _Method) -> list[list[float]]:
    return [[value] for value in _fitted(tests, method)]


@declare(
    "XB_FATIGUE_STRENGTH",
    "The load that a share of members survive for a number of cycles",
    unit="the unit of the loads",
    method=f"{_LINE} It is a best estimate, with no allowance for the number of tests. A life more "
    f"than {_FURTHEST_EXTRAPOLATION} times outside the tested ones is refused.",
    sources=_SOURCES,
    example=(2000000, _AT_THREE),
)
def strength(
    cycles: Annotated[float, q.LIFE],
    tests: _Tests,
    survival: Annotated[float, q.SURVIVAL],
    method: _Method,
) -> float:
    load, lives = _fitted(tests, method).load_at(cycles, survival), _columns(tests)[0]
    shortest, longest = lives.min(), lives.max()
    is_near = shortest / _FURTHEST_EXTRAPOLATION <= cycles <= longest * _FURTHEST_EXTRAPOLATION
    if not is_near or load <= 0:
        raise ValidityError(
            "cycles",
            f"is {cycles:g}, too far from the tested {shortest:g} to {longest:g}; test nearer to "
            "it",
        )
    return load
