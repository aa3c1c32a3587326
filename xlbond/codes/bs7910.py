"""BS 7910, for flaws in metal structures."""

import math

from xlbond.codes.growth_curve import GrowthCurve
from xlbond.sources import Certainty, Source, Work
from xlbond.steps import Step, exp, smaller, sqrt

GUIDE = Work(
    name="BS 7910",
    year=None,
    authors="British Standards Institution",
    title="Guide to methods for assessing the acceptability of flaws in metallic structures "
    "(BS 7910)",
    note="The guide itself was not consulted, so the edition is not known.",
)
GROWTH_SOURCE = Source(GUIDE, "the simplified growth law for steel in air", Certainty.SECOND_HAND)
ASSESSMENT_SOURCE = Source(GUIDE, "the assessment line of option 1", Certainty.RECALLED)

FRACTURE_RATIO = Step("Utilisation against fracture", "", "", ASSESSMENT_SOURCE)
_LOAD_RATIO = Step("Nearness to collapse", "Lr")
_ASSESSMENT_LINE = Step("Share of the toughness that may be used", "f", "", ASSESSMENT_SOURCE)

_THRESHOLD = 63  # N/mm^1.5
SIMPLIFIED_CURVE = GrowthCurve(
    coefficient=1.65e-11, exponent=3.0, threshold=_THRESHOLD / math.sqrt(1000), plain_paris=True
)


def fracture_ratio(intensity: float, toughness: float, net_stress: float, fy: float) -> float:
    """K / (f Kmat), with f = (0.3 + 0.7 exp(−0.6 Lr⁶)) / √(1 + Lr² / 2) and Lr = σnet / fy ≤ 1.

    0.6 is the guide's largest μ, which is the safe one for every steel.
    """
    load_ratio = _LOAD_RATIO.of(smaller(net_stress / fy, 1))
    line = (0.3 + 0.7 * exp(-0.6 * load_ratio**6)) / sqrt(1 + load_ratio**2 / 2)
    return FRACTURE_RATIO.of(intensity / (_ASSESSMENT_LINE.of(line) * toughness))
