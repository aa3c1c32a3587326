"""The slab job's inputs."""

from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import (
    DISTANCE,
    FORCE,
    LENGTH,
    MODULUS,
    POISSON,
    Choice,
    Number,
    Switch,
)
from xlbond.framework.quantities.tables import Rows
from xlbond.slab.functions.plain import DENSITY, PRESSURE, EdgesKind
from xlbond.slab.functions.voids import TUBE_E, TUBE_T

MOST_STEPS, MOST_CASES = 200, 12
FILTER_IN_ELEMENTS = 1.5
ORTHOTROPIC = {
    "slab_e_y": "Young's modulus along y",
    "slab_e_z": "Young's modulus through the depth",
    "slab_g_xy": "Shear modulus in plan",
    "slab_g_xz": "Transverse shear modulus along x",
    "slab_g_yz": "Transverse shear modulus along y",
}

_MESH = Number(at_least=4, at_most=5000, whole=True)
_CASE = Number(at_least=1, at_most=999, whole=True)
_FACTOR = Number(at_least=-10, at_most=10)
_POINT = tuple(Argument(name, name, DISTANCE) for name in ("x", "y"))
_ENDS = tuple(Argument(name, name, DISTANCE) for name in ("x1", "y1", "x2", "y2"))
_IN_CASE = Argument("case", "Case", _CASE, "all")


def _table(name: str, title: str, *columns: Argument) -> Argument:
    return Argument(name, title, Rows(columns), "none", [])


INPUTS = (
    Argument("slab_span_x", "Side along x", LENGTH),
    Argument("slab_span_y", "Side along y", LENGTH),
    Argument("slab_thickness", "Thickness", LENGTH),
    Argument("slab_edges", "Supports at the edges", EdgesKind(only_support=False)),
    Argument("slab_e", "Young's modulus", MODULUS),
    Argument("slab_nu", "Poisson's ratio", POISSON),
    Argument("slab_density", "Density", DENSITY),
    Argument("slab_fc", "Cylinder strength", Number("MPa", at_least=10, at_most=100)),
    Argument(
        "slab_stiffness_factor",
        "Share of the stiffness left by cracking",
        Number(at_least=0.05, at_most=1),
    ),
    Argument("slab_void_diameter", "Void diameter", DISTANCE),
    Argument("slab_void_spacing", "Void spacing", LENGTH, "no voids"),
    Argument("slab_void_direction", "The voids run along", Choice.of("x", "y")),
    Argument(
        "slab_void_model", "Their stiffness is from", Choice.of("unit cell", "equivalent thickness")
    ),
    Argument(
        "slab_tube_t",
        "Wall of a steel tube in each void",
        TUBE_T.kind,
        TUBE_T.if_omitted,
        TUBE_T.default,
    ),
    Argument("slab_tube_e", TUBE_E.help, MODULUS, TUBE_E.if_omitted, TUBE_E.default),
    *(Argument(name, label, MODULUS, "isotropic") for name, label in ORTHOTROPIC.items()),
    Argument("slab_pressure", "Uniform pressure", PRESSURE),
    Argument("slab_self_weight", "Add the self-weight", Switch()),
    Argument("slab_shown_case", "Load case to draw", _CASE, "the one that deflects most"),
    Argument("slab_mesh_x", "Elements along x", _MESH),
    Argument("slab_mesh_y", "Elements along y", _MESH),
    Argument(
        "slab_layers", "Solid layers in the depth", Number(at_least=2, at_most=12, whole=True)
    ),
    Argument(
        "layout_area_fraction", "CFRP area, as a share of the soffit", Number(above=0, at_most=1)
    ),
    Argument(
        "layout_material", "CFRP in the density search", Choice.of("isotropic", "unidirectional")
    ),
    Argument("layout_cfrp_t", "Thickness", LENGTH),
    Argument("layout_cfrp_e", "Young's modulus along the fibres", MODULUS),
    Argument("layout_cfrp_e_across", "Young's modulus across them", MODULUS),
    Argument("layout_cfrp_g", "Shear modulus", MODULUS),
    Argument("layout_cfrp_nu", "Major Poisson's ratio", POISSON),
    Argument("layout_filter_radius", "Filter radius", LENGTH, f"{FILTER_IN_ELEMENTS} elements"),
    Argument("layout_penalty", "Penalty on partial cover", Number(at_least=1, at_most=5)),
    Argument("layout_tolerance", "Stopping tolerance", Number(above=0, at_most=0.1)),
    Argument("layout_max_steps", "Most steps", Number(at_least=1, at_most=MOST_STEPS, whole=True)),
    Argument("strip_width", "The supplier's width", Number("mm", at_least=5)),
    Argument("strip_gap", "Least gap between strips", DISTANCE),
    Argument("strip_least_length", "Least length", LENGTH),
    Argument("strip_anchorage", "Anchorage at each end", DISTANCE),
    Argument("strip_clearance", "Clear of edges, openings and supports", DISTANCE),
    Argument("strip_step", "Cut in multiples of", LENGTH),
    Argument("strip_rupture_strain", "Design rupture strain", Number(above=0, at_most=0.05)),
    _table("slab_openings", "Openings", *_ENDS),
    _table(
        "slab_columns",
        "Columns",
        *_POINT,
        Argument("width_x", "Size along x", LENGTH, "a point"),
        Argument("width_y", "Size along y", LENGTH, "the same"),
        Argument("stiffness", "Stiffness", Number("N/mm", above=0), "rigid"),
    ),
    _table(
        "slab_line_supports",
        "Line supports and spring edges",
        *_ENDS,
        Argument("stiffness", "Stiffness", Number("N/mm²", at_least=0), "rigid"),
        Argument("rotation", "Against rotation", Number("N·mm/mm", at_least=0), "0", 0.0),
    ),
    _table(
        "slab_cases",
        "Load cases",
        _IN_CASE.optional(""),
        Argument("weight", "Weight in the layout", Number(at_least=0), "1", 1.0),
        Argument("pressure", "Factor on the pressure", _FACTOR, "1", 1.0),
        Argument("self_weight", "Factor on self-weight", _FACTOR, "1"),
    ),
    _table("slab_point_loads", "Point loads", *_POINT, Argument("load", "Force", FORCE), _IN_CASE),
    _table(
        "slab_line_loads", "Line loads", *_ENDS, Argument("load", "Load", Number("N/mm")), _IN_CASE
    ),
    _table(
        "slab_patch_loads", "Patch loads", *_ENDS, Argument("load", "Pressure", PRESSURE), _IN_CASE
    ),
    _table(
        "layout_zones",
        "Zones",
        *_ENDS,
        Argument("rule", "Rule", Choice.of("keep out", "must cover")),
        Argument(
            "direction",
            "For CFRP along",
            Choice({"x": (0,), "y": (1,), "both": (0, 1)}),
            "both",
            (0, 1),
        ),
    ),
    _table(
        "strip_own",
        "Your own strips, by their centre lines",
        *_ENDS,
        Argument("width", "Width", LENGTH, "the supplier's"),
        Argument("plies", "Plies", Number(at_least=1, at_most=5, whole=True), "1", 1),
    ),
)
