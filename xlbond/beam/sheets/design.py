"""The beam workbook: FRP by ACI 440.2R, plates by the JSCE method, and fatigue statistics."""

from xlbond.beam.functions.aci import SOURCE
from xlbond.beam.functions.jsce import INOUE
from xlbond.beam.sheets import aci as beam_aci
from xlbond.beam.sheets import jsce as beam_jsce
from xlbond.framework.sheets.design import Design, Tables

DESIGN = Design(
    "A concrete beam with a bonded plate",
    "aci_design_moment",
    None,
    [
        beam_aci.PAGE,
        Tables("Bars", "Reinforcement", [[beam_aci.BARS]]),
        beam_aci.STEPS,
        beam_jsce.PAGE,
        beam_jsce.TESTS_PAGE,
        Tables("Test data", "Your fatigue tests", [[beam_jsce.TESTS]]),
        Tables(
            "Curves",
            "Values behind the charts",
            [[*beam_aci.CURVES, beam_jsce.CURVES[0]], beam_jsce.CURVES[1:]],
        ),
    ],
    [
        "Bending only. Shear, deflection, crack width, fire and the design of U-wraps or anchors "
        "are not checked. The sheets ACI, JSCE and Tests stand alone.",
        "The ACI rules are second-hand. The development length and the rule for the plate's end "
        "could not be confirmed from any source. Check them against your copy of the guide.",
        "The section check was compared with tests that failed by debonding from a bending crack "
        "or by rupture. It is unsafe for a plate that peels off from its end.",
        "The JSCE method has no debonding and no safety factors. Its factor of 0.9 comes from "
        "thick CFRP plates of low modulus, and overestimated a third of 234 beams that debonded.",
        "The bars' fatigue curve ends at 2 million cycles. It does not cover a steel plate, which "
        "in the tests broke first at its anchor holes, nor debonding in fatigue.",
    ],
    [SOURCE, INOUE],
)
