"""The crack workbook: the life of the user's own repair, and of the published ones."""

from xlbond.codes import bs7910, jssc
from xlbond.crack import queries, sources
from xlbond.crack.job.analysis import CRACK
from xlbond.crack.sheets import loadings, published, repair
from xlbond.framework.queries.relation import relations_in
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import WorkbookLayout

_LAYOUT = WorkbookLayout(
    title="Fatigue life of a patched crack",
    pages=[repair.PAGE, loadings.PAGE, published.PAGE],
    limits=[
        "A central through crack in a flat plate under uniform tension, with the same patches on "
        "both faces. Bending, and a patch on one face, are not covered.",
        "The layered model gave F between 8% below and 8% above the source's three-dimensional "
        "analysis. An F that is 8% low makes the life about 25% too long.",
        'The "gusset" factor belongs to the tested joint. Another weld needs its own.',
        "The patches are taken to stay bonded, outside the debonded zone that you give. Fatigue of "
        "the adhesive, and peel at the patches' ends, are not checked.",
        "Collapse and fracture are checked with the stresses as you give them, and no safety "
        "factor. The rule for fracture is recalled, and could not be confirmed from any source.",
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
        relations=relations_in(queries),
        job=CRACK,
        sources=(sources.ENERGY_SOURCE,),
    )
}
