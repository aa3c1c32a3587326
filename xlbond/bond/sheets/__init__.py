"""The bond workbook: the adhesive under plates on both faces, on one face, and on a girder."""

from xlbond.bond import queries
from xlbond.bond.sheets import both_faces, girder, one_face
from xlbond.bond.sources import SAKAMOTO, TAMAI
from xlbond.framework.queries.relation import relations_in
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import WorkbookLayout

_LAYOUT = WorkbookLayout(
    title="Adhesive design for plates bonded to steel",
    pages=[both_faces.PAGE, one_face.PAGE, girder.PAGE],
    limits=[
        "Everything is elastic, and the adhesive's stress is uniform through its thickness. A "
        "strength is therefore only valid if it was worked out from tests by the same theory, "
        "with the same adhesive, surface preparation and kind of plate end.",
        "The example's strengths are illustrations, not design values. Its 27.7 MPa is the mean of "
        "three tests of one adhesive.",
        "Fatigue, creep, moisture and the adhesive's softening with heat are not checked. The hot "
        "and the cold case have the same adhesive.",
        "Plates carry only the load added after bonding. A plate in compression may buckle or "
        "crush, which is not checked.",
        "On one face and on a girder, only the adhesive is checked, not the member. Deflections "
        "are small, and a girder's flange does not bend across its width.",
    ],
    sources=[TAMAI.entry, SAKAMOTO.entry],
)
STARTERS = {
    "bond": Design(
        name="bond", revision=2, layout=_LAYOUT, package=__name__, relations=relations_in(queries)
    )
}
