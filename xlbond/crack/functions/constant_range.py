"""Worksheet functions for fatigue cracks."""

from dataclasses import replace
from typing import Any

import numpy as np

from xlbond.crack import growth
from xlbond.crack.functions.kinds import CURVE_CONSTANTS, DOES_NOT_GROW, FORMS, CurveKind, ShapeKind
from xlbond.crack.shape import REPAIRS, Shape
from xlbond.errors import InputError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import CYCLES, LENGTH, Choice, Number

_STRESS = Number("MPa", at_least=0)
STRESS_RANGE = Argument(
    "stress_range", "Largest less smallest stress on the gross section", _STRESS
)
A_INITIAL = Argument("a_initial", "Half-length of the crack at the start", LENGTH)
A_FINAL = Argument("a_final", "Half-length of the crack at the end", LENGTH)
SHAPE = Argument("shape", "What sets the factor F", ShapeKind(), "an infinite plate", Shape())
CURVE = Argument(
    "curve", "The growth curve", CurveKind(), '"JSSC mean"', growth.CURVES["JSSC mean"]
)
_GROWTH = (STRESS_RANGE, A_INITIAL, A_FINAL, SHAPE, CURVE)
_POINTS = Argument("points", "Rows to give", Number(at_least=3, at_most=500, whole=True), "21", 21)
_FEWEST_CYCLES, _MOST_CYCLES = 1e4, 1e8
NAKAMURA = (
    "Nakamura, Jiang, Maeda, Suzuki, Irube and Fukuda, Fatigue Life Prediction for Fatigue Crack "
    "at Out-of-Plane Welded Gusset Joint Repaired with CFRP Strips"
)


@declare(
    "XB_CRACK_K",
    "Stress intensity factor of a central through crack",
    Argument("stress", "Tensile stress, or stress range, on the gross section", _STRESS),
    Argument("half_length", "Half the length of the crack", LENGTH),
    SHAPE,
    unit="MPa·√m",
    method="K = F σ √(π a). For a plate of width W, F = (1 − 0.025 ξ² + 0.06 ξ⁴) √sec(π ξ / 2) "
    "with ξ = 2a / W. A named repair is the source's fit for its tested gusset joint, and holds "
    "from 15 to 50 mm. A table is interpolated linearly and never extended.",
    source=NAKAMURA,
    example=(100, 50, 250),
)
def crack_k(stress: float, half_length: float, shape: Shape) -> float:
    shape.require_covers("half_length", half_length)
    return shape.intensity(stress, half_length)


@declare(
    "XB_CRACK_LIFE",
    "Cycles for a crack to grow between two half-lengths; 1E+99 means that it does not grow",
    *_GROWTH,
    unit="cycles",
    method="The integral of da / (C (ΔK^m − ΔK_th^m)), by adaptive quadrature. JSSC mean has "
    "C = 1.5e-11, m = 2.75 and ΔK_th = 2.9; being a mean curve, it has no safety margin. If ΔK is "
    "at or below the threshold anywhere on the way, the crack never reaches a_final and the "
    'result is 1E+99. The number format [>=1E+99]"does not grow";#,##0 shows that in words.',
    source=NAKAMURA,
    example=(100, 15, 50, "M1"),
)
def crack_life(
    stress_range: float, a_initial: float, a_final: float, shape: Shape, curve: growth.GrowthCurve
) -> float:
    return min(growth.life(stress_range, a_initial, a_final, shape, curve), DOES_NOT_GROW)


@declare(
    "XB_CRACK_LENGTH",
    "Half-length of a crack after a number of cycles",
    Argument("cycles", "Cycles applied", Number("cycles", at_least=0)),
    STRESS_RANGE,
    A_INITIAL,
    SHAPE,
    CURVE,
    unit="mm",
    method="The inverse of XB_CRACK_LIFE. A crack that arrests stays there. One that would outgrow "
    "its shape is refused. Fracture and yield of what is left of the section are not checked.",
    source=NAKAMURA,
    example=(300000, 100, 15, "M1"),
)
def crack_length(**given: Any) -> float:
    return growth.length_after(**given)


@declare(
    "XB_CRACK_ARREST",
    "Half-length at which a crack stops growing; a_final if it gets that far",
    *_GROWTH,
    unit="mm",
    method="The first half-length at which ΔK is at or below the threshold, as it can be where a "
    "crack runs under a stiff patch.",
    source=NAKAMURA,
    example=(20, 10, 40, [[10, 1.0], [25, 0.4], [40, 0.4]]),
)
def crack_arrest(**given: Any) -> float:
    return growth.arrest_length(**given) or given["a_final"]


@declare(
    "XB_CRACK_ALLOWABLE_RANGE",
    "Largest stress range that gives a crack a required life",
    Argument("cycles", "The life required", CYCLES),
    *_GROWTH[1:],
    unit="MPa",
    method="The stress range at which XB_CRACK_LIFE equals the cycles, or that at which the crack "
    "just arrests, if larger. It has no margin beyond the curve's own.",
    source=NAKAMURA,
    example=(2000000, 15, 50, "M1"),
)
def crack_allowable_range(**given: Any) -> float:
    return growth.allowable_range(**given)


@declare(
    "XB_CRACK_EXTENSION",
    "Life with a repair over life without it; 1E+99 if only the repaired crack stops",
    *_GROWTH[:3],
    Argument("shape", "The repaired crack", ShapeKind()),
    Argument("unrepaired", "The same crack with no repair", ShapeKind(), '"N", for a named repair'),
    CURVE,
    unit="",
    method="The ratio of the two values of XB_CRACK_LIFE. It is 1 if neither crack grows.",
    source=NAKAMURA,
    example=(100, 15, 50, "M5"),
)
def crack_extension(shape: Shape, unrepaired: Shape | None, **given: Any) -> float:
    if unrepaired is None and shape not in REPAIRS.values():
        raise InputError("unrepaired", "is blank; give the plate's width, or its own table of F")
    lives = [growth.life(shape=each, **given) for each in (shape, unrepaired or REPAIRS["N"])]
    return 1.0 if lives[0] == lives[1] else min(lives[0] / lives[1], DOES_NOT_GROW)


@declare(
    "XB_CRACK_AN_CURVE",
    "The a–N curve, as two columns: cycles, and half-length",
    *_GROWTH,
    _POINTS,
    unit="cycles, mm",
    method="XB_CRACK_LIFE at evenly spaced half-lengths. For a crack that arrests, the last row is "
    "at the arrest, after ten times the cycles of the row before or 1E+8, whichever is more.",
    source=NAKAMURA,
    example=(100, 15, 50, "M1"),
    spills=True,
)
def crack_an_curve(a_final: float, points: int, **given: Any) -> list[tuple[float, float]]:
    arrest = growth.arrest_length(a_final=a_final, **given)
    lengths = np.linspace(given["a_initial"], arrest or a_final, points).tolist()
    cycles = [growth.life(a_final=a, **given) for a in (lengths[:-1] if arrest else lengths)]
    if arrest:
        cycles.append(max(10 * cycles[-1], _MOST_CYCLES))
    return list(zip(cycles, lengths, strict=True))


@declare(
    "XB_CRACK_SN_CURVE",
    "The S–N curve, as two columns: cycles, and stress range",
    *_GROWTH[1:],
    _POINTS,
    unit="cycles, MPa",
    method="XB_CRACK_ALLOWABLE_RANGE from 1E+4 to 1E+8 cycles, evenly spaced on a log scale. It "
    "holds only where the steel stays elastic.",
    source=NAKAMURA,
    example=(15, 50, "M1"),
    spills=True,
)
def crack_sn_curve(points: int, **given: Any) -> list[tuple[float, float]]:
    lives = np.geomspace(_FEWEST_CYCLES, _MOST_CYCLES, points).tolist()
    return [(cycles, growth.allowable_range(cycles, **given)) for cycles in lives]


@declare(
    "XB_CRACK_CURVE",
    "A growth curve's constants, as a column: C, m, threshold and form",
    Argument("curve", "The curve to start from", Choice(growth.CURVES)),
    Argument("coefficient", "Your own C", CURVE_CONSTANTS["C"], "the curve's"),
    Argument("exponent", "Your own m", CURVE_CONSTANTS["m"], "the curve's"),
    Argument("threshold", "Your own ΔK_th", CURVE_CONSTANTS["threshold"], "the curve's"),
    unit="m/cycle, none, MPa·√m, text",
    method='The form "JSSC" is da/dN = C (ΔK^m − ΔK_th^m), and "Paris" is C ΔK^m above the '
    'threshold. "BS 7910" is its simplified law for steel in air. The result can be given to any '
    "function as its curve.",
    source=f'"JSSC mean" is from {NAKAMURA}. "BS 7910" is from public transcriptions, and "JSSC '
    f'safe" is from memory and unconfirmed',
    example=("BS 7910",),
    spills=True,
)
def crack_curve(curve: growth.GrowthCurve, **own: Any) -> list[list[float | str]]:
    if own["exponent"] not in (None, curve.exponent) and own["coefficient"] is None:
        raise InputError("coefficient", "is blank; C belongs to its m, so give both")
    curve = replace(curve, **{name: value for name, value in own.items() if value is not None})
    form = next(name for name, is_plain in FORMS.items() if is_plain == curve.plain_paris)
    return [[curve.coefficient], [curve.exponent], [curve.threshold], [form]]
