"""The crack workbook's sheet for the user's own repair, with the paper's five plies in them."""

from functools import partial

from xlbond.codes import bs7910
from xlbond.crack import failure as steps
from xlbond.crack import quantities as q
from xlbond.crack.functions import failure
from xlbond.crack.job.analysis import CRACK
from xlbond.crack.job.inputs import MOST_PATCHES
from xlbond.crack.sheets import factor, loadings
from xlbond.crack.sheets.life import OWN_REPAIR
from xlbond.crack.sheets.loadings import HAS_HISTOGRAM, HAS_HISTORY
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.formulas import equation_of, ratio
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import (
    CHECKS_HEADING,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Needs,
    Result,
)
from xlbond.steps import Step

_NAMES = OWN_REPAIR.names
_job_input = partial(Input.of_job, CRACK)
_COLLAPSE_NEEDS = Needs(("crack_present_stress", "crack_steel_fy"), "crack_failure_reason")
_FRACTURE_NEEDS = Needs((*_COLLAPSE_NEEDS.inputs, "crack_toughness"), _COLLAPSE_NEEDS.reason)
_CFRP = (1.2, 188000, 8000, 5200, 0.34)

_CHECKS: list[Line] = [
    CHECKS_HEADING,
    OWN_REPAIR.check(),
    Check(
        "crack_adhesive",
        "Shear in the adhesive",
        utilisation=ratio("crack_adhesive_shear", "crack_adhesive_limit", "MPa"),
        note="τ over your limit",
    ),
    Check(
        "crack_patch",
        "Stress in the patches",
        utilisation=ratio("crack_patch_stress", "crack_patch_limit", "MPa"),
        note="σp over your limit",
    ),
    Check(
        "crack_histogram",
        "Life under the histogram",
        utilisation=ratio("crack_histogram_required", "crack_histogram_life", "blocks"),
        note="See Variable",
        when=HAS_HISTOGRAM,
        otherwise="The histogram is empty",
    ),
    Check(
        "crack_history",
        "Life under the stress history",
        utilisation=ratio("crack_history_required", "crack_history_life", "repeats"),
        note="See Variable",
        when=HAS_HISTORY,
        otherwise="The stress history is empty",
    ),
    Check(
        "crack_collapse",
        "Collapse of the cracked section",
        utilisation=ratio("crack_net_stress", "crack_steel_fy", "MPa"),
        note="σnet / fy",
        needs=_COLLAPSE_NEEDS,
    ),
    Check(
        "crack_fracture",
        "Fracture",
        utilisation=_NAMES.call(failure.fracture_ratio),
        note=f"Kmax / (f Kmat). {bs7910.ASSESSMENT_SOURCE}",
        needs=_FRACTURE_NEEDS,
    ),
    Governing("crack_governing"),
]
_INPUTS: list[Line] = [
    Heading("Cracked plate and adhesive"),
    _job_input("crack_width", 250),
    _job_input("crack_thickness", 9),
    _job_input("crack_steel_e", 204500),
    _job_input("crack_steel_nu", 0.3),
    _job_input("crack_a_initial", 15),
    _job_input("crack_a_final", 50),
    _job_input("crack_detail", "gusset"),
    _job_input("crack_faces", 2),
    _job_input("crack_adhesive_e", 1500),
    _job_input("crack_adhesive_nu", 0.3),
    _job_input("crack_adhesive_t", 0.4, note="Between plies too"),
    _job_input("crack_debond_half_length", None),
    _job_input("crack_debond_half_width", None),
    _job_input("crack_lengths", 8),
    Block.input(
        "crack_patches",
        q.PATCHES,
        height=MOST_PATCHES,
        rows=[(0, 25, 200, 5, *_CFRP), (25, 50, 100, 1, *_CFRP)],
    ),
    Block.input("crack_detail_table", q.DETAIL_TABLE, height=10),
    Heading("Under one large load"),
    Input(
        "crack_stress_max",
        q.LARGEST_STRESS,
        80,
        note="A larger range, histogram or history takes its place",
    ),
    Input("crack_adhesive_limit", q.ADHESIVE_LIMIT, 20, note="Yours"),
    Input("crack_patch_limit", q.PATCH_LIMIT, 1000, note="Yours"),
    Input("crack_present_stress", q.PRESENT_STRESS.optional("not checked"), 0),
    Input("crack_steel_fy", q.STEEL_FY.optional("not checked"), 293),
    Input("crack_toughness", q.TOUGHNESS.optional("not checked"), 60, note="Yours"),
    _COLLAPSE_NEEDS.reason_line("collapse or fracture is"),
    *OWN_REPAIR.loading(stress_range=64),
]
_RESULTS: list[Line] = [
    Heading("Life under the constant range"),
    *OWN_REPAIR.results(),
    OWN_REPAIR.charts(),
    *loadings.LINES,
    Heading("Stresses under the largest load"),
    Result(
        "crack_peak_stress",
        steps.PEAK_STRESS,
        formula=_NAMES.call(failure.peak_stress),
        note="Of σmax, Δσ, the histogram and the history",
        number_format="0.0",
        needs_run=False,
    ),
    Result(
        "crack_adhesive_shear",
        Step("Peak shear in the adhesive", "τ", "MPa"),
        formula="crack_shear_ratio*crack_peak_stress",
        note="Over every crack length",
        number_format="0.0",
    ),
    Result(
        "crack_patch_stress",
        Step("Peak stress in the patches", "σp", "MPa"),
        formula="crack_patch_stress_ratio*crack_peak_stress",
        note="Mean over their plies",
        number_format="0",
    ),
    Result(
        "crack_net_stress",
        steps.NET_STRESS,
        formula=_NAMES.call(failure.net_stress, half_length="crack_a_final"),
        note=f"{equation_of(failure.net_stress, present_stress=1)}, at the final length",
        number_format="0.0",
        needs_run=False,
    ),
    Result(
        "crack_largest_k",
        steps.LARGEST_INTENSITY,
        formula=_NAMES.call(failure.largest_intensity),
        note="σpk with the repaired F, and σ0 with the unrepaired",
        number_format="0.0",
    ),
]
PAGE = CalculationPage(
    "Repair",
    "Fatigue life of your own patch",
    prefix="crack",
    lines=[*_CHECKS, *_INPUTS, *_RESULTS, *factor.LINES],
    appendix=[*factor.TABLES, *OWN_REPAIR.curves()],
    shows_run=True,
    shares=(loadings.PAGE.name,),
    omits=("fatigue of the adhesive", "peel at the patches' ends"),
)
