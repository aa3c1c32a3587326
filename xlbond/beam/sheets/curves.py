"""The table and the chart of a moment–curvature curve."""

from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.charts import Axis, Chart, Series

ROWS = 13


def moment_curvature_block(name: str, title: str, formula: str) -> Block:
    columns = (
        Column("Curvature", "1/km", "0.00", scale=1e6),
        Column("Moment", "kN·m", "0.0", scale=1e-6),
    )
    return Block(name, title, columns=columns, height=ROWS, formula=formula)


def moment_curvature_chart(title: str, *series: Series) -> Chart:
    return Chart(title, x=Axis("Curvature, {1/km}"), y=Axis("Moment, {kN·m}"), series=series)
