"""BS 7910, for flaws in metal structures."""

import math

from xlbond.codes.growth_curve import GrowthCurve
from xlbond.sources import Certainty, Source, Work

GUIDE = Work(
    name="BS 7910",
    year=None,
    authors="British Standards Institution",
    title="Guide to methods for assessing the acceptability of flaws in metallic structures "
    "(BS 7910)",
    note="The guide itself was not consulted, so the edition is not known.",
)
GROWTH_SOURCE = Source(GUIDE, "the simplified growth law for steel in air", Certainty.SECOND_HAND)

_THRESHOLD = 63  # N/mm^1.5
SIMPLIFIED_CURVE = GrowthCurve(
    coefficient=1.65e-11, exponent=3.0, threshold=_THRESHOLD / math.sqrt(1000), plain_paris=True
)
