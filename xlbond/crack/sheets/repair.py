"""The crack workbook's sheets for the user's own repair, with the paper's five plies in them."""

from functools import partial

from xlbond.crack import quantities as q
from xlbond.crack.job.analysis import CRACK
from xlbond.crack.job.inputs import MOST_PATCHES
from xlbond.crack.sheets.life import LifeCase
from xlbond.framework.sheets.blocks import Block
from xlbond.framework.sheets.formulas import number, ratio
from xlbond.framework.sheets.layout import CalculationPage, TablesPage
from xlbond.framework.sheets.lines import (
    CHECKS_HEADING,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Result,
)
from xlbond.steps import Step

CASE = LifeCase("crack", shape="crack_shape", unrepaired="crack_shape_unrepaired")
HAS_HISTOGRAM, HAS_HISTORY = "COUNTA(crack_histogram)>0", "COUNTA(crack_history)>0"
_job_input = partial(Input.of_job, CRACK)
_PEAK = f"MAX({number('crack_stress_max', 'MPa')},{number('crack_stress_range', 'MPa', None)})"
_CFRP = (1.2, 188000, 8000, 5200, 0.34)

_CHECKS: list[Line] = [
    CHECKS_HEADING,
    CASE.check(),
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
        utilisation=ratio("crack_histogram_required", "crack_histogram_life", ""),
        note="See Variable",
        when=HAS_HISTOGRAM,
    ),
    Check(
        "crack_history",
        "Life under the stress history",
        utilisation=ratio("crack_history_required", "crack_history_life", ""),
        note="See Variable",
        when=HAS_HISTORY,
    ),
    Governing("crack_governing"),
]
_INPUTS: list[Line] = [
    Heading("Cracked plate (the patches are on the sheet Patches)"),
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
    Input(
        "crack_stress_max",
        q.LARGEST_STRESS,
        80,
        note="For the two stress checks; at least Δσ is used",
    ),
    Input("crack_adhesive_limit", q.ADHESIVE_LIMIT, 20, note="Yours"),
    Input("crack_patch_limit", q.PATCH_LIMIT, 1000, note="Yours"),
    *CASE.loading(stress_range=64),
]
_RESULTS: list[Line] = [
    Heading("Results"),
    *CASE.results(),
    Result(
        "crack_adhesive_shear",
        Step("Peak shear in the adhesive", "τ", "MPa"),
        formula=f"crack_shear_ratio*{_PEAK}",
        note="Over every crack length",
        number_format="0.0",
    ),
    Result(
        "crack_patch_stress",
        Step("Peak stress in the patches", "σp", "MPa"),
        formula=f"crack_patch_stress_ratio*{_PEAK}",
        note="Mean over their plies",
        number_format="0",
    ),
]
PAGE = CalculationPage(
    "Repair",
    "Fatigue life of your own patch",
    lines=[*_CHECKS, *_INPUTS, *_RESULTS, CASE.charts()],
    shows_run=True,
)
_PATCHES = Block.input(
    "crack_patches",
    q.PATCHES,
    height=MOST_PATCHES,
    rows=[(0, 25, 200, 5, *_CFRP), (25, 50, 100, 1, *_CFRP)],
)
PATCHES_PAGE = TablesPage(
    "Patches",
    "Patches and weld detail",
    bands=[[_PATCHES], [Block.input("crack_detail_table", q.DETAIL_TABLE, height=10)]],
)
