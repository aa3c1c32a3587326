"""How a crack's inputs are held against each other."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from xlbond.codes.growth_curve import GrowthCurve
from xlbond.crack import quantities as q
from xlbond.crack.failure import net_stress
from xlbond.crack.shape import TESTED_THICKNESS, TESTED_WIDTH
from xlbond.framework.quantities.tables import Row
from xlbond.framework.queries import materials
from xlbond.framework.queries.relation import contradiction, unusual

_GUSSET_TOLERANCE = 0.15
_SMALLEST_RANGE = 0.5  # MPa, unless a counting program put it in its place
# So few cycles crack steel only under a high stress.
_FEW_CYCLES, _HIGH_RANGE = 1e5, 100
# Steels and aluminium alloys, in air and in sea water, at this ΔK in MPa·√m; in m/cycle.
_TYPICAL_INTENSITY, _SLOWEST, _FASTEST = 20, 1e-8, 5e-6
_STRONGEST_STEEL = 960  # MPa

_Histogram = Annotated[Sequence[Row[q.CountedRange]], q.HISTOGRAM]
_History = Annotated[Sequence[float], q.HISTORY]
_Width = Annotated[float, q.WIDTH]


def _too_few(cycles: float, stress_range: float) -> str:
    is_few = cycles < q.REQUIRED_LIVES.low or (cycles < _FEW_CYCLES and stress_range < _HIGH_RANGE)
    return f"is a short life ({cycles:,.0f} cycles) under {stress_range:g} MPa" if is_few else ""


def _growth_rate(coefficient: float, exponent: float) -> str:
    rate = coefficient * _TYPICAL_INTENSITY**exponent
    if _SLOWEST <= rate <= _FASTEST:
        return ""
    return (
        f"gives {rate:.2g} m/cycle at a ΔK of {_TYPICAL_INTENSITY} MPa·√m, where steel has about "
        "1e-07; C must be for metres and MPa·√m"
    )


@unusual
def life_required(
    cycles: Annotated[float, q.LIFE_REQUIRED], stress_range: Annotated[float, q.STRESS_RANGE]
) -> str:
    return _too_few(cycles, stress_range)


@unusual
def blocks_required(blocks: Annotated[float, q.BLOCKS_REQUIRED], histogram: _Histogram) -> str:
    rows = [row for _, row in histogram]
    return _too_few(blocks * sum(row.count for row in rows), max(row.range for row in rows))


@unusual
def repeats_required(repeats: Annotated[float, q.REPEATS_REQUIRED], history: _History) -> str:
    return _too_few(repeats * len(history) / 2, max(history) - min(history))


@unusual
def histogram_in_megapascals(histogram: _Histogram) -> str:
    ranges = [row.range for _, row in histogram]
    steps = [later - earlier for earlier, later in pairwise(ranges)]
    is_sorted = min(steps, default=0) >= 0 or max(steps, default=0) <= 0
    if not is_sorted and (tiny := [each for each in ranges if 0 < each < _SMALLEST_RANGE]):
        return f"has a range of only {tiny[0]:g} MPa among larger ones"
    doubt = q.STRESSES.doubt(max(ranges))
    return doubt and f"has a largest range of {max(ranges):g} MPa, which {doubt}"


@unusual
def history_in_megapascals(history: _History) -> str:
    largest = max(map(abs, history))
    doubt = q.STRESSES.doubt(largest)
    return doubt and f"has a largest stress of {largest:g} MPa, which {doubt}"


@unusual
def own_coefficient(
    coefficient: Annotated[float, q.COEFFICIENT],
    exponent: Annotated[float | None, q.OWN_EXPONENT],
    curve: Annotated[GrowthCurve, q.NAMED_CURVE],
) -> str:
    return _growth_rate(coefficient, exponent or curve.exponent)


@unusual
def own_curve(curve: Annotated[GrowthCurve, q.CURVE]) -> str:
    if doubt := q.THRESHOLDS.doubt(curve.threshold):
        return f"has a threshold of {curve.threshold:g} MPa·√m, which {doubt}"
    return _growth_rate(curve.coefficient, curve.exponent)


@contradiction
def gusset_as_tested(
    detail: Annotated[str | float, q.DETAIL],
    width: _Width,
    thickness: Annotated[float, q.THICKNESS],
) -> str:
    changes = (width / TESTED_WIDTH - 1, thickness / TESTED_THICKNESS - 1)
    if detail != "gusset" or max(map(abs, changes)) <= _GUSSET_TOLERANCE:
        return ""
    return (
        f"is the factor of one tested joint, {TESTED_WIDTH:g} mm wide and {TESTED_THICKNESS:g} mm "
        'thick; give your own joint\'s as a number or a "table"'
    )


@unusual
def section_left(
    stress: Annotated[float, q.LARGEST_STRESS], a_final: Annotated[float, q.A_FINAL], width: _Width
) -> str:
    if 2 * a_final >= width or (net := net_stress(stress, a_final, width)) <= _STRONGEST_STEEL:
        return ""
    return (
        f"is {net:.4g} MPa on what the crack leaves of the plate, which no structural steel holds"
    )


fibres = materials.stiffest_along_the_fibres
