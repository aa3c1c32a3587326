"""The beam workbook's sheets for the source paper's methods, with its anchored CFRP beam."""

from dataclasses import replace
from functools import partial

import numpy as np

from xlbond.beam.functions import fatigue_tests
from xlbond.beam.sheets.aci import CURVE_ROWS, curve_block
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import STRENGTH, Number
from xlbond.framework.sheets.design import Block, Calculation, Column
from xlbond.framework.sheets.formulas import argument_input, names, number
from xlbond.framework.sheets.lines import (
    Axis,
    Chart,
    Charts,
    Check,
    Governing,
    Group,
    Heading,
    Input,
    Remark,
    Result,
    Series,
)

_given = partial(argument_input, "XB_BEAM_LOAD_DEFLECTION", "beam")
_bar = partial(argument_input, "XB_BEAM_BAR_STRENGTH", "beam")
_BARE = names("beam", "width fc bar_area bar_depth bar_fy bar_e")
_PLATE = names("beam", "plate_depth plate_e plate_strength plate_kind hole_area initial_strain")
_SECTION = f"{_BARE},beam_plate_area,{_PLATE}"
_ELASTIC = names(
    "beam", "width concrete_e bar_area bar_depth bar_e net_area plate_depth plate_e initial_strain"
)
_BAR = names("beam", "stress_min bar_fu bar_diameter")
_MOMENT, _WHOLE = Number("N·mm", at_least=0), "#,##0"
_STANDS = "beam_flexure_utilisation<=1"
_HAS_TESTS = "COUNT(tests_table)>0"
_LIVES = {
    60: (623480, 770340, 1322510),
    65: (251520, 458350, 519020, 545520),
    70: (195650, 220890, 258600, 301980, 464700),
}

# fmt: off
PAGE = Calculation("JSCE", "A CFRP or steel plate, by the JSCE method", [
    Heading("Checks: utilisation and verdict"),
    Check.of("beam_flexure", "Flexure", "beam_required_moment", "beam_reduced_moment", "N·mm",
             "Debonding is not in this: for FRP, use the sheet ACI too"),
    Check.of("beam_bond", "Mean bond stress", "beam_bond_stress", "beam_bond_limit", "MPa",
             "τ over your limit", _STANDS),
    Check.of("beam_elastic", "Bars stay elastic in fatigue", "beam_stress_max", "beam_bar_fy",
             "MPa", "σmax / fy"),
    Check.of("beam_fatigue", "Fatigue of the bars", "beam_stress_range", "beam_bar_strength", "MPa",
             "Δσ / σsr"),
    Governing("beam_governing"),
    Heading("Beam"),
    Input.like(_given("beam_width", "", "", None).argument, "beam_width",
               "Width of the beam or strip", "b", 125),
    _given("fc", "Cylinder strength", "fc", "563 kgf/cm2"),
    argument_input("XB_BEAM_CRACKED", "beam", "concrete_e", "Young's modulus of the concrete", "Ec",
                   36100),
    _given("bar_area", "Area of the bars", "As", 397),
    _given("bar_depth", "Depth of the bars", "ds", 165),
    _bar("bar_diameter", "Diameter of the bars", "φ", 16),
    _given("bar_fy", "Yield stress of the bars", "fy", "3650 kgf/cm2"),
    _bar("bar_fu", "Tensile strength of the bars", "fu", "5420 kgf/cm2"),
    _given("bar_e", "Young's modulus of the bars", "Es", 205900),
    _given("span", "Span", "L", 1500),
    _given("shear_span", "From a support to its load", "a", 500),
    Heading("Plate"),
    _given("plate_kind", "Kind", "", "FRP"),
    Input(Argument("beam_plate_width", "Width", Number("mm", at_least=0)), "bp", 125),
    argument_input("XB_BEAM_BOND_STRESS", "beam", "plate_t", "Thickness", "t", 2.3),
    _given("hole_area", "Area lost to anchor holes", "Ah", 41.4),
    _given("plate_depth", "Depth", "dp", 203.15),
    _given("plate_e", "Young's modulus", "Ep", 63740),
    _given("plate_strength", "Strength, or yield stress of steel", "fp", "5800 kgf/cm2"),
    argument_input("XB_BEAM_BOND_STRESS", "beam", "bond_length", "From the load to the plate's end",
                   "Lp", 450),
    Input(Argument("beam_bond_limit", "Limit on the mean bond stress", STRENGTH), "", 1.5,
          "Yours. The source's beams failed at 1.8 to 2.0"),
    _given("initial_strain", "Strain of the soffit at bonding", "ε0", 0),
    Heading("Actions"),
    Input(Argument("beam_required_moment", "Ultimate moment required", _MOMENT), "Md", "32 kN·m",
          "With all of your safety factors"),
    Input(Argument("beam_moment_max", "Upper moment in fatigue", _MOMENT), "Mmax", "16 kN·m"),
    Input(Argument("beam_moment_min", "Lower moment in fatigue", _MOMENT), "Mmin", "4 kN·m"),
    replace(_bar("cycles", "Cycles required", "N", 2000000, "At most 2 million"),
            number_format=_WHOLE),
    Heading("Results (Inoue, Nishibayashi, Yoshino and Omata)"),
    Result("beam_plate_area", "Area of the plate", "Ap", "mm²", "bp t", "0.0",
           f"{number('beam_plate_width', 'mm')}*{number('beam_plate_t', 'mm')}"),
    Result("beam_net_area", "Less its holes", "", "mm²", "Ap − Ah", "0.0",
           f'IF(OR(beam_plate_area=0,beam_hole_area=""),beam_plate_area,'
           f'beam_plate_area-{number("beam_hole_area", "mm2")})',
           "beam_plate_area-beam_hole_area"),
    Result("beam_moment", "Ultimate moment", "Mu", "N·mm", "Plane sections, no reduction", _WHOLE,
           f"XB_BEAM_MOMENT({_SECTION})"),
    Result("beam_mode", "Failure mode", "", "", "", "General", f"XB_BEAM_MODE({_SECTION})"),
    Result("beam_reduced_moment", "Reduced moment", "Mr", "N·mm", "0.9 Mu with FRP, Mu with steel",
           _WHOLE, f"XB_BEAM_REDUCED_MOMENT({_SECTION})", "0.9*beam_moment"),
    Result("beam_area_needed", "Least plate area for Md", "", "mm²",
           "An error here says why no plate will do", "0",
           f"XB_BEAM_PLATE_AREA(beam_required_moment,{_BARE},{_PLATE})"),
    Result("beam_ductility", "Ductility", "μ", "", "Deflection at failure over that at yield",
           "0.0", f"XB_BEAM_DUCTILITY(beam_span,beam_shear_span,{_SECTION})"),
    Result("beam_plate_stress", "Stress in the plate under Md", "σp", "MPa", "Nonlinear section",
           "0.0", f'XB_BEAM_STATE("plate stress",beam_required_moment,{_SECTION})', when=_STANDS),
    Result("beam_bond_stress", "Mean bond stress", "τ", "MPa", "t σp / Lp", "0.00",
           "XB_BEAM_BOND_STRESS(beam_plate_stress,beam_plate_t,beam_bond_length)",
           "beam_plate_t*beam_plate_stress/beam_bond_length", _STANDS),
    Result("beam_stress_max", "Upper stress in the bars", "σmax", "MPa", "Cracked elastic section",
           "0.0", f'XB_BEAM_CRACKED("bar stress",beam_moment_max,{_ELASTIC})'),
    Result("beam_stress_min", "Lower stress in the bars", "σmin", "MPa", "", "0.0",
           f'XB_BEAM_CRACKED("bar stress",beam_moment_min,{_ELASTIC})'),
    Result("beam_stress_range", "Stress range", "Δσ", "MPa", "σmax − σmin", "0.0",
           number("beam_stress_max-beam_stress_min", "MPa"), "beam_stress_max-beam_stress_min"),
    Result("beam_bar_strength", "Fatigue strength", "σsr", "MPa",
           "186.3 · 10^a / N^0.12 · (1 − σmin/fu) / 1.05", "0.0",
           f"XB_BEAM_BAR_STRENGTH(beam_cycles,{_BAR})",
           "186.32635*10^(0.82-0.003*beam_bar_diameter)/beam_cycles^0.12*(1-beam_stress_min/beam_bar_fu)/1.05"),
    Result("beam_bar_life", "Fatigue life", "", "cycles", "A dash if over 2 million", _WHOLE,
           f"XB_BEAM_BAR_LIFE(beam_stress_range,{_BAR})",
           when=f"beam_stress_range>XB_BEAM_BAR_STRENGTH(2000000,{_BAR})"),
    Charts((
        Chart("Moment and curvature", Axis("Curvature, 1/km"), Axis("kN·m"),
              (Series.of("Plated", "beam_curve"),)),
        Chart("Load and deflection", Axis("Deflection, mm"), Axis("kN"),
              (Series.of("Plated", "beam_deflections"),)),
        Chart("S–N curve of the bars", Axis("Cycles", "0E+0", True), Axis("Range, MPa"),
              (Series.of("Bars", "beam_sn"),)),
    )),
])
TESTS_PAGE = Calculation("Tests", "Statistics of your own fatigue tests", [
    Remark("The tests are on the sheet Test data. The example is the source's anchored CFRP "
           "beams, with loads in % of the static strength."),
    Heading("Inputs"),
    replace(argument_input("XB_FATIGUE_STRENGTH", "tests", "cycles", "Life", "N", 2000000),
            number_format=_WHOLE),
    argument_input("XB_FATIGUE_STRENGTH", "tests", "survival", "Share that survive", "p", 0.5),
    argument_input("XB_FATIGUE_STRENGTH", "tests", "method", "Fit", "", "censored",
                   '"means" is the source\'s'),
    Heading("The line log10 N = A + B · load"),
    Group("tests_line", "XB_FATIGUE_LINE(tests_table,tests_method)", (
        Result("tests_intercept", "Intercept", "A", "", when=_HAS_TESTS),
        Result("tests_slope", "Slope", "B", "", number_format="0.0000", when=_HAS_TESTS),
        Result("tests_deviation", "Standard deviation of log10 N", "s", "", when=_HAS_TESTS),
    )),
    Result("tests_strength", "Strength at N cycles", "", "", "In the unit of the loads", "0.0",
           "XB_FATIGUE_STRENGTH(tests_cycles,tests_table,tests_survival,tests_method)",
           "(LOG10(tests_cycles)+NORMSINV(tests_survival)*tests_deviation"
           "-tests_intercept)/tests_slope", _HAS_TESTS),
    Charts((Chart("Load and life", Axis("Cycles", "0E+0", True), Axis("Load"), (
        Series("Tests", ("tests_table", 1), ("tests_table", 0), markers=True),
        Series("Median line", ("tests_curve", 2), ("tests_curve", 1)),
    )),)),
])
TESTS = Block.input(
    replace(fatigue_tests.TESTS, name="tests_table", help="Fatigue tests"), 40,
    [(60, 2000000, True), *((load, life, None) for load,
                            lives in _LIVES.items() for life in lives)],
)
_LOADS = "INDEX(tests_table,0,1)"
CURVES = [
    curve_block("beam_curve", "JSCE", f"XB_BEAM_MOMENT_CURVATURE({_SECTION},{CURVE_ROWS})"),
    Block("beam_deflections", "JSCE, two loads",
          (Column("Deflection", "mm", "0.00"), Column("Total load", "kN", "0.0", scale=1e-3)),
          CURVE_ROWS, f"XB_BEAM_LOAD_DEFLECTION(beam_span,beam_shear_span,{_SECTION},"
          f"{CURVE_ROWS})"),
    Block("beam_sn", "Bars", (
        Column("Cycles", "", _WHOLE, values=np.geomspace(2e4, 2e6, 5).round().tolist()),
        Column("Range", "MPa", "0.0", f"XB_BEAM_BAR_STRENGTH({{0}},{_BAR})"),
    ), 5),
    Block("tests_curve", "Tests", (
        Column("Share", values=(0, 1)),
        Column("Load", "", "0.0", f"MIN({_LOADS})+{{0}}*(MAX({_LOADS})-MIN({_LOADS}))"),
        Column("Median life", "cycles", _WHOLE,
               f"IF({_HAS_TESTS},10^(tests_intercept+tests_slope*{{1}}),1)"),
    ), 2),
]
# fmt: on
