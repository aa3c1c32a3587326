"""Fatigue crack growth under a constant stress range, in mm, MPa and cycles.

The life is N = ∫ da / (da/dN), with ΔK = F Δσ √(π a) (Nakamura and others, eqs. 5 to 7).
"""

import math
from dataclasses import replace
from itertools import pairwise

import scipy  # its parts load on first use, and XB_CRACK_K needs none

from xlbond.codes import bs7910, jssc
from xlbond.codes.growth_curve import GrowthCurve
from xlbond.crack.shape import Shape
from xlbond.errors import SolutionError, ValidityError

CURVES = {
    "JSSC mean": jssc.MEAN_CURVE,
    "JSSC safe": jssc.SAFE_CURVE,
    "BS 7910": bs7910.SIMPLIFIED_CURVE,
}
_LIFE_ACCURACY = 1e-6
_NEAR_THRESHOLD = 1e-6


def stations(a_initial: float, a_final: float, shape: Shape) -> list[float]:
    """The two half-lengths, and enough between them that K never dips from one to the next."""
    shape.require_covers("a_initial", a_initial)
    shape.require_covers("a_final", a_final)
    if not a_initial <= a_final:
        raise ValidityError(
            "a_final",
            f"is {a_final:g} mm, shorter than a_initial ({a_initial:g} mm); "
            "give the present half-length first and the limiting one second",
        )
    inside = [a for a in shape.turning_points() if a_initial < a < a_final]
    return sorted([a_initial, *inside, a_final])


def fatigue_limit(marks: list[float], shape: Shape, curve: GrowthCurve) -> float:
    """The largest stress range under which the crack stops somewhere among these stations."""
    return curve.threshold / min(shape.intensity(1.0, a) for a in marks)


def life(
    stress_range: float, a_initial: float, a_final: float, shape: Shape, curve: GrowthCurve
) -> float:
    """Cycles to grow between two half-lengths: infinite if the crack stops anywhere on the way."""
    marks = stations(a_initial, a_final, shape)
    if a_initial == a_final:
        # Already at its limit: even a dormant crack must not pass a life check.
        return 0.0
    if stress_range <= fatigue_limit(marks, shape, curve):
        return math.inf

    def cycles_per_log_length(log_length: float) -> float:
        length = math.exp(log_length)
        return length / curve.rate(shape.intensity(stress_range, length))

    cycles = 0.0
    for start, end in pairwise(map(math.log, marks)):
        part, error, *_ = scipy.integrate.quad(
            cycles_per_log_length, start, end, epsabs=0, limit=200, full_output=1
        )
        if not error <= _LIFE_ACCURACY * part:
            raise SolutionError(
                "ΔK is within rounding of the threshold, where the life is undefined; "
                "raise the stress range slightly"
            )
        cycles += part
    return cycles


def arrest_length(
    stress_range: float, a_initial: float, a_final: float, shape: Shape, curve: GrowthCurve
) -> float | None:
    """Where ΔK first falls to the threshold, if it does."""

    def excess(length: float) -> float:
        return shape.intensity(stress_range, length) - curve.threshold

    marks = stations(a_initial, a_final, shape)
    if excess(a_initial) <= 0:
        return a_initial
    falling = ((start, end) for start, end in pairwise(marks) if excess(end) <= 0)
    return next((float(scipy.optimize.brentq(excess, start, end)) for start, end in falling), None)


def length_after(
    cycles: float, stress_range: float, a_initial: float, shape: Shape, curve: GrowthCurve
) -> float:
    """The half-length whose life is `cycles`, or that at which the crack stops, if it is sooner."""
    shape.require_covers("a_initial", a_initial)
    reach = max(shape.reach, a_initial)
    arrest = arrest_length(stress_range, a_initial, reach, shape, curve)
    # The last hair's breadth before an arrest takes for ever.
    last = reach if arrest is None else max(arrest * (1 - _NEAR_THRESHOLD), a_initial)
    longest = life(stress_range, a_initial, last, shape, curve)
    if cycles >= longest and arrest is not None:
        return arrest
    if cycles > longest * (1 + _LIFE_ACCURACY):
        raise ValidityError(
            "cycles",
            f"is {cycles:g}, but after {longest:.6g} the crack passes {reach:.6g} mm, the longest "
            "half-length that its shape covers; give fewer cycles",
        )

    def shortfall(length: float) -> float:
        return life(stress_range, a_initial, length, shape, curve) - min(cycles, longest)

    return float(scipy.optimize.brentq(shortfall, a_initial, last, xtol=1e-10))


def allowable_range(
    cycles: float, a_initial: float, a_final: float, shape: Shape, curve: GrowthCurve
) -> float:
    """The largest stress range whose life is at least `cycles`."""
    limit = fatigue_limit(stations(a_initial, a_final, shape), shape, curve)
    if a_initial == a_final:
        raise ValidityError("a_final", "equals a_initial, so no life is left; give a longer one")
    # With no threshold, life is a power of the range, and never longer than with one.
    unhindered = life(1.0, a_initial, a_final, shape, replace(curve, threshold=0.0))
    lowest = (unhindered / cycles) ** (1 / curve.exponent)
    if not curve.relief:
        return max(lowest, limit)

    def surplus(stress_range: float) -> float:
        return math.log(life(stress_range, a_initial, a_final, shape, curve) / cycles)

    just_above = limit * (1 + _NEAR_THRESHOLD)
    if surplus(just_above) <= 0:
        return limit
    return float(scipy.optimize.brentq(surplus, just_above, 2 * (lowest + limit), rtol=1e-10))
