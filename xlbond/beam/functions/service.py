"""Worksheet functions for a plated beam in service: elastic stresses, bond and bar fatigue."""

import math
from dataclasses import dataclass
from typing import Annotated

from xlbond.beam import plated, sources
from xlbond.beam import quantities as q
from xlbond.beam.concrete import Elastic
from xlbond.beam.functions.records import (
    RESPONSE,
    RESPONSE_UNITS,
    Response,
    plate_values,
    require_on_the_soffit,
    under_moment,
)
from xlbond.beam.section import Frp, Section, Steel
from xlbond.codes import jsce
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import declare
from xlbond.sources import Source

_FATIGUE = (
    f"The curve holds up to {jsce.MOST_CYCLES:,.0f} cycles, for deformed bars that stay elastic. "
    "It does not cover a steel plate, which in the source's tests broke first at its anchor holes, "
    "nor debonding."
)
_FATIGUE_SOURCES = (sources.BAR_FATIGUE_SOURCE, jsce.BAR_FATIGUE_SOURCE)


@dataclass(frozen=True)
class CrackedRectangle:
    beam_width: Annotated[float, q.BEAM_WIDTH]
    concrete_e: Annotated[float, q.CONCRETE_E]
    bar_area: Annotated[float, q.BAR_AREA]
    bar_depth: Annotated[float, q.BAR_DEPTH]
    bar_e: Annotated[float, q.BAR_E]
    plate_area: Annotated[float | None, q.PLATE_AREA_IF_ANY]
    plate_depth: Annotated[float | None, q.PLATE_DEPTH_IF_ANY]
    plate_e: Annotated[float | None, q.PLATE_E_IF_ANY]
    initial_strain: Annotated[float, q.INITIAL_STRAIN]

    @property
    def section(self) -> Section:
        others = {"plate_depth": self.plate_depth, "plate_e": self.plate_e}
        plate = None
        if values := plate_values(self.bar_depth, self.plate_area, others):
            area, depth, modulus = values
            plate = Frp(area, depth, modulus, math.inf, self.initial_strain)
        bars = Steel(self.bar_area, self.bar_depth, self.bar_e, math.inf)
        return Section(Elastic(self.concrete_e), self.beam_width, (bars,), plate)


@dataclass(frozen=True)
class CycledBars:
    stress_min: Annotated[float, q.BAR_STRESS_MIN]
    bar_fu: Annotated[float, q.BAR_FU]
    bar_diameter: Annotated[float, q.BAR_DIAMETER]
    gamma_s: Annotated[float, q.BAR_MATERIAL_FACTOR]
    k0: Annotated[float, q.RIB_FACTOR]

    def __post_init__(self) -> None:
        if self.stress_min >= self.bar_fu:
            raise ValidityError(
                "stress_min", f"is {self.stress_min:g} MPa, which breaks the bars; check bar_fu"
            )

    @property
    def at_one_cycle(self) -> float:
        return jsce.bar_range_at_one_cycle(
            self.stress_min, self.bar_fu, self.bar_diameter, self.gamma_s, self.k0
        )

    @property
    def spare_strength(self) -> float:
        return self.bar_fu - self.stress_min


@declare(
    "XB_BEAM_CRACKED",
    "A stress, the neutral axis or the curvature of the cracked elastic section",
    unit=RESPONSE_UNITS,
    method="The transformed section with no concrete in tension. Nothing yields here, so compare "
    "the bar stress with fy; beyond it use XB_BEAM_STATE.",
    sources=(sources.CRACKED_SOURCE,),
    example=("bar stress", "20 kN·m", 125, 36100, 397, 165, 205900, 287.5, 203.15, 63740),
)
def cracked(
    quantity: Annotated[Response, RESPONSE],
    moment: Annotated[float, q.MOMENT],
    beam: CrackedRectangle,
) -> float:
    return under_moment(quantity, beam.section, moment)


@declare(
    "XB_BEAM_PLATE_SECTION",
    "Cross-section of a plate on a beam's soffit",
    unit="mm²",
    method="A plate that is wider than the beam is refused.",
    sources=(Source.derived("Width times thickness"),),
    example=(125, 2.3, 125),
)
def plate_section(
    plate_width: Annotated[float, q.PLATE_WIDTH],
    plate_t: Annotated[float, q.PLATE_T],
    beam_width: Annotated[float, q.BEAM_WIDTH],
) -> float:
    require_on_the_soffit(plate_width, beam_width)
    return q.PLATE_AREA.as_step().of(plate_width * plate_t)


@declare(
    "XB_BEAM_BOND_STRESS",
    "Mean bond stress between a plate and the concrete",
    unit="MPa",
    method="Near failure the bars have yielded, so take σp from XB_BEAM_STATE. The source's beams "
    "failed at about 1.9 MPa under one loading, and at less in fatigue.",
    sources=(sources.BOND_SOURCE,),
    example=("3680 kgf/cm2", 2.3, 450),
)
def bond_stress(
    plate_stress: Annotated[float, q.PLATE_STRESS],
    plate_t: Annotated[float, q.PLATE_T],
    bond_length: Annotated[float, q.BOND_LENGTH],
) -> float:
    return plated.bond_stress(plate_stress, plate_t, bond_length)


@declare(
    "XB_BEAM_BAR_STRENGTH",
    "Stress range that deformed bars can take for a number of cycles",
    unit="MPa",
    method=_FATIGUE,
    sources=_FATIGUE_SOURCES,
    example=(2000000, 50, 531, 16),
)
def bar_strength(cycles: Annotated[float, q.BAR_CYCLES], bars: CycledBars) -> float:
    return plated.bar_strength(bars.at_one_cycle, cycles, bars.spare_strength)


@declare(
    "XB_BEAM_BAR_LIFE",
    "Fatigue life of deformed bars",
    unit="cycles",
    method=f"{_FATIGUE} A longer life is refused: check it with XB_BEAM_BAR_STRENGTH.",
    sources=_FATIGUE_SOURCES,
    example=(258, 51.6, 531, 16),
)
def bar_life(stress_range: Annotated[float, q.BAR_STRESS_RANGE], bars: CycledBars) -> float:
    return plated.bar_life(bars.at_one_cycle, stress_range, bars.spare_strength)
