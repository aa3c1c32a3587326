"""The bond workbook's sheet for plates on both faces of a member in tension."""

from dataclasses import replace
from functools import partial

from xlbond.bond.functions import both_faces as lap
from xlbond.bond.sheets.shared import (
    CURVE_ROWS,
    design_strength,
    distances,
    mismatch_lines,
    safety_factor,
)
from xlbond.framework.sheets.design import Block, Calculation, Column
from xlbond.framework.sheets.formulas import argument_input, names, number
from xlbond.framework.sheets.lines import (
    Axis,
    Chart,
    Charts,
    Check,
    Governing,
    Heading,
    Result,
    Series,
)

_given = partial(argument_input, "XB_LAP_CAPACITY", "lap")
_MEMBERS = names("lap", "base_e base_area plate_e plate_area bond_width adhesive_g")
_JOINT = f"{_MEMBERS},lap_adhesive_t"
_OPTIONS = "lap_bond_length,lap_mismatch,lap_profile"
_LIMITS = f"lap_tau_limit,lap_base_fy,lap_plate_strength,{_JOINT},{_OPTIONS},lap_initial_load"
_TENSION = number("lap_load", "N")
_BASE, _PLATES = "lap_base_e*lap_base_area", "lap_plate_e*lap_plate_area"
_DEVELOPED = "TANH(lap_bond_length/(2*lap_lambda))"


def _limit_load(name: str, limit: str, symbol: str, note: str, equation: str) -> Result:
    formula = f'XB_LAP_CAPACITY({_LIMITS},"{limit}")'
    return Result(name, f"Added load at {limit}", symbol, "N", note, "#,##0", formula, equation)


# fmt: off
PAGE = Calculation("Both faces", "Plates on both faces of a member in tension", [
    Heading("Checks: utilisation and verdict"),
    Check.of("lap_debonding", "Debonding", "lap_tau_max", "lap_tau_limit", "MPa", "τmax / τd"),
    Check.of("lap_yield", "Steel yield", _TENSION, "lap_yield_load", "N", "P / Py"),
    Check.of("lap_rupture", "Plate rupture", _TENSION, "lap_rupture_load", "N", "P / Pr"),
    Check.of("lap_length", "Bond length", "lap_length_needed", "lap_bond_length", "mm", "Lreq / L"),
    Governing("lap_governing"),
    Heading("Member and plates"),
    argument_input("XB_LAP_TAU_MAX", "lap", "load", "Tension added after bonding", "P", 80000),
    _given("initial_load", "Load present at bonding", "P0", 20000, "It stays in the steel"),
    _given("base_e", "Young's modulus of the steel", "Es", 205000),
    _given("base_area", "Area of the steel", "As", 550.5, "For a step or widening, see Profile"),
    _given("base_fy", "Yield stress of the steel", "fy", 329),
    _given("plate_e", "Young's modulus of the plates", "Ec", 295000),
    _given("plate_area", "Area of the plates", "Ac", 200, "Total over both faces"),
    _given("plate_strength", "Strength of the plates", "fu", 2169),
    Heading("Adhesive"),
    _given("bond_width", "Width of the bond", "W", 100, "Total over both faces"),
    replace(length := _given("bond_length", "Whole length of the bond", "L", 400),
            argument=replace(length.argument, if_omitted="")),
    _given("adhesive_g", "Shear modulus", "Ga", 1130),
    _given("adhesive_t", "Thickness", "ta", 1),
    _given("tau_cr", "Shear stress at debonding", "τcr", 27.7, "From your tests: XB_LAP_TAU_CR"),
    safety_factor("lap"),
    *mismatch_lines("lap", 10, 0),
    Heading("Results (Tamai, Jinkawa and Nakamura)"),
    Result("lap_share", "The plates' share of the load", "r", "", "EcAc / (EsAs + EcAc)", "0.000",
           '1/(1+XB_UNIT_VALUE(lap_base_e,"MPa")*XB_UNIT_VALUE(lap_base_area,"mm2")'
           '/XB_UNIT_VALUE(lap_plate_e,"MPa")/XB_UNIT_VALUE(lap_plate_area,"mm2"))',
           f"{_PLATES}/({_BASE}+{_PLATES})"),
    Result("lap_lambda", "Shear-lag length", "λ", "mm", "√(ta EsAs r / (Ga W))", "0.00",
           f"XB_LAP_LAMBDA({_JOINT})",
           f"SQRT(lap_adhesive_t*{_BASE}*lap_share/(lap_adhesive_g*lap_bond_width))"),
    Result("lap_tau_max", "Largest shear in the adhesive", "τmax", "MPa",
           "(P + EsAs ε) r / (λ W) · tanh(L / 2λ); numerical with a profile", "0.00",
           f"XB_LAP_TAU_MAX(lap_load,{_JOINT},{_OPTIONS})",
           f"(lap_load+{_BASE}*lap_mismatch)*lap_share/(lap_lambda*lap_bond_width)*{_DEVELOPED}"),
    design_strength("lap", "lap_tau_limit", "τd", "lap_tau_cr"),
    _limit_load("lap_debond_load", "debonding", "Pd", "Where τmax = τd",
                f"lap_tau_limit*lap_lambda*lap_bond_width/(lap_share*{_DEVELOPED})"
                f"-{_BASE}*lap_mismatch"),
    _limit_load("lap_yield_load", "steel yield", "Py", "Under the plates or beyond them",
                "lap_base_fy*lap_base_area-lap_initial_load"),
    _limit_load("lap_rupture_load", "plate rupture", "Pr", "If nothing else failed first",
                "lap_plate_strength*lap_plate_area/(lap_share*(1-1/COSH(lap_bond_length/"
                f"(2*lap_lambda))))-{_BASE}*lap_mismatch"),
    Result("lap_mode", "First limit as the load rises", "", "", "The lowest of the three",
           "General",
           f"XB_LAP_MODE({_LIMITS})"),
    Result("lap_length_needed", "Bond length needed", "Lreq", "mm",
           "For 99% of the plates' force at the middle, on a uniform base", "0",
           f"XB_LAP_BOND_LENGTH({_JOINT})", "2*lap_lambda*ACOSH(100)"),
    Result("lap_adhesive_t_needed", "Adhesive thickness needed", "treq", "mm", "Where τmax = τd",
           "0.00", f"XB_LAP_ADHESIVE_T(lap_load,lap_tau_limit,{_MEMBERS},{_OPTIONS})"),
    Charts((
        Chart("Shear in the adhesive", Axis("x from the plates' end, mm"), Axis("τ, MPa"),
              (Series.of("τ", "lap_curves", 2, 1),)),
        Chart("Stress in steel and plates", Axis("x from the plates' end, mm"), Axis("σ, MPa"),
              (Series.of("Steel", "lap_curves", 3, 1), Series.of("Plates", "lap_curves", 4, 1))),
    )),
])
# fmt: on
PROFILE = Block.input(
    replace(lap.PROFILE, name="lap_profile", help="Area of the base along the bond"),
    12,
    note="Leave it empty for a uniform base. It holds at both ends, is linear between rows, and is "
    "As beyond them. Two rows at one distance make a step.",
)
_ALONG = f"{{1}},lap_load,{_JOINT},{_OPTIONS}"
CURVES = Block(
    "lap_curves",
    "Both faces",
    (
        *distances('XB_UNIT_VALUE(lap_bond_length,"mm")/2'),
        Column("τ", "MPa", "0.00", f"XB_LAP_TAU({_ALONG})"),
        Column(
            "Steel",
            "MPa",
            "0.0",
            f"XB_LAP_BASE_STRESS({_ALONG},lap_initial_load)",
        ),
        Column("Plates", "MPa", "0.0", f"XB_LAP_PLATE_STRESS({_ALONG})"),
    ),
    CURVE_ROWS,
)
