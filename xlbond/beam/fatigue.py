"""The statistics of fatigue tests. Lives are in cycles, and loads in any one unit.

At one load the life is log-normal (Inoue and others, section 3.3.1). A run-out is a test that was
stopped before it failed.
"""

from typing import NamedTuple

import numpy as np
from scipy import optimize, special

from xlbond.arrays import Floats, Mask
from xlbond.errors import SolutionError
from xlbond.steps import Step, log10, traceable

INTERCEPT = Step("Intercept", "A")
SLOPE = Step("Slope", "B")
DEVIATION = Step("Standard deviation of log10 N", "s")
STRENGTH = Step("Strength at N cycles", "S")
_normal_score = traceable("Φ⁻¹", special.ndtri)


class LogNormal(NamedTuple):
    """log10 N is normal about intercept + slope × load."""

    intercept: float
    slope: float
    deviation: float

    def median_life(self, load: float) -> float:
        """N = 10^(A + B · load)."""
        return 10 ** (self.intercept + self.slope * load)

    def load_at(self, cycles: float, survival: float) -> float:
        """(log10 N + Φ⁻¹(p) s − A) / B: the load that the share p survive for N cycles."""
        intercept, slope, deviation = (
            step.found(value, cycles)
            for step, value in zip((INTERCEPT, SLOPE, DEVIATION), self, strict=True)
        )
        margin = _normal_score(survival) * deviation
        return STRENGTH.of((log10(cycles) + margin - intercept) / slope)


def survival(lives: Floats, ran_out: Mask) -> list[tuple[float, float]]:
    """Each failure's life and 1 − r / (L + 1). An earlier run-out shares out its rank (Johnson)."""
    count, rank, points = len(lives), 0.0, []
    for place, at in enumerate(np.lexsort((ran_out, lives))):
        if not ran_out[at]:
            rank += (count + 1 - rank) / (count + 1 - place)
            points.append((float(lives[at]), 1 - rank / (count + 1)))
    return points


def fit_censored(lives: Floats, ran_out: Mask, loads: Floats | None = None) -> LogNormal:
    """By maximum likelihood. With no loads the slope is 0."""
    centre, spread = (0.0, 1.0) if loads is None else (loads.mean(), loads.std())
    terms = np.column_stack(
        [np.ones(len(lives))] + ([] if loads is None else [(loads - centre) / spread])
    )
    logs = np.log10(lives)
    start = np.linalg.lstsq(terms[~ran_out], logs[~ran_out])[0]
    # In β/σ and 1/σ the likelihood is concave, so there is one maximum.
    design = np.column_stack([-terms, logs - terms @ start])

    def gradient(unknowns: Floats) -> Floats:
        z = design @ unknowns
        hazard = np.exp(-(z**2) / 2 - special.log_ndtr(-z)) / np.sqrt(2 * np.pi)
        slopes: Floats = design.T @ np.where(ran_out, hazard, z)
        slopes[-1] -= (~ran_out).sum() / unknowns[-1]
        return slopes

    scatter = np.sqrt(np.mean(np.where(ran_out, np.maximum(design[:, -1], 0), design[:, -1]) ** 2))
    if scatter < 1e-9:
        raise SolutionError("the failures have no scatter to fit; give more tests")
    found = optimize.root(gradient, np.append(np.zeros(len(start)), 1 / scatter), tol=1e-12).x
    if not (found[-1] > 0 and abs(gradient(found)).max() < 1e-7):
        raise SolutionError("the likelihood has no maximum; give more failures")
    level, *slopes = start + found[:-1] / found[-1]
    slope = float(sum(slopes)) / spread
    return LogNormal(float(level - slope * centre), float(slope), float(1 / found[-1]))


def fit_means(lives: Floats, loads: Floats) -> LogNormal:
    """The source's line: load against each level's mean of log N, by least squares."""
    levels, logs = np.unique(loads), np.log10(lives)
    means = np.array([logs[loads == level].mean() for level in levels])
    if np.ptp(means) == 0:
        raise SolutionError("the lives do not change with the load; check the columns")
    per_decade, at_one_cycle = np.polyfit(means, levels, 1)
    intercept, slope = -at_one_cycle / per_decade, 1 / per_decade
    deviation = np.sqrt(np.sum((logs - intercept - slope * loads) ** 2) / (len(lives) - 2))
    return LogNormal(float(intercept), float(slope), float(deviation))
