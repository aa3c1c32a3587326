"""The slab workbook's tables and maps."""

from xlbond.framework.sheets.design import Block, Column, HeatMap, Plans, Tables
from xlbond.framework.sheets.lines import Axis, Chart, Series
from xlbond.slab.job import SLAB
from xlbond.slab.job.inputs import MOST_CASES, MOST_STEPS
from xlbond.slab.job.layout_results import COMPARED
from xlbond.slab.job.plate_results import FREQUENCIES, PEAKS
from xlbond.slab.job.strip_results import OUTLINE_ROWS, PLAN_ROWS

_WHOLE = "#,##0"


def _given(name: str, height: int, note: str) -> list[Block]:
    return [Block.input(SLAB.argument(name), height, note=note)]


def _mm(*headings: str) -> tuple[Column, ...]:
    return tuple(Column(heading, "mm", "0") for heading in headings)


def _forces(*headings: str) -> tuple[Column, ...]:
    return tuple(Column(heading, "N", _WHOLE) for heading in headings)


# fmt: off
SUPPORTS = Tables("Supports", "Openings and supports", [
    _given("slab_openings", 6,
           "By opposite corners, from the corner x = 0, y = 0. For more rows, insert them inside "
           "a table."),
    _given("slab_columns", 12,
           "By their centres. A rigid column with a size also stops the slab rotating there; a "
           "point does not."),
    _given("slab_line_supports", 10,
           "Along x or y. Stiffness is force per length per mm, and moment per length per "
           "radian. For a spring edge, make the edge F (or S, with a stiffness of 0) and put a "
           "line along it."),
])
LOADS = Tables("Loads", "Load cases and loads", [
    _given("slab_cases", 6,
           "Leave it empty for one case. The factors apply to the sheet Slab's pressure and "
           "self-weight only."),
    _given("slab_point_loads", 10,
           "Down is positive. These and the loads below are used as typed."),
    _given("slab_line_loads", 10, "Along x or y."),
    _given("slab_patch_loads", 10, "By opposite corners."),
])
ZONES = Tables("Zones", "Where the CFRP may go", [
    _given("layout_zones", 8,
           'The rule is "keep out" or "must cover". Strips cover a zone at their usual gap.'),
    _given("strip_own", 40,
           "They are compared on the sheet Tables. The rules for strips are not applied to them."),
])
SUMMARIES = Tables("Tables", "Comparison, peaks and reactions", [
    [Block("layout_comparison", "Layouts in the solid model", (
        Column("Layout", wide=True), Column("CFRP area", "m²", "0.00"),
        Column("Strip length", "m", "0.0"),
        Column("Deflection", "mm", "0.0000"), Column("Gain", "", "0.0%"),
        Column("Compliance over bare", "", "0.0000"),
        Column("Concrete tension", "MPa", "0.00"), Column("CFRP stress", "MPa", "0.0"),
    ), COMPARED, note="Densities and the even spread are of the search's material, which "
           "works both ways at once if it is isotropic. The rest are plates. The simple layouts "
           "run the full length, with their width adjusted to the strips' area.", in_report=True)],
    [Block("slab_peaks", "Peaks in the plate model", (
        Column("Quantity"), Column("Value", "", "#,##0.00"), *_mm("x", "y"),
        Column("Case", "", "0"), Column("Singular at", wide=True),
    ), len(PEAKS), note="Moments are in N·mm/mm and shears in N/mm.", in_report=True)],
    [Block("slab_balance", "Each load case in the plate model", (
        Column("Case", "", "0"), *_forces("Load", "Reactions"), Column("Deflection", "mm", "0.000"),
    ), MOST_CASES, in_report=True)],
    [Block("slab_reactions", "Reactions", (Column("Support"),
                                           *_forces("Drawn case", "Least", "Greatest")),
           note="Upward. A node that two supports hold is shared between them.", in_report=True)],
], shows_run=True)
CUTTING = Tables("Cutting", "Cutting list", [[
    Block("strip_list", "Each strip, by its centre line", (
        Column("Mark"), *_mm("x1", "y1", "x2", "y2", "Length", "Width"),
        Column("Strain limit", "", "0.00000"), Column("Strain", "", "0.00000"),
        Column("Utilisation", "", "0.000"),
    ), note="xlbond dxf draws them. Keep the cells under these tables free.", in_report=True),
    Block("strip_cuts", "Lengths to cut", (*_mm("Length"), Column("Pieces", "", "0")),
          in_report=True),
]], shows_run=True)
PLAN = Chart("Plan of the strips' centre lines, from above", Axis("x, mm"), Axis("y, mm"), (
    Series.of("Strips", "strip_plan"), Series.of("Your strips", "strip_own_plan"),
    Series.of("Slab and supports", "strip_outline"), Series.of("", "strip_frame"),
))
MAPS = Plans("Maps", "Plate model, no CFRP: the drawn load case", (
    HeatMap.signed("slab_map_deflection", "Deflection w, mm (down is positive)", "0.000"),
    HeatMap.signed("slab_map_moment_xy", "Twisting moment Mxy, N·mm/mm", _WHOLE),
    HeatMap.signed("slab_map_moment_x", "Moment Mx, N·mm/mm (sagging is positive)", _WHOLE),
    HeatMap.signed("slab_map_moment_y", "Moment My, N·mm/mm (sagging is positive)", _WHOLE),
    HeatMap.signed("slab_map_shear_x", "Shear Qx, N/mm", "0.0"),
    HeatMap.signed("slab_map_shear_y", "Shear Qy, N/mm", "0.0"),
))
MODES = Plans("Modes", "Mode shapes, and stresses with the strips", (
    *(HeatMap.signed(f"slab_map_mode_{n}", f"Mode {n}, no CFRP", "0.0") for n in range(1,
        FREQUENCIES + 1)),
    HeatMap.signed("layout_map_cfrp_stress", "Stress in the strips, MPa", "0.0"),
    HeatMap.signed("layout_map_top_stress",
                   "Principal stress at the top, MPa (tension is positive)", "0.00"),
    HeatMap.signed("layout_map_soffit_stress", "Principal stress at the soffit, MPa", "0.00"),
))
LAYOUT = Plans("Layout", "The optimised densities", (
    HeatMap("layout_map_cover", "Layers of CFRP in all", "0.0", "0",
            "MAX(1,MAX(layout_map_cover))"),
    HeatMap("layout_map_cover_x", "Cover with fibres along x (or isotropic)", "0%", "0", "1"),
    HeatMap("layout_map_cover_y", "Cover with fibres along y (or isotropic)", "0%", "0", "1"),
), Chart(
    "Convergence of the search (with the penalty on partial cover)", Axis("Step", "0"),
    Axis("Compliance / bare", "0.00"),
    (Series.of("Compliance / bare", "layout_history"),
     Series("Largest change of cover", ("layout_history", 0), ("layout_history", 3),
            secondary=True)),
    Axis("Change of cover", "0.00"),
))
DATA = Tables("Data", "Every node, element and step", [[
    Block("slab_node_results", "Plate model, drawn case", (
        *(Column(axis, "mm", "0.0") for axis in "xy"), Column("w", "mm", "0.0000"),
        *(Column(name, "N·mm/mm", "0") for name in ("Mx", "My", "Mxy")),
        *(Column(name, "N/mm", "0.00") for name in ("Qx", "Qy")), *_forces("Reaction"),
    ), note="Where a force jumps, its larger side is listed. Only the first rows print."),
    Block("layout_element_results", "Densities",
          (*_mm("x", "y"), Column("Along x", "", "0.00"), Column("Along y", "", "0.00"))),
    Block("layout_history", "Search", (
        Column("Step", "", "0"), Column("Compliance", "", "0.0000"), Column("Area", "", "0.000"),
        Column("Change", "", "0.000"),
    ), MOST_STEPS + 1),
]], shows_run=True)
DRAWING = Tables("Drawing", "Your strips' strains, and the points of the plan", [[
    Block("strip_own_list", "Your strips", (Column("Mark"), Column("Strain", "", "0.00000"),
                                            Column("Utilisation", "", "0.000")), in_report=True),
    Block("strip_plan", "Strips", _mm("x", "y"), PLAN_ROWS),
    Block("strip_own_plan", "Your strips", _mm("x", "y"), OUTLINE_ROWS),
    Block("strip_outline", "Slab", _mm("x", "y"), OUTLINE_ROWS),
    Block("strip_frame", "Frame", _mm("x", "y"), 2),
]], shows_run=True)
# fmt: on
