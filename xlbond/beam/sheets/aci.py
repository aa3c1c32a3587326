"""The beam workbook's sheets for FRP by ACI 440.2R, with the guide's interior beam in them."""

from dataclasses import replace
from functools import partial

from xlbond.beam.functions import aci as beam_aci
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import DISTANCE, Number, Switch
from xlbond.framework.sheets.design import Block, Calculation, Column
from xlbond.framework.sheets.formulas import argument_input, names, number
from xlbond.framework.sheets.lines import (
    Axis,
    Chart,
    Charts,
    Check,
    Governing,
    Heading,
    Input,
    Message,
    Result,
    Series,
)

CURVE_ROWS = 13
_given = partial(argument_input, "XB_BEAM_ACI_MOMENT", "aci")
_MOMENT = Number("N·mm", at_least=0)
_BEAM = names(
    "aci",
    "beam_width height fc bars plies ply_t plate_width plate_e plate_strength ce rupture_strain "
    "initial_moment flange_width flange_t crushing_block",
)
_BARE, _MOST = (_BEAM.replace("aci_plies", plies) for plies in ("0", "aci_most_plies"))
_DEAD, _LIVE = number("aci_dead_moment", "N·mm"), number("aci_live_moment", "N·mm")
_SUSTAINED = number("aci_sustained_share", "")
_STRAIN, _WHOLE = "0.00000", "#,##0"
_STIFFNESS = "aci_plies*aci_plate_e*aci_ply_t"


# fmt: off
def _state(name: str, quantity: str, label: str, symbol: str, unit: str, note: str,
           number_format: str, equation: str = "") -> Result:
    formula = f'XB_BEAM_ACI_STATE("{quantity}",{_BEAM})'
    return Result(f"aci_{name}", label, symbol, unit, note, number_format, formula, equation)


def _stress(name: str, quantity: str, label: str, symbol: str, moment: str, note: str) -> Result:
    formula = f'XB_BEAM_ACI_SERVICE("{quantity}",{moment},{_BEAM})'
    return Result(f"aci_{name}", label, symbol, "MPa", note, "0.0", formula)


PAGE = Calculation("ACI", "FRP on a concrete beam, by ACI 440.2R", [
    Heading("Checks: utilisation and verdict"),
    Check.of("aci_flexure", "Flexure", "aci_factored_moment", "aci_design_moment", "N·mm",
             "Mu / φMn"),
    Check.of("aci_limit", "Strengthening limit", "aci_limit_moment", "aci_bare_moment", "N·mm",
             "The beam must stand without its FRP"),
    Check.of("aci_bar_service", "Bars in service", "aci_bar_stress", "0.8*aci_bar_fy", "MPa",
             "fs / 0.80 fy"),
    Check.of("aci_concrete_service", "Concrete in service", "aci_concrete_stress",
             f"0.6*{number('aci_fc', 'MPa')}", "MPa", "fc,s / 0.60 fc"),
    Check.of("aci_creep", "Creep rupture of the FRP", "aci_plate_stress", "aci_creep_limit", "MPa",
             "ff,s over its limit"),
    Check.of("aci_anchorage", "Development length", "aci_development", "aci_extension", "mm",
             "ldf over the length provided"),
    Check.of("aci_end", "Plate end without U-wraps", "aci_end_shear", "aci_end_shear_limit", "N",
             "Vu / 0.67 Vc. With U-wraps, design them yourself", "NOT(aci_wrapped)"),
    Governing("aci_governing"),
    Message("aci_advice", f"XB_BEAM_ACI_ADVICE(aci_factored_moment,{_MOST})"),
    Heading("Beam (its bars are on the sheet Bars)"),
    _given("beam_width", "Width of the web or strip", "b", 305),
    _given("height", "Overall depth", "h", 609.6),
    _given("flange_width", "Effective width of the flange", "", None),
    _given("flange_t", "Thickness of the flange", "", None),
    _given("fc", "Cylinder strength", "fc", 34.5, "At least 17 MPa"),
    _given("crushing_block", "Stress block at crushing", "", "parabola"),
    Heading("FRP"),
    argument_input("XB_BEAM_ACI_CE", "aci", "fibre", "Fibre", "", "carbon"),
    argument_input("XB_BEAM_ACI_CE", "aci", "exposure", "Exposure", "", "interior"),
    plies := _given("plies", "Plies", "n", 2),
    Input.like(plies.argument, "aci_most_plies", "Most plies to try", "", 6,
               "For the advice above"),
    _given("ply_t", "Thickness of a ply", "tf", 1.02),
    _given("plate_width", "Width", "wf", 305),
    _given("plate_e", "Young's modulus", "Ef", 37000),
    _given("plate_strength", "The maker's strength", "f*fu", 621),
    _given("rupture_strain", "The maker's rupture strain", "ε*fu", 0.015),
    Input(Argument("aci_extension", "Length past the cracking moment", DISTANCE), "", 300),
    Input(Argument("aci_wrapped", "The ends have U-wraps", Switch()), "", False),
    Heading("Actions"),
    _given("initial_moment", "Moment present at bonding", "M0", "98 kN·m"),
    Input(Argument("aci_dead_moment", "Dead load moment", _MOMENT), "MD", "98 kN·m"),
    Input(Argument("aci_live_moment", "Live load moment", _MOMENT), "ML", "176 kN·m"),
    Input(Argument("aci_sustained_share", "Share of it sustained or cyclic",
                   Number(at_least=0, at_most=1)), "ψs", 1, "For creep rupture"),
    Input(Argument("aci_limit_factor", "Its factor in the strengthening limit",
                   Number(at_least=0.75, at_most=1)), "γL", 0.75,
          "1 where the live load stays for long"),
    Input(Argument("aci_factored_moment", "Factored moment", Number("N·mm", above=0)), "Mu",
          "399 kN·m"),
    Input(Argument("aci_end_shear", "Factored shear at the FRP's end", Number("N")), "Vu",
          "100 kN"),
])
STEPS = Calculation("ACI steps", "ACI 440.2R, step by step", [
    Heading("At failure"),
    Result("aci_ce", "Environmental factor", "CE", "", "By fibre and exposure", "0.00",
           "XB_BEAM_ACI_CE(aci_fibre,aci_exposure)"),
    _state("initial_strain", "initial strain", "Strain at bonding", "εbi", "",
           "Cracked elastic section under M0", _STRAIN),
    _state("debonding_strain", "debonding strain", "Limit on the FRP's strain", "εfd", "",
           "0.41 √(fc / (n Ef tf)) ≤ 0.9 CE ε*fu", _STRAIN,
           f"MIN(0.41*SQRT(aci_fc/({_STIFFNESS})),0.9*aci_ce*aci_rupture_strain)"),
    _state("neutral_axis", "neutral axis", "Neutral axis", "c", "mm", "Where the forces balance",
           "0.0"),
    _state("compression_depth", "compression depth", "Depth of the concrete's force", "z", "mm",
           "β1 c / 2 in a rectangle", "0.0"),
    _state("concrete_strain", "concrete strain", "Strain in the concrete", "εc", "",
           "At most 0.003", _STRAIN),
    _state("plate_strain", "plate strain", "Strain in the FRP", "εfe", "", "εc (h − c) / c − εbi",
           _STRAIN,
           "aci_concrete_strain*(aci_height-aci_neutral_axis)/aci_neutral_axis-aci_initial_strain"),
    _state("bar_depth", "bar depth", "Depth of the deepest bars", "d", "mm", "From Bars", "0.0"),
    _state("bar_fy", "bar fy", "Their yield stress", "fy", "MPa", "From Bars", "0"),
    _state("bar_strain", "bar strain", "Their strain", "εs", "", "εc (d − c) / c", _STRAIN,
           "aci_concrete_strain*(aci_bar_depth-aci_neutral_axis)/aci_neutral_axis"),
    Result("aci_mode", "Failure mode", "", "", "", "General", f"XB_BEAM_ACI_MODE({_BEAM})"),
    _state("bar_moment", "bar moment", "Moment of the bars", "Mns", "N·mm", "Σ As fs (d − z)",
           _WHOLE),
    _state("nominal_moment", "nominal moment", "Nominal moment", "Mn", "N·mm",
           "Mns + 0.85 Af Ef εfe (h − z)", _WHOLE,
           f"aci_bar_moment+0.85*{_STIFFNESS}*aci_plate_width*aci_plate_strain*(aci_height-aci_compression_depth)"),
    _state("phi", "phi", "Reduction factor", "φ", "", "0.65 at yield to 0.90 at εs = 0.005",
           "0.000",
           "MIN(0.9,0.65+0.25*(aci_bar_strain-aci_bar_fy/200000)/(0.005-aci_bar_fy/200000))"),
    Result("aci_design_moment", "Design moment", "φMn", "N·mm", "", _WHOLE,
           f"XB_BEAM_ACI_MOMENT({_BEAM})", "aci_phi*aci_nominal_moment"),
    Heading("Without the FRP"),
    _state("bare_moment", "bare design moment", "Design moment", "φMn0", "N·mm", "ACI 318", _WHOLE),
    Result("aci_limit_moment", "Moment it must carry", "Mlim", "N·mm", "1.1 MD + γL ML", _WHOLE,
           f'1.1*{_DEAD}+{number("aci_limit_factor", "", 0.75)}*{_LIVE}'),
    Heading("In service: the cracked elastic section"),
    Result("aci_service_moment", "Service moment", "Ms", "N·mm", "MD + ML", _WHOLE,
           f"{_DEAD}+{_LIVE}"),
    Result("aci_sustained_moment", "Sustained and cyclic moment", "Msus", "N·mm", "MD + ψs ML",
           _WHOLE, f"{_DEAD}+{_SUSTAINED}*{_LIVE}"),
    _stress("bar_stress", "bar stress", "Stress in the bars", "fs", "aci_service_moment",
            "Under Ms"),
    _stress("concrete_stress", "concrete stress", "Stress in the concrete", "fc,s",
            "aci_service_moment", "Under Ms"),
    _stress("plate_stress", "plate stress", "Stress in the FRP", "ff,s", "aci_sustained_moment",
            "Under Msus"),
    Result("aci_creep_limit", "Its limit", "", "MPa", "0.55, 0.20 or 0.30 of CE f*fu", "0.0",
           "XB_BEAM_ACI_CREEP_LIMIT(aci_fibre,aci_plate_strength,aci_ce)",
           "0.55*aci_ce*aci_plate_strength"),
    Heading("The FRP's ends: these two rules are from memory, so check them against the guide"),
    Result("aci_development", "Development length", "ldf", "mm", "√(n Ef tf / √fc)", "0",
           "XB_BEAM_ACI_DEVELOPMENT(aci_fc,aci_plies,aci_ply_t,aci_plate_e)",
           f"SQRT({_STIFFNESS}/SQRT(aci_fc))"),
    Result("aci_end_shear_limit", "Shear that needs U-wraps", "", "N", "0.67 × 0.17 √fc b d",
           _WHOLE,
           "XB_BEAM_ACI_END_SHEAR(aci_beam_width,aci_bar_depth,aci_fc)",
           "0.67*0.17*SQRT(aci_fc)*aci_beam_width*aci_bar_depth"),
    Charts((Chart("Moment and curvature, with no reduction", Axis("Curvature, 1/km"),
                  Axis("Moment, kN·m"),
                  (Series.of("With FRP", "aci_curve"), Series.of("No FRP", "aci_curve_bare"))),)),
])
# fmt: on
BARS = Block.input(
    replace(beam_aci.BARS, name="aci_bars"),
    8,
    [(1935, 546.1, 414, 200000)],
    "For the sheet ACI. Depths are from the compressed face.",
)


def curve_block(name: str, title: str, formula: str) -> Block:
    columns = (
        Column("Curvature", "1/km", "0.00", scale=1e6),
        Column("Moment", "kN·m", "0.0", scale=1e-6),
    )
    return Block(name, title, columns, CURVE_ROWS, formula)


CURVES = [
    curve_block("aci_curve", "ACI, with FRP", f"XB_BEAM_ACI_CURVE({_BEAM},{CURVE_ROWS})"),
    curve_block("aci_curve_bare", "ACI, no FRP", f"XB_BEAM_ACI_CURVE({_BARE},{CURVE_ROWS})"),
]
