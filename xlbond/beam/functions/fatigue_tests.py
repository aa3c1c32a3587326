"""Worksheet functions for the statistics of the user's own fatigue tests."""

import math

import numpy as np
from scipy.special import ndtri

from xlbond.arrays import Floats, Mask
from xlbond.beam import fatigue
from xlbond.beam.functions.jsce import INOUE
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import CYCLES, Choice, Number, Switch
from xlbond.framework.quantities.tables import Row, Rows

_COLUMNS = (
    Argument("life", "Life", CYCLES),
    Argument("run_out", "TRUE if it did not fail", Switch(), "it failed", False),
)
_LIVES = Argument("lives", "Tests at one load", Rows(_COLUMNS))
TESTS = Argument(
    "tests",
    "Tests at two loads or more",
    Rows((Argument("load", "Load, in any one unit", Number(above=0)), *_COLUMNS), 3),
)
METHOD = Argument(
    "method", "How the line is fitted", Choice.of("censored", "means"), '"censored"', "censored"
)
_AT_ONE_LOAD = [[623480, False], [770340, False], [1322510, False], [2000000, True]]
_AT_THREE = [[60, 485000], [60, 1321600], [65, 286200], [65, 349600], [70, 72500], [70, 118600]]
_LINE = (
    'log10 N = A + B · load, with log-normal scatter. "censored" is by maximum likelihood, and '
    "takes "
    'a run-out as a life of at least its cycles. "means" is the source\'s line through each '
    "load's mean of log N, which counts a run-out as a failure."
)


def _columns(rows: list[Row]) -> tuple[Floats, Mask]:
    return np.array([row["life"] for row in rows]), np.array([row["run_out"] for row in rows])


def _require_failures(name: str, ran_out: Mask, least: int) -> None:
    if (count := (~ran_out).sum()) < least:
        raise ValidityError(name, f"has {count} failure(s); give at least {least}")


def _line(tests: list[Row], method: str) -> fatigue.LogNormal:
    (lives, ran_out), loads = _columns(tests), np.array([row["load"] for row in tests])
    _require_failures("tests", ran_out, 3)
    if np.ptp(loads[~ran_out]) == 0:
        raise ValidityError("tests", "has failures at one load only; a line needs two")
    line = (
        fatigue.fit_means(lives, loads)
        if method == "means"
        else fatigue.fit_censored(lives, ran_out, loads)
    )
    if line.slope >= 0:
        raise ValidityError(
            "tests", "has lives that do not fall as the load rises; check the columns"
        )
    return line


@declare(
    "XB_FATIGUE_SURVIVAL",
    "Each failure's survival probability, as two columns: life, and probability",
    _LIVES,
    unit="cycles, none",
    method="1 − r / (L + 1) for the r-th shortest of L lives. A run-out counts in L; one that was "
    "stopped before a failure shares its rank among the later ones.",
    source=INOUE,
    example=(_AT_ONE_LOAD,),
    spills=True,
)
def fatigue_survival(lives: list[Row]) -> list[tuple[float, float]]:
    cycles, ran_out = _columns(lives)
    _require_failures("lives", ran_out, 1)
    return fatigue.survival(cycles, ran_out)


@declare(
    "XB_FATIGUE_LOGNORMAL",
    "The log-normal fit at one load, as a column: median life, and standard deviation of log10 N",
    _LIVES,
    unit="cycles, none",
    method="Maximum likelihood, with run-outs censored. From few tests the deviation comes out "
    "low.",
    source=INOUE,
    example=(_AT_ONE_LOAD,),
    spills=True,
)
def fatigue_lognormal(lives: list[Row]) -> list[list[float]]:
    cycles, ran_out = _columns(lives)
    _require_failures("lives", ran_out, 2)
    fit = fatigue.fit_censored(cycles, ran_out)
    return [[10**fit.intercept], [fit.deviation]]


@declare(
    "XB_FATIGUE_LINE",
    "The load–life line, as a column: A, B, and the standard deviation of log10 N",
    TESTS,
    METHOD,
    unit="",
    method=_LINE,
    source=INOUE,
    example=(_AT_THREE,),
    spills=True,
)
def fatigue_line(tests: list[Row], method: str) -> list[list[float]]:
    return [[value] for value in _line(tests, method)]


@declare(
    "XB_FATIGUE_STRENGTH",
    "The load that a share of members survive for a number of cycles",
    Argument("cycles", "The life", CYCLES),
    TESTS,
    Argument(
        "survival", "The share that survive", Number(at_least=0.001, at_most=0.999), "0.5", 0.5
    ),
    METHOD,
    unit="the unit of the loads",
    method=f"{_LINE} It is a best estimate, with no allowance for the number of tests. A life more "
    "than 20 times outside the tested ones is refused.",
    source=INOUE,
    example=(2000000, _AT_THREE),
)
def fatigue_strength(cycles: float, tests: list[Row], survival: float, method: str) -> float:
    line, lives = _line(tests, method), _columns(tests)[0]
    load = (math.log10(cycles) + ndtri(survival) * line.deviation - line.intercept) / line.slope
    if not lives.min() / 20 <= cycles <= lives.max() * 20 or load <= 0:
        raise ValidityError(
            "cycles",
            f"is {cycles:g}, too far from the tested {lives.min():g} to {lives.max():g}; test "
            f"nearer to it",
        )
    return float(load)
