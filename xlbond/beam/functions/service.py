"""Worksheet functions for a plated beam in service: elastic stresses, bond and bar fatigue."""

import math
from collections.abc import Callable
from typing import Any

from xlbond.beam import fatigue
from xlbond.beam.concrete import Elastic
from xlbond.beam.functions import jsce as beam
from xlbond.beam.functions.jsce import INOUE
from xlbond.beam.section import Frp, Section, State, Steel
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import LENGTH, STRENGTH, Number

_TENSION = Number("MPa", at_least=0)
_BAR = (
    Argument("stress_min", "Least stress in the bars, 0 if it is compression", _TENSION),
    Argument("bar_fu", "Tensile strength of the bars", STRENGTH),
    Argument("bar_diameter", "Diameter of the bars", Number("mm", at_least=4, at_most=60)),
    Argument("gamma_s", "Material factor", Number(at_least=1), "1.05", 1.05),
    Argument("k0", "Factor for the shape of the ribs", Number(at_least=0.5, at_most=1.2), "1", 1.0),
)
_FATIGUE = (
    "σ_sr = 1900 kgf/cm² · 10^a / N^0.12 · (1 − σ_min / fu) / γ_s, with a = k0 (0.82 − 0.003 φ). "
    "It holds up to 2 million cycles, for deformed bars that stay elastic. It does not cover a "
    "steel plate, which in the source's tests broke first at its anchor holes, nor debonding."
)


@declare(
    "XB_BEAM_CRACKED",
    "A stress, the neutral axis or the curvature of the cracked elastic section",
    beam.QUANTITY,
    beam.MOMENT,
    beam.BEAM_WIDTH,
    Argument(
        "concrete_e", "Young's modulus of the concrete", Number("MPa", at_least=1e3, at_most=1e5)
    ),
    beam.BAR_AREA,
    beam.BAR_DEPTH,
    beam.BAR_E,
    beam.PLATE_AREA,
    beam.PLATE_DEPTH,
    beam.PLATE_E,
    beam.INITIAL_STRAIN,
    unit=beam.QUANTITY_UNITS,
    method="The transformed section with no concrete in tension. Nothing yields here, so compare "
    "the bar stress with fy; beyond it use XB_BEAM_STATE.",
    source=INOUE,
    example=("bar stress", "20 kN·m", 125, 36100, 397, 165, 205900, 287.5, 203.15, 63740),
)
def beam_cracked(
    quantity: Callable[[Section, State], float],
    moment: float,
    beam_width: float,
    concrete_e: float,
    bar_area: float,
    bar_depth: float,
    bar_e: float,
    initial_strain: float,
    **plate: Any,
) -> float:
    bonded = None
    if beam.has_plate(bar_depth, **plate):
        bonded = Frp(
            plate["plate_area"], plate["plate_depth"], plate["plate_e"], math.inf, initial_strain
        )
    section = Section(
        Elastic(concrete_e), beam_width, (Steel(bar_area, bar_depth, bar_e, math.inf),), bonded
    )
    return beam.under_moment(quantity, section, moment)


@declare(
    "XB_BEAM_BOND_STRESS",
    "Mean bond stress between a plate and the concrete",
    Argument("plate_stress", "Stress in the plate under the load", _TENSION),
    Argument("plate_t", "Thickness of the plate", LENGTH),
    Argument("bond_length", "From the load to the plate's end", LENGTH),
    unit="MPa",
    method="τ = t σ_p / Lp. Near failure the bars have yielded, so take σ_p from XB_BEAM_STATE. "
    "The source's beams failed at about 1.9 MPa under one loading, and at less in fatigue.",
    source=INOUE,
    example=("3680 kgf/cm2", 2.3, 450),
)
def beam_bond_stress(plate_stress: float, plate_t: float, bond_length: float) -> float:
    return plate_t * plate_stress / bond_length


def _one_cycle(**bar: float) -> float:
    if bar["stress_min"] >= bar["bar_fu"]:
        raise ValidityError(
            "stress_min", f"is {bar['stress_min']:g} MPa, which breaks the bars; check bar_fu"
        )
    return fatigue.bar_strength_at_one_cycle(**bar)


@declare(
    "XB_BEAM_BAR_STRENGTH",
    "Stress range that deformed bars can take for a number of cycles",
    Argument(
        "cycles", "The life required", Number("cycles", at_least=1, at_most=fatigue.MOST_CYCLES)
    ),
    *_BAR,
    unit="MPa",
    method=f"{_FATIGUE} The result is never more than fu − σ_min.",
    source=INOUE,
    example=(2000000, 50, 531, 16),
)
def beam_bar_strength(cycles: float, **bar: float) -> float:
    return min(
        _one_cycle(**bar) / math.pow(cycles, fatigue.BAR_EXPONENT),
        bar["bar_fu"] - bar["stress_min"],
    )


@declare(
    "XB_BEAM_BAR_LIFE",
    "Fatigue life of deformed bars",
    Argument("stress_range", "Largest less least stress in the bars", STRENGTH),
    *_BAR,
    unit="cycles",
    method=f"{_FATIGUE} A longer life is refused: check it with XB_BEAM_BAR_STRENGTH.",
    source=INOUE,
    example=(258, 51.6, 531, 16),
)
def beam_bar_life(stress_range: float, **bar: float) -> float:
    cycles = math.pow(_one_cycle(**bar) / stress_range, 1 / fatigue.BAR_EXPONENT)
    if stress_range + bar["stress_min"] > bar["bar_fu"]:
        raise ValidityError(
            "stress_range", f"is {stress_range:g} MPa, which takes the bars past bar_fu; give less"
        )
    if cycles > fatigue.MOST_CYCLES * (1 + 1e-9):
        raise ValidityError(
            "stress_range",
            f"is {stress_range:g} MPa, so the life is over 2 million cycles, where the curve ends; "
            "compare the range with XB_BEAM_BAR_STRENGTH instead",
        )
    return cycles
