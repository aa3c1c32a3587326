"""The fatigue recommendations of the Japanese Society of Steel Construction."""

from xlbond.codes.growth_curve import GrowthCurve
from xlbond.sources import Certainty, Source, Work

RECOMMENDATIONS = Work(
    name="JSSC",
    year=1993,
    authors="Japanese Society of Steel Construction",
    title="鋼構造物の疲労設計指針・同解説",
    note="The mean curve is known only through table 5 of the paper by Nakamura and others.",
)
MEAN_SOURCE = Source(RECOMMENDATIONS, "the mean growth curve", Certainty.SECOND_HAND)
SAFE_SOURCE = Source(RECOMMENDATIONS, "the safe growth curve", Certainty.RECALLED)

MEAN_CURVE = GrowthCurve(coefficient=1.5e-11, exponent=2.75, threshold=2.9)
SAFE_CURVE = GrowthCurve(coefficient=2.7e-11, exponent=2.75, threshold=2.0)
