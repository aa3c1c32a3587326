"""The crack workbook's lines and tables for what the layered model gives."""

from xlbond.crack import sources
from xlbond.crack.job.analysis import TABLE_ROWS
from xlbond.crack.sheets.life import INITIAL_FACTOR
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.charts import Axis, Chart, Series
from xlbond.framework.sheets.lines import Charts, Heading, Line, Remark, Result
from xlbond.steps import Step

_CHART = Chart(
    "F against crack length",
    x=Axis("Half-length, {mm}"),
    y=Axis("F", "0.0"),
    series=(
        Series("Repaired", "crack_shape", markers=True),
        Series("No repair", "crack_shape_unrepaired"),
        Series("Fit", "crack_details", y=2, x_table="crack_shape"),
    ),
)
LINES: list[Line] = [
    Heading("The factor F from the layered model, with the weld detail's"),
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
