"""The crack workbook: the life of the user's own repair, and of the published ones."""

from xlbond.codes import bs7910, jssc
from xlbond.crack import sources
from xlbond.crack.job.analysis import CRACK
from xlbond.crack.sheets import factor, published, repair
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import TablesPage, WorkbookLayout

_LAYOUT = WorkbookLayout(
    title="Fatigue life of a patched crack",
    pages=[
        repair.PAGE,
        repair.PATCHES_PAGE,
        factor.PAGE,
        factor.LOADS_PAGE,
        published.PAGE,
        TablesPage(
            "Curves",
            "The model's results, and the curves of your repair and the published one",
            bands=[factor.TABLES, repair.CASE.curves(), published.CASE.curves()],
            shows_run=True,
        ),
    ],
    limits=[
        "A central through crack in a flat plate under uniform tension, with the same patches on "
        "both faces. Bending, and a patch on one face, are not covered.",
        "The layered model gave F between 8% below and 8% above the source's three-dimensional "
        "analysis. An F that is 8% low makes the life about 25% too long.",
        'The "gusset" factor belongs to the tested joint. Another weld needs its own.',
        "The patches are taken to stay bonded, outside the debonded zone that you give. Fatigue of "
        "the adhesive, and peel at the patches' ends, are not checked.",
        "Fracture and yield of the remaining section are not checked: choose the final length for "
        "them.",
        "The whole stress range counts, as it does near a weld. The order of cycles has no effect.",
        "The tested repairs gave no fatigue limit. Inspect a crack that is calculated not to grow.",
    ],
    sources=[
        work.entry
        for work in (sources.NAKAMURA, jssc.RECOMMENDATIONS, bs7910.GUIDE, sources.ASTM_E1049)
    ],
    job_method="Finite elements: the steel and each patch are membranes, joined by shear springs "
    "for the adhesive and a third of each adherend's thickness. Virtual crack closure gives G, and "
    "F = √(G E / (π a)) / σ, times the weld detail's factor.",
)
STARTERS = {
    "crack": Design(
        name="crack",
        revision=2,
        layout=_LAYOUT,
        package=__name__,
        job=CRACK,
        sources=(sources.ENERGY_SOURCE,),
    )
}
