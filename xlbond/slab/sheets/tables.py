"""The tables that the slab job writes."""

from xlbond.framework.quantities.systems import CONCRETE_MPA, PLAN_MM
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.layout import TablesPage
from xlbond.framework.sheets.lines import WHOLE_NUMBER
from xlbond.slab.job.inputs import MOST_CASES, MOST_STEPS
from xlbond.slab.job.layout_results import COMPARED
from xlbond.slab.job.plate_results import PEAKS
from xlbond.slab.job.strip_results import OUTLINE_ROWS, PLAN_ROWS
from xlbond.slab.sheets.results import MOMENT_UNIT, SHEAR_UNIT


def _alike(unit: str, number_format: str, *headings: str) -> tuple[Column, ...]:
    return tuple(Column(heading, unit, number_format) for heading in headings)


def _points(name: str, title: str, height: int) -> Block:
    return Block(name, title, columns=_POSITION, height=height)


_POSITION = _alike(PLAN_MM, "0", "x", "y")
_CASE = Column("Case", "", "0")
_STRAIN, _UTILISATION = Column("Strain", "", "0.00000"), Column("Utilisation", "", "0.000")

_COMPARISON = Block(
    "layout_comparison",
    "Layouts in the solid model",
    columns=(
        Column("Layout", wide=True),
        Column("CFRP area", "m²", "0.00"),
        Column("Strip length", "m", "0.0"),
        Column("Deflection", "mm", "0.0000"),
        Column("Gain", "", "0.0%"),
        Column("Compliance over bare", "", "0.0000"),
        Column("Concrete tension", CONCRETE_MPA, "0.00"),
        Column("CFRP stress", "MPa", "0.0"),
    ),
    height=COMPARED,
    note="Densities and the even spread are of the search's material, which works both ways at "
    "once if it is isotropic. The rest are plates. The simple layouts run the full length, with "
    "their width adjusted to the strips' area.",
    in_report=True,
)
_PEAKS = Block(
    "slab_peaks",
    "Peaks in the plate model",
    columns=(
        Column("Quantity"),
        Column("Value", "", "#,##0.00", row_units=("mm", *[MOMENT_UNIT] * 5, *[SHEAR_UNIT] * 2)),
        *_POSITION,
        _CASE,
        Column("Singular at", wide=True),
    ),
    height=len(PEAKS),
    note=f"Deflection: {{mm}}. Moments: {{{MOMENT_UNIT}}}. Shears: {{{SHEAR_UNIT}}}.",
    in_report=True,
)
_BALANCE = Block(
    "slab_balance",
    "Each load case in the plate model",
    columns=(
        _CASE,
        *_alike("N", WHOLE_NUMBER, "Load", "Reactions"),
        Column("Deflection", "mm", "0.000"),
    ),
    height=MOST_CASES,
    in_report=True,
)
_REACTIONS = Block(
    "slab_reactions",
    "Reactions",
    columns=(Column("Support"), *_alike("N", WHOLE_NUMBER, "Drawn case", "Least", "Greatest")),
    note="Upward. A node that two supports hold is shared between them.",
    in_report=True,
)
SUMMARIES = TablesPage(
    "Tables",
    "Comparison, peaks and reactions",
    bands=[[_COMPARISON], [_PEAKS], [_BALANCE], [_REACTIONS]],
    shows_run=True,
)

_STRIPS = Block(
    "strip_list",
    "Each strip, by its centre line",
    columns=(
        Column("Mark"),
        *_alike(PLAN_MM, "0", "x1", "y1", "x2", "y2", "Length"),
        Column("Width", "mm", "0"),
        Column("Strain limit", "", "0.00000"),
        _STRAIN,
        _UTILISATION,
    ),
    note="xlbond dxf draws them. Keep the cells under these tables free.",
    in_report=True,
)
_CUTS = Block(
    "strip_cuts",
    "Lengths to cut",
    columns=(Column("Length", PLAN_MM, "0"), Column("Pieces", "", "0")),
    in_report=True,
)
CUTTING = TablesPage("Cutting", "Cutting list", bands=[[_STRIPS, _CUTS]], shows_run=True)

_NODES = Block(
    "slab_node_results",
    "Plate model, drawn case",
    columns=(
        *_alike(PLAN_MM, "0.0", "x", "y"),
        Column("w", "mm", "0.0000"),
        *_alike(MOMENT_UNIT, "0", "Mx", "My", "Mxy"),
        *_alike(SHEAR_UNIT, "0.00", "Qx", "Qy"),
        Column("Reaction", "N", WHOLE_NUMBER),
    ),
    note="Where a force jumps, its larger side is listed. Only the first rows print.",
)
_ELEMENTS = Block(
    "layout_element_results",
    "Densities",
    columns=(*_POSITION, *_alike("", "0.00", "Along x", "Along y")),
)
_HISTORY = Block(
    "layout_history",
    "Search",
    columns=(
        Column("Step", "", "0"),
        Column("Compliance", "", "0.0000"),
        *_alike("", "0.000", "Area", "Change"),
    ),
    height=MOST_STEPS + 1,
)
DATA = TablesPage(
    "Data", "Every node, element and step", bands=[[_NODES, _ELEMENTS, _HISTORY]], shows_run=True
)

_OWN_STRIPS = Block(
    "strip_own_list", "Your strips", columns=(Column("Mark"), _STRAIN, _UTILISATION), in_report=True
)
_PLAN_POINTS = [
    _points("strip_plan", "Strips", PLAN_ROWS),
    _points("strip_own_plan", "Your strips", OUTLINE_ROWS),
    _points("strip_outline", "Slab", OUTLINE_ROWS),
    _points("strip_frame", "Frame", 2),
]
DRAWING = TablesPage(
    "Drawing",
    "Your strips' strains, and the points of the plan",
    bands=[[_OWN_STRIPS, *_PLAN_POINTS]],
    shows_run=True,
)
