"""The crack workbook: the life of the user's own repair, and of the published ones."""

from dataclasses import replace
from functools import partial

import numpy as np

from xlbond.crack.functions import constant_range as crack
from xlbond.crack.functions import spectra as crack_spectra
from xlbond.crack.job.analysis import CRACK, MOST_PATCHES, TABLE_ROWS
from xlbond.crack.shape import REPAIRS
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import CYCLES, STRENGTH, Choice, Number
from xlbond.framework.sheets.design import Block, Calculation, Column, Design, Tables
from xlbond.framework.sheets.formulas import argument_input, job_input, names, number
from xlbond.framework.sheets.lines import (
    Axis,
    Chart,
    Charts,
    Check,
    Governing,
    Group,
    Heading,
    Input,
    Line,
    Remark,
    Result,
    Series,
)

_input = partial(job_input, CRACK)
_LIFE = '[>=1E+99]"does not grow";#,##0'
_BLOCKS, _GAIN = '[>=1E+99]"does not grow";#,##0.0', '[>=1E+99]"stops it";0.00'
_CURVE_ROWS = 13
_CFRP = (1.2, 188000, 8000, 5200, 0.34)
_HAS_HISTOGRAM, _HAS_HISTORY = "COUNTA(crack_histogram)>0", "COUNTA(crack_history)>0"
_OWN = "crack_a_initial,crack_a_final,crack_shape,crack_constants"
_PEAK = f'MAX({number("crack_stress_max", "MPa")},XB_UNIT_VALUE(crack_stress_range,"MPa"))'


_SHORT_COUNT = '[>=1000000]0.0,,"M";[>=10000]0,"k";0'  # longer labels run into each other


# fmt: off
def _loading(p: str, stress_range: float) -> list[Line]:
    def constant(name: str, label: str, symbol: str) -> Input:
        return argument_input("XB_CRACK_CURVE", p, name, label, symbol, None)

    def used(name: str, label: str, symbol: str, unit: str, number_format: str,
             note: str = "") -> Result:
        return Result(f"{p}_used_{name}", label, symbol, unit, note, number_format, needs_run=False)

    return [
        Heading("Loading and growth curve"),
        Input.like(crack.STRESS_RANGE, f"{p}_stress_range", "Stress range on the gross section",
                   "Δσ",
                   stress_range),
        Input(Argument(f"{p}_cycles", "Life required", CYCLES), "Nreq", 2000000,
              number_format="#,##0"),
        argument_input("XB_CRACK_CURVE", p, "curve", "Growth curve", "", "JSSC mean",
                       "A mean curve has no safety margin"),
        constant("coefficient", "Your own C", "C"),
        constant("exponent", "Your own m", "m"),
        constant("threshold", "Your own threshold", "ΔKth"),
        Group(f"{p}_constants",
              f"XB_CRACK_CURVE({names(p, 'curve coefficient exponent threshold')})", (
            used("c", "C used", "C", "m/cycle", "0.00E+00"),
            used("m", "m used", "m", "", "0.00"),
            used("threshold", "Threshold used", "ΔKth", "MPa·√m", "0.00"),
            used("form", "Form", "", "", "General", "JSSC: C (ΔK^m − ΔKth^m). Paris: C ΔK^m"),
        )),
    ]


def _life(p: str, shape: str, bare: str) -> list[Line]:
    load, ends, curve = f"{p}_stress_range", names(p, "a_initial a_final"), f"{p}_constants"
    return [
        Result(f"{p}_delta_k", "Stress intensity range at repair", "ΔK", "MPa·√m", "F Δσ √(π a)",
               "0.00",
               f"XB_CRACK_K({load},{p}_a_initial,{shape})",
               f"{p}_factor_initial*{load}*SQRT(PI()*{p}_a_initial/1000)"),
        Result(f"{p}_life", "Life with the repair", "N", "cycles", "∫ da / (da/dN)", _LIFE,
               f"XB_CRACK_LIFE({load},{ends},{shape},{curve})"),
        Result(f"{p}_life_unrepaired", "Life with no repair", "N0", "cycles", "", _LIFE,
               f"XB_CRACK_LIFE({load},{ends},{bare},{curve})"),
        Result(f"{p}_extension", "Life extension", "", "", "N / N0", _GAIN,
               f"XB_CRACK_EXTENSION({load},{ends},{shape},{bare},{curve})",
               f"{p}_life/{p}_life_unrepaired"),
        Result(f"{p}_allowable_range", "Range that gives the life required", "", "MPa", "", "0.0",
               f"XB_CRACK_ALLOWABLE_RANGE({p}_cycles,{ends},{shape},{curve})"),
        Result(f"{p}_length_reached", "Half-length after the life required", "", "mm",
               "A dash if the life is too short", "0.0",
               f"XB_CRACK_LENGTH({p}_cycles,{load},{p}_a_initial,{shape},{curve})",
               when=f"{p}_life_utilisation<1"),
        Result(f"{p}_arrest", "Half-length at which it stops", "", "mm",
               "A dash if it does not stop", "0.0",
               f"XB_CRACK_ARREST({load},{ends},{shape},{curve})", when=f"{p}_life>=1E+99"),
    ]


def _life_check(p: str) -> Check:
    return Check.of(f"{p}_life", "Fatigue life", f"{p}_cycles", f"{p}_life", "cycles", "Nreq / N")


def _life_charts(p: str) -> tuple[Chart, Chart]:
    def pair(curve: str) -> tuple[Series, Series]:
        return Series.of("Repaired", f"{p}_{curve}"), Series.of("No repair",
            f"{p}_{curve}_unrepaired")

    return (
        Chart("Crack growth", Axis("Cycles", _SHORT_COUNT), Axis("Half-length, mm"), pair("an")),
        Chart("S–N curve", Axis("Cycles", "0E+0", True), Axis("Stress range, MPa", "General", True),
              pair("sn")),
    )


def _curves(p: str, shape: str, bare: str) -> list[Block]:
    blocks, cycles = [], Column("Cycles", "", "#,##0")
    for suffix, title, used in (("", "repaired", shape), ("_unrepaired", "no repair", bare)):
        given = f"{names(p, 'a_initial a_final')},{used},{p}_constants"
        blocks += [
            Block(f"{p}_an{suffix}", f"a–N, {title}", (cycles, Column("a", "mm", "0.0")),
                  _CURVE_ROWS,
                  f"XB_CRACK_AN_CURVE({p}_stress_range,{given},{_CURVE_ROWS})"),
            Block(f"{p}_sn{suffix}", f"S–N, {title}", (
                cycles._replace(values=np.geomspace(1e4, 1e8, _CURVE_ROWS).round().tolist()),
                Column("Δσ", "MPa", "0.0", f"XB_CRACK_ALLOWABLE_RANGE({{0}},{given})"),
            ), _CURVE_ROWS),
        ]
    return blocks


_OWN_PAGE = Calculation("Repair", "Fatigue life of your own patch", [
    Heading("Checks: utilisation and verdict"),
    _life_check("crack"),
    Check.of("crack_adhesive", "Shear in the adhesive", "crack_adhesive_shear",
             "crack_adhesive_limit",
             "MPa", "τ over your limit"),
    Check.of("crack_patch", "Stress in the patches", "crack_patch_stress", "crack_patch_limit",
             "MPa",
             "σp over your limit"),
    Check.of("crack_histogram", "Life under the histogram", "crack_histogram_required",
             "crack_histogram_life", "", "See Variable", _HAS_HISTOGRAM),
    Check.of("crack_history", "Life under the stress history", "crack_history_required",
             "crack_history_life", "", "See Variable", _HAS_HISTORY),
    Governing("crack_governing"),
    Heading("Cracked plate (the patches are on the sheet Patches)"),
    _input("crack_width", "W", 250),
    _input("crack_thickness", "t", 9),
    _input("crack_steel_e", "Es", 204500),
    _input("crack_steel_nu", "νs", 0.3),
    _input("crack_a_initial", "ai", 15),
    _input("crack_a_final", "af", 50),
    _input("crack_detail", "", "gusset", 'A number, "table" or "gusset". 1 is unsafe near a weld'),
    _input("crack_faces", "", 2, "One face is refused"),
    _input("crack_adhesive_e", "Ea", 1500),
    _input("crack_adhesive_nu", "νa", 0.3),
    _input("crack_adhesive_t", "ta", 0.4, "Between plies too"),
    _input("crack_debond_half_length", "", None),
    _input("crack_debond_half_width", "", None),
    _input("crack_lengths", "", 8, "Patch edges are added"),
    Input(Argument("crack_stress_max", "Largest stress added after repair", STRENGTH), "σmax", 80,
          "For the two stress checks; at least Δσ is used"),
    Input(Argument("crack_adhesive_limit", "Limit on the adhesive's shear", STRENGTH), "", 20,
          "Yours"),
    Input(Argument("crack_patch_limit", "Limit on the patches' stress", STRENGTH), "", 1000,
          "Yours"),
    *_loading("crack", 64),
    Heading("Results (after Nakamura and others)"),
    *_life("crack", "crack_shape", "crack_shape_unrepaired"),
    Result("crack_adhesive_shear", "Peak shear in the adhesive", "τ", "MPa",
           "Over every crack length",
           "0.0", f"crack_shear_ratio*{_PEAK}", "crack_shear_ratio*crack_stress_max"),
    Result("crack_patch_stress", "Peak stress in the patches", "σp", "MPa", "Mean over their plies",
           "0",
           f"crack_patch_stress_ratio*{_PEAK}", "crack_patch_stress_ratio*crack_stress_max"),
    Charts(_life_charts("crack")),
], shows_run=True)
_FACTOR_PAGE = Calculation("Factor", "The factor F, from the layered model", [
    Heading("With the weld detail's factor"),
    Result("crack_factor_initial", "F at repair", "F", "",
           "From the energy release rate: K² = G E"),
    Result("crack_factor_final", "F at the end of life", "", ""),
    Result("crack_shear_ratio", "Adhesive shear per unit stress", "τ/σ", ""),
    Result("crack_patch_stress_ratio", "Patch stress per unit stress", "σp/σ", ""),
    Heading("The fit F = A a + B √a + C, with a in metres"),
    Result("crack_fit_a", "A", "", "1/m", "", "0.00"),
    Result("crack_fit_b", "B", "", "1/√m", "", "0.00"),
    Result("crack_fit_c", "C", "", ""),
    Result("crack_fit_r_squared", "R²", "", "", "", "0.0000"),
    Remark("Lives use the table, not the fit. Give crack_shape as the shape of any XB_CRACK "
           "function."),
    Charts((Chart("F against crack length", Axis("Half-length, mm"), Axis("F", "0.0"), (
        Series("Repaired", ("crack_shape", 0), ("crack_shape", 1), markers=True),
        Series.of("No repair", "crack_shape_unrepaired"),
        Series("Fit", ("crack_shape", 0), ("crack_details", 2)),
    )),)),
    Heading("Variable amplitude (the loads are on the sheet Variable)"),
    Input(Argument("crack_histogram_required", "Blocks of the histogram required", Number(above=0)),
          "", 30),
    Result("crack_histogram_life", "Life under the histogram", "", "blocks", "", _BLOCKS,
           f"XB_CRACK_LIFE_BLOCKS(crack_histogram,{_OWN})", when=_HAS_HISTOGRAM),
    Result("crack_histogram_range", "Its equivalent range", "Δσe", "MPa", "(Σ n Δσ^m / Σ n)^(1/m)",
           "0.0",
           "XB_CRACK_EQUIVALENT_RANGE(crack_histogram,crack_used_m)", when=_HAS_HISTOGRAM,
           needs_run=False),
    Input(Argument("crack_history_required", "Repeats of the history required", Number(above=0)),
          "", 500000,
          number_format="#,##0"),
    Result("crack_history_life", "Life under the stress history", "", "repeats",
           "Rainflow counted as a repeating history, so every cycle closes", _LIFE,
           f'XB_CRACK_LIFE_BLOCKS(XB_CRACK_RAINFLOW(crack_history,"repeat"),{_OWN})',
           when=_HAS_HISTORY),
], shows_run=True)
_PUBLISHED_PAGE = Calculation("Published", "The published repairs of a gusset joint", [
    Remark("These hold only for the tested joint: a 250 × 9 mm plate with an out-of-plane gusset "
           "on each face, and a crack of half-length 15 to 50 mm. This sheet stands alone."),
    Heading("Check: utilisation and verdict"),
    _life_check("published"),
    Heading("Repair"),
    Input(Argument("published_repair", "Repair", Choice.of(*REPAIRS)), "", "M5",
          "N none; S one ply over each tip; M1 and M5 one and five plies over the weld"),
    Input.like(crack.A_INITIAL, "published_a_initial", "Half-length at repair", "ai", 15),
    Input.like(crack.A_FINAL, "published_a_final", "Half-length that ends its life", "af", 50),
    *_loading("published", 64),
    Heading("Results (Nakamura and others)"),
    Result("published_factor_initial", "F at repair", "F", "", "A a + B √a + C, from their table 4",
           formula="XB_CRACK_K(1,published_a_initial,published_repair)/XB_CRACK_K(1,"
           "published_a_initial)"),
    *_life("published", "published_repair", '"N"'),
    Charts(_life_charts("published")),
])
_A = Column("a", "mm", "0.00")
DESIGN = Design("Fatigue life of a patched crack", "crack_shape", CRACK, [
    _OWN_PAGE,
    Tables("Patches", "Patches and weld detail", [
        [Block.input(CRACK.argument("crack_patches"), MOST_PATCHES,
                     [(0, 25, 200, 5, *_CFRP), (25, 50, 100, 1, *_CFRP)],
                     "Each is mirrored about the centre line, centred on the crack, and on both "
                     "faces.")],
        [Block.input(CRACK.argument("crack_detail_table"), 10,
                     note='Only if the factor is "table": K with the detail over K without it.')],
    ]),
    _FACTOR_PAGE,
    Tables("Variable", "Variable amplitude", [[
        Block.input(replace(crack_spectra.HISTOGRAM, name="crack_histogram",
                            help="Histogram of one block"),
                    60, [(20, 400000), (40, 80000), (60, 9000), (80, 500)],
                    "Clear a table to leave its check out. For more values, insert rows inside "
                    "it."),
        Block.input(replace(crack_spectra.HISTORY, name="crack_history", help="Stress history"),
                    2000,
                    [(stress,) for stress in (0, 45, 20, 70, 10, 55, 30, 60, 0)]),
    ]]),
    _PUBLISHED_PAGE,
    Tables("Curves", "The model's results, and the curves of your repair and the published one", [
        [Block("crack_shape", "F, repaired", (_A, Column("F", "", "0.000")), TABLE_ROWS,
               in_report=True),
         Block("crack_shape_unrepaired", "F, no repair", (_A, Column("F", "", "0.000")),
               TABLE_ROWS),
         Block("crack_details", "At each length", tuple(Column(heading, "", "0.000") for heading in
               ("F, no detail", "Detail", "Fit", "τ/σ", "σp/σ")), TABLE_ROWS)],
        _curves("crack", "crack_shape", "crack_shape_unrepaired"),
        _curves("published", "published_repair", '"N"'),
    ], shows_run=True),
], [
    "A central through crack in a flat plate under uniform tension, with the same patches on both "
    "faces. Bending, and a patch on one face, are not covered.",
    "The layered model gave F between 8% below and 8% above the source's three-dimensional "
    "analysis. An F that is 8% low makes the life about 25% too long.",
    'The "gusset" factor belongs to the tested joint. Another weld needs its own.',
    "The patches are taken to stay bonded, outside the debonded zone that you give. Fatigue of the "
    "adhesive, and peel at the patches' ends, are not checked.",
    "Fracture and yield of the remaining section are not checked: choose the final length for "
    "them.",
    "The whole stress range counts, as it does near a weld. The order of cycles has no effect.",
    "The tested repairs gave no fatigue limit. Inspect a crack that is calculated not to grow.",
], [crack.NAKAMURA],
    "Finite elements: the steel and each patch are membranes, joined by shear springs for the "
    "adhesive and a third of each adherend's thickness. Virtual crack closure gives G, and "
    "F = √(G E / (π a)) / σ, times the weld detail's factor.")
# fmt: on
