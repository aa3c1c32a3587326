"""The beam workbook's checks and inputs for ACI 440.2R, with the guide's interior beam in them."""

from xlbond.beam import quantities as q
from xlbond.beam.functions import aci
from xlbond.codes import aci440
from xlbond.framework.quantities.materials import CONCRETE_STRENGTH
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.formulas import SheetNames, cell, equation, ratio, shown, typed
from xlbond.framework.sheets.layout import CalculationPage, TablesPage
from xlbond.framework.sheets.lines import (
    CHECKS_HEADING,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Message,
)
from xlbond.steps.spelling import in_formula

NAMES = SheetNames(
    "aci", {"environmental_factor": "aci_ce", "required_moment": "aci_factored_moment"}
)
DEAD = Input("aci_dead_moment", q.DEAD_MOMENT, "98 kN·m")
LIVE = Input("aci_live_moment", q.LIVE_MOMENT, "176 kN·m")
SUSTAINED_SHARE = Input("aci_sustained_share", q.SUSTAINED_SHARE, 1)
LIMIT_FACTOR = Input("aci_limit_factor", q.LIMIT_FACTOR, aci440.LEAST_LIVE_FACTOR)
_FC = Input("aci_fc", CONCRETE_STRENGTH, 34.5, note=f"At least {aci440.LEAST_FC:g} MPa")
_BAR_LIMIT = in_formula(aci440.bar_service_limit(cell("aci_bar_fy")))
_CONCRETE_LIMIT = in_formula(aci440.concrete_service_limit(typed(_FC)))

_CHECKS: list[Line] = [
    CHECKS_HEADING,
    Check(
        "aci_flexure",
        "Flexure",
        utilisation=ratio("aci_factored_moment", "aci_design_moment", "N·mm"),
        note="Mu / φMn",
    ),
    Check(
        "aci_limit",
        "Strengthening limit",
        utilisation=ratio("aci_limit_moment", "aci_bare_moment", "N·mm"),
        note="The beam must stand without its FRP",
    ),
    Check(
        "aci_bar_service",
        "Bars in service",
        utilisation=ratio("aci_bar_stress", _BAR_LIMIT, "MPa"),
        note=f"fs over {equation(aci440.bar_service_limit(shown(q.BAR_FY)))}. "
        f"{aci440.SERVICE_SOURCE}",
    ),
    Check(
        "aci_concrete_service",
        "Concrete in service",
        utilisation=ratio("aci_concrete_stress", _CONCRETE_LIMIT, "MPa"),
        note=f"fc,s over {equation(aci440.concrete_service_limit(shown(_FC)))}. "
        f"{aci440.SERVICE_SOURCE}",
    ),
    Check(
        "aci_creep",
        "Creep rupture of the FRP",
        utilisation=ratio("aci_plate_stress", "aci_creep_limit", "MPa"),
        note="ff,s / ff,lim",
    ),
    Check(
        "aci_anchorage",
        "Development length",
        utilisation=ratio("aci_development", "aci_extension", "mm"),
        note="ldf / le",
    ),
    Check(
        "aci_end",
        "Plate end without U-wraps",
        utilisation=ratio("aci_end_shear", "aci_end_shear_limit", "N"),
        note="Vu / Vlim. With U-wraps, design them yourself",
        when="NOT(aci_wrapped)",
    ),
    Governing("aci_governing"),
    Message("aci_advice", formula=NAMES.call(aci.advice, plies="aci_most_plies")),
]
_INPUTS: list[Line] = [
    Heading("Beam (its bars are on the sheet Bars)"),
    Input("aci_beam_width", q.BEAM_WIDTH, 305),
    Input("aci_height", q.HEIGHT, 609.6),
    Input("aci_flange_width", q.FLANGE_WIDTH, None),
    Input("aci_flange_t", q.FLANGE_T, None),
    _FC,
    Input("aci_crushing_block", q.CRUSHING_BLOCK, "parabola"),
    Heading("FRP"),
    Input("aci_fibre", q.FIBRE, "carbon"),
    Input("aci_exposure", q.EXPOSURE, "interior"),
    Input("aci_plies", q.PLIES, 2),
    Input("aci_most_plies", q.MOST_PLIES, 6, note="For the advice above"),
    Input("aci_ply_t", q.PLY_T, 1.02),
    Input("aci_plate_width", q.FRP_WIDTH, 305),
    Input("aci_plate_e", q.FRP_E, 37000),
    Input("aci_plate_strength", q.FRP_STRENGTH, 621),
    Input("aci_rupture_strain", q.FRP_RUPTURE_STRAIN, 0.015),
    Input("aci_extension", q.EXTENSION, 300),
    Input("aci_wrapped", q.WRAPPED, False),
    Heading("Actions"),
    Input("aci_initial_moment", q.INITIAL_MOMENT, "98 kN·m"),
    DEAD,
    LIVE,
    SUSTAINED_SHARE,
    LIMIT_FACTOR,
    Input("aci_factored_moment", q.REQUIRED_MOMENT, "399 kN·m"),
    Input("aci_end_shear", q.END_SHEAR, "100 kN"),
]
PAGE = CalculationPage("ACI", "FRP on a concrete beam, by ACI 440.2R", lines=[*_CHECKS, *_INPUTS])

_BARS = Block.input(
    "aci_bars", q.BARS, height=8, rows=[(1935, 546.1, 414, 200000)], note="For the sheet ACI."
)
BARS_PAGE = TablesPage("Bars", "Reinforcement", bands=[[_BARS]])
