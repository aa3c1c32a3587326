"""The run of arguments that describes a growing crack."""

from typing import Annotated, NamedTuple

from xlbond.codes import bs7910, jssc
from xlbond.codes.growth_curve import GrowthCurve
from xlbond.crack import quantities as q
from xlbond.crack import sources
from xlbond.crack.shape import Shape

CURVE_SOURCES = (jssc.MEAN_SOURCE, jssc.SAFE_SOURCE, bs7910.GROWTH_SOURCE)
GROWTH_SOURCES = (sources.LIFE_SOURCE, *CURVE_SOURCES)


class GrowingCrack(NamedTuple):
    """In the order in which the mechanics take them."""

    a_initial: Annotated[float, q.A_INITIAL]
    a_final: Annotated[float, q.A_FINAL]
    shape: Annotated[Shape, q.SHAPE_OR_INFINITE]
    curve: Annotated[GrowthCurve, q.CURVE]
