"""The beam workbook: FRP by ACI 440.2R, plates by the JSCE method, and fatigue statistics."""

from xlbond.beam import queries
from xlbond.beam.plated import FRP_FACTOR
from xlbond.beam.sheets import aci, fatigue_tests, jsce
from xlbond.beam.sources import INOUE
from xlbond.codes import aci318, aci440
from xlbond.codes.jsce import MOST_CYCLES, SPECIFICATION
from xlbond.framework.queries.relation import relations_in
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import WorkbookLayout

_LAYOUT = WorkbookLayout(
    title="A concrete beam with a bonded plate",
    pages=[aci.PAGE, jsce.PAGE, fatigue_tests.PAGE, fatigue_tests.DATA_PAGE],
    limits=[
        "Bending only, with the plate in tension. Shear strength, deflection, crack width and fire "
        "are not checked. The sheets ACI, JSCE and Tests stand alone.",
        "The ACI rules are second-hand, and the rules for the plate's end could not be confirmed "
        "from any source. Check them against your copy of the guide.",
        "The section check was compared with tests that failed by debonding from a bending crack "
        "or by rupture. It is unsafe for a plate that peels off from its end.",
        f"The JSCE method has no debonding and no safety factors. Its factor of {FRP_FACTOR} comes "
        "from thick CFRP plates of low modulus, and overestimated a third of 234 beams that "
        "debonded.",
        f"The bars' fatigue curve ends at {MOST_CYCLES:,.0f} cycles. It does not cover a steel "
        "plate, which in the tests broke first at its anchor holes, nor debonding in fatigue.",
    ],
    sources=[work.entry for work in (aci440.GUIDE, aci318.CODE, INOUE, SPECIFICATION)],
)
STARTERS = {
    "beam": Design(
        name="beam",
        revision=2,
        layout=_LAYOUT,
        package=__name__,
        relations=relations_in(queries),
        sources=(aci440.STRENGTHENING_LIMIT_SOURCE,),
    )
}
