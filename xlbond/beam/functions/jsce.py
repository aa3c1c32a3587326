"""Worksheet functions for a plated rectangular beam by the JSCE method, up to failure."""

from collections.abc import Callable
from typing import Any

import numpy as np

from xlbond.beam import response
from xlbond.beam.concrete import ParabolaRectangle
from xlbond.beam.section import Frp, Section, State, Steel
from xlbond.beam.sizing import least_amount
from xlbond.errors import InputError, ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import AREA, LENGTH, STRENGTH, Choice, Number

INOUE = (
    "Inoue, Nishibayashi, Yoshino and Omata, "
    "CFRP 板で補強した RC はりの変形性状と静的および疲労強度"
)
FRP_FACTOR = 0.9
_MOST_PLATE_RATIO = 0.05  # of width times depth

BEAM_WIDTH = Argument("beam_width", "Width of the beam or slab strip", LENGTH)
FC = Argument("fc", "Cylinder strength of the concrete", Number("MPa", at_least=10, at_most=100))
BAR_AREA = Argument("bar_area", "Area of the tension bars", AREA)
BAR_DEPTH = Argument("bar_depth", "Depth of the bars from the compressed face", LENGTH)
BAR_FY = Argument("bar_fy", "Yield stress of the bars", Number("MPa", at_least=100, at_most=2000))
BAR_E = Argument("bar_e", "Young's modulus of the bars", Number("MPa", at_least=1e5, at_most=3e5))
PLATE_AREA = Argument(
    "plate_area", "Cross-section of the plate", Number("mm²", at_least=0), "no plate"
)
PLATE_DEPTH = Argument("plate_depth", "Depth of the plate, at least bar_depth", LENGTH, "no plate")
PLATE_E = Argument(
    "plate_e", "Young's modulus of the plate", Number("MPa", at_least=1e3, at_most=1e6), "no plate"
)
POINTS = Argument("points", "Rows to give", Number(at_least=4, at_most=500, whole=True), "21", 21)
REQUIRED = Argument("required_moment", "The moment to reach", Number("N·mm", above=0))
_STRENGTH = Argument(
    "plate_strength", "Its tensile strength, or for steel its yield stress", STRENGTH, "no plate"
)
_KIND = Argument("plate_kind", "What the plate is", Choice.of("FRP", "steel"), '"FRP"', "FRP")
INITIAL_STRAIN = Argument(
    "initial_strain", "Strain of the soffit at bonding", Number(at_least=0, at_most=0.005), "0", 0.0
)
_EXTRAS = (
    _KIND,
    Argument(
        "hole_area",
        "Area of the plate lost to anchor holes in one section",
        Number("mm²", at_least=0),
        "0",
        0.0,
    ),
    INITIAL_STRAIN,
)
_BARE = (BEAM_WIDTH, FC, BAR_AREA, BAR_DEPTH, BAR_FY, BAR_E)
_SECTION = (*_BARE, PLATE_AREA, PLATE_DEPTH, PLATE_E, _STRENGTH, *_EXTRAS)
_SPAN = (
    Argument("span", "Distance between the simple supports", LENGTH),
    Argument("shear_span", "From each support to its load, at most half the span", LENGTH),
)
_EXAMPLE = (
    125,
    "563 kgf/cm2",
    397,
    165,
    "3650 kgf/cm2",
    "2.1e6 kgf/cm2",
    287.5,
    203.15,
    "6.5e5 kgf/cm2",
    "5800 kgf/cm2",
)
_NO_DEBONDING = (
    "Debonding is not checked, and governs most FRP sheets and stiff plates: check those with "
    "XB_BEAM_ACI_MOMENT too."
)
_BENDING_ONLY = (
    "Bending of the cracked section only, with no tension stiffening, shear, slip or debonding."
)
QUANTITIES: dict[str, Callable[[Section, State], float]] = {
    "neutral axis": lambda section, state: state.neutral_axis,
    "concrete stress": lambda section, state: section.concrete.stress(state.top_strain),
    "bar stress": lambda section, state: state.stress(section.deepest_bar),
    "plate stress": lambda section, state: state.stress(section.plate) if section.plate else 0.0,
    "curvature": lambda section, state: state.curvature,
}
QUANTITY = Argument("quantity", "What to give", Choice(QUANTITIES))
QUANTITY_UNITS = "mm, MPa or 1/mm"
MOMENT = Argument(
    "moment", "The whole moment, with the plate in tension", Number("N·mm", at_least=0)
)


def has_plate(bar_depth: float, plate_area: float | None, **properties: float | None) -> bool:
    """A plate that is only partly described is refused, not dropped."""
    if plate_area is None and any(value is not None for value in properties.values()):
        raise InputError("plate_area", "is blank, but the plate has other values; give it, or 0")
    if not plate_area:
        return False
    for name, value in properties.items():
        if value is None:
            raise InputError(name, "is blank; a plate needs it")
    if (depth := properties["plate_depth"] or 0) < bar_depth:
        raise ValidityError(
            "plate_depth",
            f"is {depth:g} mm, above the bars at {bar_depth:g} mm; measure both from the "
            f"compressed face",
        )
    return True


def _section(
    beam_width: float,
    fc: float,
    bar_area: float,
    bar_depth: float,
    bar_fy: float,
    bar_e: float,
    plate_kind: str,
    hole_area: float,
    initial_strain: float,
    **plate: Any,
) -> Section:
    bonded: Steel | Frp | None = None
    if has_plate(bar_depth, **plate):
        area, modulus, strength = (
            plate["plate_area"] - hole_area,
            plate["plate_e"],
            plate["plate_strength"],
        )
        if area <= 0:
            raise ValidityError(
                "hole_area", f"is {hole_area:g} mm², the whole plate; give the holes alone"
            )
        if plate_kind == "steel":
            bonded = Steel(area, plate["plate_depth"], modulus, strength, initial_strain)
        else:
            bonded = Frp(area, plate["plate_depth"], modulus, strength / modulus, initial_strain)
    return Section(
        ParabolaRectangle(fc), beam_width, (Steel(bar_area, bar_depth, bar_e, bar_fy),), bonded
    )


def _capacity(section: Section) -> float:
    return section.moment(section.ultimate[0])


def under_moment(
    quantity: Callable[[Section, State], float], section: Section, moment: float
) -> float:
    if moment > _capacity(section) * (1 + 1e-9):
        raise ValidityError(
            "moment",
            f"is {moment:g} N·mm, and the beam fails at {_capacity(section):.6g}; give less",
        )
    value = quantity(section, section.at_moment(moment))
    return value if moment or quantity is QUANTITIES["neutral axis"] else 0.0


def _reduced(section: Section) -> float:
    return _capacity(section) * (FRP_FACTOR if isinstance(section.plate, Frp) else 1)


@declare(
    "XB_BEAM_MOMENT",
    "Ultimate moment of a plated rectangular beam by the JSCE method, with no reduction",
    *_SECTION,
    unit="N·mm",
    method="Plane sections. Concrete is parabolic to 0.85 fc at a strain of 0.002, and flat to "
    "0.0035. Steel is elastic and plastic. FRP is elastic until it ruptures, which may come first. "
    f"The source used this law up to 55 MPa. {_NO_DEBONDING}",
    source=INOUE,
    example=_EXAMPLE,
)
def beam_moment(**given: Any) -> float:
    return _capacity(_section(**given))


@declare(
    "XB_BEAM_MODE",
    'What limits XB_BEAM_MOMENT: "crushing", "crushing before yield" or "rupture"',
    *_SECTION,
    unit="text",
    method="The first of the concrete and the FRP to reach its limiting strain.",
    source=INOUE,
    example=_EXAMPLE,
)
def beam_mode(**given: Any) -> str:
    section = _section(**given)
    if section.ultimate[1]:
        return "rupture"
    return "crushing" if section.first_yield else "crushing before yield"


@declare(
    "XB_BEAM_REDUCED_MOMENT",
    "XB_BEAM_MOMENT times the source's factor: 0.9 with FRP, otherwise 1",
    *_SECTION,
    unit="N·mm",
    method="The factor brings the calculation down to the mean of the source's tests. It is not a "
    f"safety factor. {_NO_DEBONDING}",
    source=INOUE,
    example=_EXAMPLE,
)
def beam_reduced_moment(**given: Any) -> float:
    return _reduced(_section(**given))


@declare(
    "XB_BEAM_PLATE_AREA",
    "Least plate area for which XB_BEAM_REDUCED_MOMENT reaches a required moment",
    REQUIRED,
    *_BARE,
    *(each.optional("") for each in (PLATE_DEPTH, PLATE_E, _STRENGTH)),
    *_EXTRAS,
    unit="mm²",
    method="It is 0 if the beam needs no plate. A moment that would need the concrete to crush "
    f"before the bars yield, or a plate over {_MOST_PLATE_RATIO:.0%} of the section, is refused. "
    f"{_NO_DEBONDING}",
    source=INOUE,
    example=("35 kN·m", *_EXAMPLE[:6], *_EXAMPLE[7:]),
)
def beam_plate_area(required_moment: float, **given: Any) -> float:
    def section(net_area: float) -> Section:
        return _section(**given, plate_area=net_area and net_area + given["hole_area"])

    most = _MOST_PLATE_RATIO * given["beam_width"] * given["plate_depth"]
    area = least_amount(lambda net: _reduced(section(net)), required_moment, most)
    if area == 0 or (area and section(area).first_yield):
        return area and area + given["hole_area"]
    trials = map(section, np.linspace(0, most, 101).tolist())
    best = max(
        (_reduced(each) for each in trials if each.first_yield), default=_reduced(section(0))
    )
    raise ValidityError(
        "required_moment",
        f"is {required_moment / 1e6:.4g} kN·m, but a plate gives only about {best / 1e6:.3g} kN·m "
        "while the bars still yield before failure; enlarge the section",
    )


@declare(
    "XB_BEAM_STATE",
    "A stress, the neutral axis or the curvature of the nonlinear section under a moment",
    QUANTITY,
    MOMENT,
    *_SECTION,
    unit=QUANTITY_UNITS,
    method="The laws of XB_BEAM_MOMENT, so it holds after the bars yield. Concrete stress is at "
    "the compressed face, as a positive number.",
    source=INOUE,
    example=("plate stress", "415 tf·cm", *_EXAMPLE),
)
def beam_state(quantity: Callable[[Section, State], float], moment: float, **given: Any) -> float:
    return under_moment(quantity, _section(**given), moment)


@declare(
    "XB_BEAM_MOMENT_CURVATURE",
    "The moment–curvature curve, as two columns: curvature, and moment",
    *_SECTION,
    POINTS,
    unit="1/mm, N·mm",
    method=f"From no load to XB_BEAM_MOMENT, with a row at first yield. {_BENDING_ONLY}",
    source=INOUE,
    example=_EXAMPLE,
    spills=True,
)
def beam_moment_curvature(points: int, **given: Any) -> Any:
    section = _section(**given)
    return np.transpose(response.moment_curvature(section, response.top_strains(section, points)))


def _require_spans(span: float, shear_span: float) -> None:
    if shear_span > span / 2:
        raise ValidityError(
            "shear_span", f"is {shear_span:g} mm; give at most half the span, {span / 2:g} mm"
        )


@declare(
    "XB_BEAM_LOAD_DEFLECTION",
    "The load–deflection curve under two equal loads, as two columns: deflection, and total load",
    *_SPAN,
    *_SECTION,
    POINTS,
    unit="mm, N",
    method="Mid-span deflection from the curvature along a simple span that is plated all over. "
    f"Self-weight is left out. {_BENDING_ONLY}",
    source=INOUE,
    example=(1500, 500, *_EXAMPLE),
    spills=True,
)
def beam_load_deflection(span: float, shear_span: float, points: int, **given: Any) -> Any:
    _require_spans(span, shear_span)
    section = _section(**given)
    strains = response.top_strains(section, points)
    return np.transpose(response.load_deflection(section, span, shear_span, strains))


@declare(
    "XB_BEAM_DUCTILITY",
    "Deflection at failure over deflection at first yield of the bars",
    *_SPAN,
    *_SECTION,
    unit="",
    method="From XB_BEAM_LOAD_DEFLECTION. It is 1 if the beam fails before the bars yield. An FRP "
    "plate that debonds gives less.",
    source=INOUE,
    example=(1500, 500, *_EXAMPLE),
)
def beam_ductility(span: float, shear_span: float, **given: Any) -> float:
    _require_spans(span, shear_span)
    section = _section(**given)
    if section.first_yield is None:
        return 1.0
    strains = np.array([section.first_yield.top_strain, section.ultimate[0].top_strain])
    at_yield, at_failure = response.load_deflection(section, span, shear_span, strains)[0]
    return float(at_failure / at_yield)
