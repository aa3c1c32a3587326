"""The bond workbook: the adhesive under plates on both faces, on one face, and on a girder."""

from xlbond.bond.functions.criteria import SAKAMOTO, TAMAI
from xlbond.bond.sheets import both_faces as bond_both_faces
from xlbond.bond.sheets import one_face as bond_one_face
from xlbond.framework.sheets.design import Design, Tables

DESIGN = Design(
    "Adhesive design for plates bonded to steel",
    "lap_tau_max",
    None,
    [
        bond_both_faces.PAGE,
        bond_one_face.STRIP_PAGE,
        bond_one_face.GIRDER_PAGE,
        Tables(
            "Profile",
            "A stepped or widened base, for the sheet Both faces",
            [[bond_both_faces.PROFILE]],
        ),
        Tables(
            "Curves", "Stresses along each bond", [[bond_both_faces.CURVES, *bond_one_face.CURVES]]
        ),
    ],
    [
        "Everything is elastic, and the adhesive's stress is uniform through its thickness. A "
        "strength is therefore only valid if it was worked out from tests by the same theory, "
        "with the same adhesive, surface preparation and kind of plate end.",
        "The example's strengths are illustrations, not design values. Its 27.7 MPa is the mean of "
        "three tests of one adhesive.",
        "Fatigue, creep, moisture and the adhesive's softening with heat are not checked.",
        "Plates carry only the load added after bonding. A plate in compression may buckle or "
        "crush, which is not checked.",
        "On one face and on a girder, only the adhesive is checked, not the member. Deflections "
        "are small, and a girder's flange does not bend across its width.",
    ],
    [TAMAI, SAKAMOTO],
)
