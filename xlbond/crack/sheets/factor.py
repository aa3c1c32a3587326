"""The crack workbook's sheets for what the model gives, and for variable amplitude."""

from xlbond.crack import quantities as q
from xlbond.crack import sources
from xlbond.crack.functions import spectra
from xlbond.crack.job.analysis import TABLE_ROWS
from xlbond.crack.sheets.life import INITIAL_FACTOR, or_endless
from xlbond.crack.sheets.repair import CASE, HAS_HISTOGRAM, HAS_HISTORY
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.charts import Axis, Chart, Series
from xlbond.framework.sheets.formulas import text
from xlbond.framework.sheets.layout import CalculationPage, TablesPage
from xlbond.framework.sheets.lines import WHOLE_NUMBER, Charts, Heading, Input, Line, Remark, Result
from xlbond.steps import Step

_NAMES = CASE.names
_CHART = Chart(
    "F against crack length",
    x=Axis("Half-length, mm"),
    y=Axis("F", "0.0"),
    series=(
        Series("Repaired", "crack_shape", markers=True),
        Series("No repair", "crack_shape_unrepaired"),
        Series("Fit", "crack_details", y=2, x_table="crack_shape"),
    ),
)
_FROM_THE_MODEL: list[Line] = [
    Heading("With the weld detail's factor"),
    Result(
        "crack_factor_initial",
        INITIAL_FACTOR,
        note=f"From the energy release rate: K² = G E. {sources.ENERGY_SOURCE}",
    ),
    Result("crack_factor_final", Step("F at the end of life")),
    Result("crack_shear_ratio", Step("Adhesive shear per unit stress", "τ/σ")),
    Result("crack_patch_stress_ratio", Step("Patch stress per unit stress", "σp/σ")),
    Heading("The fit F = A a + B √a + C, with a in metres"),
    Result("crack_fit_a", Step("A", "", "1/m"), number_format="0.00"),
    Result("crack_fit_b", Step("B", "", "1/√m"), number_format="0.00"),
    Result("crack_fit_c", Step("C")),
    Result("crack_fit_r_squared", Step("R²"), number_format="0.0000"),
    Remark(
        "Lives use the table, not the fit. Give crack_shape as the shape of any XB_CRACK function."
    ),
    Charts((_CHART,)),
]
_VARIABLE_AMPLITUDE: list[Line] = [
    Heading("Variable amplitude (the loads are on the sheet Variable)"),
    Input("crack_histogram_required", q.BLOCKS_REQUIRED, 30),
    Result(
        "crack_histogram_life",
        Step("Life under the histogram", "", "blocks"),
        formula=_NAMES.call(spectra.life_in_blocks),
        number_format=or_endless("#,##0.0"),
        when=HAS_HISTOGRAM,
    ),
    Result(
        "crack_histogram_range",
        Step("Its equivalent range", "Δσe", "MPa", sources.MINER_SOURCE),
        formula=_NAMES.call(spectra.equivalent_range, exponent="crack_used_m"),
        number_format="0.0",
        when=HAS_HISTOGRAM,
        needs_run=False,
    ),
    Input("crack_history_required", q.REPEATS_REQUIRED, 500000, number_format=WHOLE_NUMBER),
    Result(
        "crack_history_life",
        Step("Life under the stress history", "", "repeats"),
        formula=_NAMES.call(
            spectra.life_in_blocks, histogram=_NAMES.call(spectra.rainflow, residual=text("repeat"))
        ),
        note="Rainflow counted as a repeating history, so every cycle closes",
        number_format=or_endless(WHOLE_NUMBER),
        when=HAS_HISTORY,
    ),
]
PAGE = CalculationPage(
    "Factor",
    "The factor F, from the layered model",
    lines=[*_FROM_THE_MODEL, *_VARIABLE_AMPLITUDE],
    shows_run=True,
)

_HISTOGRAM = Block.input(
    "crack_histogram",
    q.HISTOGRAM,
    height=60,
    rows=[(20, 400000), (40, 80000), (60, 9000), (80, 500)],
)
_HISTORY = Block.input(
    "crack_history",
    q.HISTORY,
    height=2000,
    rows=[(stress,) for stress in (0, 45, 20, 70, 10, 55, 30, 60, 0)],
    note="Clear a table to leave its check out. For more values, insert rows inside it.",
)
LOADS_PAGE = TablesPage("Variable", "Variable amplitude", bands=[[_HISTOGRAM, _HISTORY]])

_SHAPE = (Column("a", "mm", "0.00"), Column("F", "", "0.000"))
_DETAILS = ("F, no detail", "Detail", "Fit", "τ/σ", "σp/σ")
TABLES = [
    Block("crack_shape", "F, repaired", columns=_SHAPE, height=TABLE_ROWS, in_report=True),
    Block("crack_shape_unrepaired", "F, no repair", columns=_SHAPE, height=TABLE_ROWS),
    Block(
        "crack_details",
        "At each length",
        columns=tuple(Column(heading, "", "0.000") for heading in _DETAILS),
        height=TABLE_ROWS,
    ),
]
