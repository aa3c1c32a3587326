"""Worksheet functions for flexural strengthening with FRP by ACI 440.2R."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from xlbond.beam import aci, response, sizing
from xlbond.beam.aci import AciBeam
from xlbond.beam.concrete import Parabola, aci_modulus
from xlbond.beam.functions import jsce as beam
from xlbond.beam.section import Section, State, Steel
from xlbond.errors import InputError, ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import AREA, LENGTH, STRENGTH, Choice, Number
from xlbond.framework.quantities.tables import Row, Rows, in_row

SOURCE = "ACI 440.2R, from public transcriptions and not from the guide itself"
_UNCONFIRMED = "ACI 440.2R, from memory: no source was found to confirm it"
BARS = Argument(
    "bars",
    "Layers of bars, in tension or compression",
    Rows(
        (
            Argument("area", "Area", AREA),
            Argument("depth", "Depth from the top", LENGTH),
            Argument("fy", "Yield stress", beam.BAR_FY.kind),
            Argument("e", "Young's modulus", beam.BAR_E.kind, "200000", 200000.0),
        )
    ),
)
_WEB = replace(beam.BEAM_WIDTH, help="Width of the web or slab strip")
_PLIES = Argument("plies", "Plies of FRP", Number(at_least=0, at_most=50, whole=True))
_PLY_T = Argument("ply_t", "Thickness of one ply", Number("mm", above=0, at_most=20))
_PLATE_E = beam.PLATE_E.optional("")
_FIBRE = Argument("fibre", "The kind of fibre", Choice.of(*aci.ENVIRONMENTAL_FACTORS))
_BEAM = (
    _WEB,
    Argument("height", "Overall depth, at which the FRP lies", LENGTH),
    beam.FC,
    BARS,
    _PLIES,
    _PLY_T,
    Argument("plate_width", "Width of the FRP, at most beam_width", LENGTH),
    _PLATE_E,
    Argument("plate_strength", "The maker's tensile strength, f*_fu", STRENGTH),
    Argument("environmental_factor", "C_E, as from XB_BEAM_ACI_CE", Number(above=0, at_most=1)),
    Argument(
        "rupture_strain", "The maker's ε*_fu", Number(above=0, at_most=0.1), "strength over modulus"
    ),
    Argument("initial_moment", "Moment present at bonding", Number("N·mm", at_least=0), "0", 0.0),
    Argument("flange_width", "Effective width of a compressed flange", LENGTH, "a rectangle"),
    Argument("flange_t", "Thickness of that flange", LENGTH, "a rectangle"),
    Argument(
        "crushing_block",
        "The concrete's stress where it crushes first",
        Choice.of("parabola", "Whitney"),
        '"parabola"',
        "parabola",
    ),
)
_EXAMPLE = (
    305,
    609.6,
    34.5,
    [[1935, 546.1, 414]],
    2,
    1.02,
    305,
    37000,
    621,
    0.95,
    0.015,
    "98 kN·m",
)
_AT_FAILURE: dict[str, Callable[[AciBeam], float]] = {
    "nominal moment": AciBeam.moment,
    "unreduced moment": lambda it: it.moment(psi=1),
    "bar moment": lambda it: it.moment(psi=0),
    "bare design moment": lambda it: replace(it, plies=0).design_moment,
    "phi": lambda it: it.phi,
    "neutral axis": lambda it: it.state.neutral_axis,
    "compression depth": lambda it: it.at_failure.compression(it.state)[1],
    "initial strain": lambda it: it.initial_strain,
    "debonding strain": lambda it: it.debonding_strain,
    "plate strain": lambda it: it.plate_strain,
    "bar strain": lambda it: it.bar_strain,
    "bar depth": lambda it: it.bare.deepest_bar.depth,
    "bar fy": lambda it: it.bare.deepest_bar.yield_stress,
    "concrete strain": lambda it: it.state.top_strain,
}


def _beam(
    beam_width: float,
    height: float,
    fc: float,
    bars: list[Row],
    plate_strength: float,
    environmental_factor: float,
    rupture_strain: float | None,
    flange_width: float | None,
    flange_t: float | None,
    crushing_block: str,
    **plate: Any,
) -> AciBeam:
    deepest = max(bars, key=lambda row: row["depth"])
    if not height / 4 < deepest["depth"] < height:
        raise ValidityError(
            in_row("bars", "depth", deepest.number),
            f"is {deepest['depth']:g} mm in a beam {height:g} mm deep; measure from the compressed "
            "face, and include the tension bars",
        )
    if plate["plate_width"] > beam_width:
        raise ValidityError(
            "plate_width",
            f"is {plate['plate_width']:g} mm; give at most the soffit's {beam_width:g} mm",
        )
    if (flange_width is None) != (flange_t is None):
        raise InputError(
            "flange_t" if flange_width else "flange_width", "is blank; a flange needs both"
        )
    if flange_width and flange_t and not (flange_width >= beam_width and flange_t < height):
        raise ValidityError(
            "flange_width", "must be at least beam_width, with flange_t less than the height"
        )
    # A maker's strain may exceed what its strength allows, and the lower one holds.
    strain = min(rupture_strain or math.inf, plate_strength / plate["plate_e"])
    layers = tuple(Steel(row["area"], row["depth"], row["e"], row["fy"]) for row in bars)
    bare = Section(Parabola(fc), beam_width, layers, None, flange_width or 0.0, flange_t or 0.0)
    return AciBeam(
        bare,
        fc,
        plate_depth=height,
        rupture_strain=environmental_factor * strain,
        whitney_at_crushing=crushing_block == "Whitney",
        **plate,
    )


@declare(
    "XB_BEAM_ACI_MOMENT",
    "Design moment φMn of a rectangular or T beam with FRP on its soffit",
    *_BEAM,
    unit="N·mm",
    method="Strain compatibility, with ε_fd = 0.41 √(fc / (n Ef tf)) ≤ 0.9 C_E ε*_fu, crushing at "
    "0.003, ψ_f = 0.85, and φ from 0.65 at yield to 0.90 at a bar strain of 0.005. The concrete "
    "follows the parabola behind the guide's α1 and β1; with no plies, ACI 318's rectangle. Bars "
    "displace no concrete. Shear and debonding from the plate's end are not covered.",
    source=SOURCE,
    example=_EXAMPLE,
)
def aci_moment(**given: Any) -> float:
    return _beam(**given).design_moment


@declare(
    "XB_BEAM_ACI_MODE",
    'What limits XB_BEAM_ACI_MOMENT: "debonding", "rupture" or "crushing"',
    *_BEAM,
    unit="text",
    method='It is "rupture" where 0.9 ε_fu sets the FRP\'s strain.',
    source=SOURCE,
    example=_EXAMPLE,
)
def aci_mode(**given: Any) -> str:
    return _beam(**given).mode


@declare(
    "XB_BEAM_ACI_STATE",
    "A step in the calculation of XB_BEAM_ACI_MOMENT",
    Argument("quantity", "What to give", Choice(_AT_FAILURE)),
    *_BEAM,
    unit="N·mm, mm, MPa or none",
    method="The nominal moment includes ψ_f but not φ; the unreduced one has neither. The bare "
    "design moment is φMn with no FRP, for the strengthening limit. The compression depth is that "
    "of the concrete's force, β1 c / 2 in a rectangle. The bars are the deepest layer.",
    source=SOURCE,
    example=("neutral axis", *_EXAMPLE),
)
def aci_state(quantity: Callable[[AciBeam], float], **given: Any) -> float:
    return quantity(_beam(**given))


@declare(
    "XB_BEAM_ACI_SERVICE",
    "A stress in service, allowing for the strain present at bonding",
    beam.QUANTITY,
    beam.MOMENT,
    *_BEAM,
    unit=beam.QUANTITY_UNITS,
    method="The cracked elastic section with Ec = 4700 √fc. The guide's limits are 0.80 fy in the "
    "bars and 0.60 fc in the concrete (0.45 fc in its 2008 edition).",
    source=SOURCE,
    example=("bar stress", "274 kN·m", *_EXAMPLE),
)
def aci_service(quantity: Callable[[Section, State], float], moment: float, **given: Any) -> float:
    section = _beam(**given).plated.elastic(aci_modulus(given["fc"]))
    return beam.under_moment(quantity, section, moment)


@declare(
    "XB_BEAM_ACI_CURVE",
    "The moment–curvature curve with ACI's laws, as two columns: curvature, and moment",
    *_BEAM,
    beam.POINTS,
    unit="1/mm, N·mm",
    method="With the parabola, and neither φ nor ψ_f. The FRP starts to work at the initial "
    "strain.",
    source=SOURCE,
    example=_EXAMPLE,
    spills=True,
)
def aci_curve(points: int, **given: Any) -> Any:
    section = _beam(**given).plated
    return np.transpose(response.moment_curvature(section, response.top_strains(section, points)))


_SIZING = (
    "It is 0 if no FRP is needed. If none will do, the error says why. "
    "Check the service stresses and the strengthening limit too."
)


@declare(
    "XB_BEAM_ACI_PLIES",
    "Fewest plies, up to the plies given, for which φMn reaches a required moment",
    beam.REQUIRED,
    *_BEAM,
    unit="",
    method=_SIZING,
    source=SOURCE,
    example=("399 kN·m", *_EXAMPLE),
)
def aci_plies(required_moment: float, **given: Any) -> float:
    return sizing.least_plies(_beam(**given), required_moment)


@declare(
    "XB_BEAM_ACI_WIDTH",
    "Least width of FRP, up to the width given, for which φMn reaches a required moment",
    beam.REQUIRED,
    *_BEAM,
    unit="mm",
    method=_SIZING,
    source=SOURCE,
    example=("399 kN·m", *_EXAMPLE),
)
def aci_width(required_moment: float, **given: Any) -> float:
    return sizing.least_width(_beam(**given), required_moment)


@declare(
    "XB_BEAM_ACI_ADVICE",
    "A sentence: the least FRP that reaches a required moment, or why none does",
    beam.REQUIRED,
    *_BEAM,
    unit="text",
    method="The fewest plies at the width given, up to the plies given; then the least width for "
    "those.",
    source=SOURCE,
    example=("399 kN·m", *_EXAMPLE),
)
def aci_advice(required_moment: float, **given: Any) -> str:
    most = _beam(**given)
    try:
        plies = sizing.least_plies(most, required_moment)
    except ValidityError as error:
        if error.argument != "required_moment":
            raise
        return f"No plating will do: the moment {error.problem}."
    if not plies:
        return "The beam reaches the moment with no FRP."
    width = min(
        math.ceil(sizing.least_width(replace(most, plies=plies), required_moment)), most.plate_width
    )
    return (
        f"Least FRP for the moment: {plies} {'ply' if plies == 1 else 'plies'}, {width:g} mm wide."
    )


@declare(
    "XB_BEAM_ACI_CE",
    "Environmental factor C_E",
    _FIBRE,
    Argument("exposure", "Where the beam is", Choice.of(*aci.ENVIRONMENTAL_FACTORS["carbon"])),
    unit="",
    method="Carbon, glass and aramid: interior 0.95, 0.75, 0.85; exterior 0.85, 0.65, 0.75; "
    "aggressive 0.85, 0.50, 0.70.",
    source=SOURCE,
    example=("carbon", "interior"),
)
def aci_ce(fibre: str, exposure: str) -> float:
    return aci.ENVIRONMENTAL_FACTORS[fibre][exposure]


@declare(
    "XB_BEAM_ACI_CREEP_LIMIT",
    "Largest sustained and cyclic stress in the FRP, against creep rupture and fatigue",
    _FIBRE,
    *_BEAM[8:10],
    unit="MPa",
    method="0.55 (carbon), 0.20 (glass) or 0.30 (aramid) of C_E f*_fu.",
    source=SOURCE,
    example=("carbon", 621, 0.95),
)
def aci_creep_limit(fibre: str, plate_strength: float, environmental_factor: float) -> float:
    return aci.CREEP_RUPTURE_SHARES[fibre] * environmental_factor * plate_strength


@declare(
    "XB_BEAM_ACI_DEVELOPMENT",
    "Development length of the FRP",
    beam.FC,
    _PLIES,
    _PLY_T,
    _PLATE_E,
    unit="mm",
    method="l_df = √(n Ef tf / √fc). On a simple span, run the FRP at least this far past the "
    "point where the factored moment falls to the cracking moment.",
    source=_UNCONFIRMED,
    example=(34.5, 2, 1.02, 37000),
)
def aci_development(fc: float, plies: int, ply_t: float, plate_e: float) -> float:
    return math.sqrt(plies * plate_e * ply_t / math.sqrt(fc))


@declare(
    "XB_BEAM_ACI_END_SHEAR",
    "Factored shear at the FRP's end above which it needs U-wraps",
    _WEB,
    beam.BAR_DEPTH,
    beam.FC,
    unit="N",
    method="0.67 Vc, with Vc = 0.17 √fc b d for normal-weight concrete, and √fc at most 8.3 MPa. "
    "The U-wraps themselves are not designed.",
    source=_UNCONFIRMED,
    example=(305, 546.1, 34.5),
)
def aci_end_shear(beam_width: float, bar_depth: float, fc: float) -> float:
    return 0.67 * 0.17 * min(math.sqrt(fc), 8.3) * beam_width * bar_depth
