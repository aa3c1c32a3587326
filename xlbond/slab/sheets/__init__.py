"""The slab workbook, and its two examples."""

from dataclasses import replace

from xlbond.codes import aci440
from xlbond.framework.queries.relation import relations_in
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import CalculationPage, WorkbookLayout
from xlbond.framework.sheets.lines import Charts
from xlbond.slab import queries, sources
from xlbond.slab.job.analysis import SLAB
from xlbond.slab.sheets import inputs, maps, results, tables

_TITLE = "Slab analysis and CFRP layout"
_LAYOUT = WorkbookLayout(
    title=_TITLE,
    pages=[
        CalculationPage(
            "Slab",
            _TITLE,
            prefix="slab",
            lines=[*results.CHECKS, *results.HEADLINE, *inputs.SLAB_LINES],
            shows_run=True,
            shares=("Supports", "Loads", "CFRP", "Zones"),
            omits=(
                "strength in bending",
                "shear and punching",
                "crack width",
                "long-term deflection",
            ),
        ),
        inputs.SUPPORTS,
        inputs.LOADS,
        CalculationPage(
            "CFRP",
            "The CFRP and its strips",
            lines=[*inputs.CFRP_LINES, *results.STRIPS, Charts((maps.PLAN,), square=True)],
            shows_run=True,
        ),
        inputs.ZONES,
        CalculationPage("Results", "Results in detail", lines=results.IN_DETAIL, shows_run=True),
        tables.SUMMARIES,
        tables.CUTTING,
        maps.FORCES,
        maps.MODES,
        maps.DENSITIES,
        tables.DATA,
        tables.DRAWING,
    ],
    limits=[
        "Linear, elastic and short-term. Strength, punching, crack width and creep are not "
        "checked: a stiffer slab is not thereby strong enough.",
        "Cracking is only a factor on the whole slab's stiffness. The strips' strain is a mean; at "
        "a crack, and once the bars yield, it is far higher. Check the ultimate state as a beam "
        "strip.",
        "Every load acts on the strengthened slab. CFRP does not help with load that is there when "
        "it is bonded, so leave that out to see the true gain.",
        "Voids run through the whole slab, even at supports, and are smeared out. Stresses are "
        "means over a void's spacing.",
        "Supports also hold the slab down. Frequencies use the slab's own mass only.",
    ],
    sources=[sources.KOIZUMI.entry, aci440.GUIDE.entry],
    job_method="Four-node Mindlin plate elements give the bare slab's deflection, forces and "
    "frequencies. Layers of 18-term assumed-stress solids, with a thin layer of CFRP, give every "
    "gain and stress. The density method minimises the load cases' weighted compliance at the "
    "given area, and the strips are chosen lane by lane from its result. Voids are smeared out.",
)
_SOLID = Design(
    name="slab",
    revision=2,
    layout=_LAYOUT,
    package=__name__,
    relations=relations_in(queries),
    job=SLAB,
    sources=(sources.LAYOUT_SOURCE, sources.SOLID_SOURCE, aci440.DEBONDING_SOURCE),
)
_WITH_AN_OPENING = _LAYOUT.with_inputs(
    values={
        "slab_span_x": 7200,
        "slab_span_y": 5400,
        "slab_thickness": 250,
        "slab_void_diameter": 150,
        "slab_void_spacing": 225,
        "slab_void_direction": "y",
        "slab_stiffness_factor": 0.5,
        "slab_pressure": 0.003,
        "slab_self_weight": True,
        "slab_deflection_limit": 12,
        "slab_mesh_x": 36,
        "slab_mesh_y": 27,
        "slab_layers": 4,
        "layout_area_fraction": 0.2,
        "layout_material": "unidirectional",
    },
    tables={
        "slab_openings": [(4200, 1600, 5400, 4200)],
        "slab_cases": [(1, 1, 1, 1), (2, 0.5, 0.3, 1)],
        "slab_line_loads": [(4200, 1600, 5400, 1600, 8, None)],
        "slab_patch_loads": [(2400, 2000, 3600, 3200, 0.012, 2)],
        "layout_zones": [
            (1000, 600, 1600, 1200, "keep out", None),
            (4200, 1200, 5400, 1500, "must cover", "x"),
        ],
        "strip_own": [
            *((x, 200, x, 5200, None, None) for x in (3750, 3900, 4050, 5550, 5700, 5850)),
            *((3000, y, 6600, y, None, None) for y in (1300, 1450, 4350, 4500)),
        ],
    },
)
STARTERS = {"slab": _SOLID, "slab-opening": replace(_SOLID, layout=_WITH_AN_OPENING)}
