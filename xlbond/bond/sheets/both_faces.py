"""The bond workbook's sheet for plates on both faces of a member in tension."""

from xlbond.bond import capacity, lap
from xlbond.bond import quantities as q
from xlbond.bond.functions import both_faces
from xlbond.bond.sheets import shared
from xlbond.framework.quantities.materials import ADHESIVE_T
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.charts import Axis, Chart, Series
from xlbond.framework.sheets.formulas import (
    equation,
    equation_of,
    number,
    ratio,
    shown,
    text,
    typed,
)
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import (
    CHECKS_HEADING,
    WHOLE_NUMBER,
    Charts,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Result,
)
from xlbond.steps import Step
from xlbond.steps.spelling import in_formula

_NAMES = shared.sheet_names("lap")
_TENSION = number("lap_load", "N")
_BASE_E = Input("lap_base_e", q.BASE_E, 205000)
_BASE_AREA = Input("lap_base_area", q.BASE_AREA, 550.5, note="For a step or widening, see Profile")
_PLATE_E = Input("lap_plate_e", q.PLATE_E, 295000)
_PLATE_AREA = Input("lap_plate_area", q.PLATE_AREA, 200)
_STIFFNESSES = (_BASE_E, _BASE_AREA, _PLATE_E, _PLATE_AREA)
_TAU_CR = Input("lap_tau_cr", q.TAU_CR, 27.7, note="From your tests: XB_LAP_TAU_CR")
_FACTOR = shared.safety_factor(_NAMES)


def _limit_load(name: str, step: Step, limit: str, note: str) -> Result:
    formula = _NAMES.call(both_faces.limit_load, tau_cr="lap_tau_limit", limit=text(limit))
    return Result(name, step, formula=formula, note=note, number_format=WHOLE_NUMBER)


_CHECKS: list[Line] = [
    CHECKS_HEADING,
    Check(
        "lap_debonding",
        "Debonding",
        utilisation=ratio("lap_tau_max", "lap_tau_limit", "MPa"),
        note="τmax / τd",
    ),
    Check(
        "lap_yield",
        "Steel yield",
        utilisation=ratio(_TENSION, "lap_yield_load", "N"),
        note="P / Py",
    ),
    Check(
        "lap_rupture",
        "Plate rupture",
        utilisation=ratio(_TENSION, "lap_rupture_load", "N"),
        note="P / Pr",
    ),
    Check(
        "lap_length",
        "Bond length",
        utilisation=ratio("lap_length_needed", "lap_bond_length", "mm"),
        note="Lreq / L",
    ),
    Governing("lap_governing"),
]
_INPUTS: list[Line] = [
    Heading("Member and plates"),
    Input("lap_load", q.LOAD, 80000),
    Input("lap_initial_load", q.INITIAL_LOAD, 20000),
    _BASE_E,
    _BASE_AREA,
    Input("lap_base_fy", q.BASE_FY, 329),
    _PLATE_E,
    _PLATE_AREA,
    Input("lap_plate_strength", q.PLATE_STRENGTH, 2169),
    Heading("Adhesive"),
    Input("lap_bond_width", q.BOND_WIDTH, 100),
    Input("lap_bond_length", q.BOND_LENGTH, 400),
    Input("lap_adhesive_g", q.ADHESIVE_G, 1130),
    Input("lap_adhesive_t", ADHESIVE_T, 1),
    _TAU_CR,
    _FACTOR,
    *shared.mismatch_lines(_NAMES, temperature_change=10, plate_alpha=0),
]
_RESULTS: list[Line] = [
    Heading("Results"),
    Result(
        "lap_share",
        lap.PLATE_SHARE,
        formula=in_formula(lap.plate_share(*map(typed, _STIFFNESSES))),
        note=equation(lap.plate_share(*map(shown, _STIFFNESSES))),
    ),
    Result(
        "lap_lambda",
        lap.LAG_LENGTH,
        formula=_NAMES.call(both_faces.lag_length),
        note=equation_of(both_faces.lag_length),
        number_format="0.00",
    ),
    Result(
        "lap_tau_max",
        lap.LARGEST_SHEAR,
        formula=_NAMES.call(both_faces.largest_shear),
        note=f"{equation_of(both_faces.largest_shear)}, or numerical with a profile",
        number_format="0.00",
    ),
    shared.design_strength("lap_tau_limit", q.TAU_LIMIT.as_step(), _TAU_CR, _FACTOR),
    _limit_load("lap_debond_load", capacity.DEBONDING_LOAD, capacity.DEBONDING, "Where τmax = τd"),
    _limit_load(
        "lap_yield_load",
        capacity.YIELD_LOAD,
        capacity.STEEL_YIELD,
        "Under the plates or beyond them",
    ),
    _limit_load(
        "lap_rupture_load",
        capacity.RUPTURE_LOAD,
        capacity.PLATE_RUPTURE,
        "If nothing else failed first",
    ),
    Result(
        "lap_mode",
        Step("First limit as the load rises"),
        formula=_NAMES.call(both_faces.mode, tau_cr="lap_tau_limit"),
        note="The lowest of the three",
        number_format="General",
    ),
    Result(
        "lap_length_needed",
        lap.DEVELOPED_LENGTH,
        formula=_NAMES.call(both_faces.length_needed, share=None),
        note=f"For {both_faces.SHARE.default:.0%} of the plates' force at the middle, on a uniform "
        "base",
        number_format="0",
    ),
    Result(
        "lap_adhesive_t_needed",
        Step("Adhesive thickness needed", "treq", "mm"),
        formula=_NAMES.call(both_faces.adhesive_needed),
        note="Where τmax = τd",
        number_format="0.00",
    ),
]
_ALONG = Axis("x from the plates' end, mm")
_CHARTS = (
    Chart(
        "Shear in the adhesive",
        x=_ALONG,
        y=Axis("τ, MPa"),
        series=(Series("τ", "lap_curves", x=1, y=2),),
    ),
    Chart(
        "Stress in steel and plates",
        x=_ALONG,
        y=Axis("σ, MPa"),
        series=(Series("Steel", "lap_curves", x=1, y=3), Series("Plates", "lap_curves", x=1, y=4)),
    ),
)
PAGE = CalculationPage(
    "Both faces",
    "Plates on both faces of a member in tension",
    lines=[*_CHECKS, *_INPUTS, *_RESULTS, Charts(_CHARTS)],
)
PROFILE = Block.input(
    "lap_profile", q.PROFILE, height=12, note="Leave it empty for a uniform base."
)
_AT = shared.DISTANCE_CELL
CURVES = Block(
    "lap_curves",
    "Both faces",
    columns=(
        *shared.distances(f"{number('lap_bond_length', 'mm', least=None)}/2"),
        Column("τ", "MPa", "0.00", formula=_NAMES.call(both_faces.shear, x=_AT)),
        Column("Steel", "MPa", "0.0", formula=_NAMES.call(both_faces.base_stress, x=_AT)),
        Column("Plates", "MPa", "0.0", formula=_NAMES.call(both_faces.plate_stress, x=_AT)),
    ),
    height=shared.CURVE_ROWS,
)
