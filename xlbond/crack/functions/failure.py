"""Worksheet functions for collapse and fracture of the cracked plate under one large load."""

from dataclasses import replace
from typing import Annotated

from xlbond.codes import bs7910
from xlbond.crack import failure, sources
from xlbond.crack import quantities as q
from xlbond.crack.shape import FiniteWidth, Shape
from xlbond.framework.functions.declaration import declare
from xlbond.framework.quantities.kinds import Number
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.tables import Row
from xlbond.sources import Source

_Added = Annotated[float, Quantity.like(failure.PEAK_STRESS, q.GROSS_STRESS.kind, usual=q.STRESSES)]
_Present = Annotated[float, q.PRESENT_STRESS.defaulting_to(0)]
_UNREPAIRED = replace(q.SHAPE, label="What sets F with no repair").optional("the same shape")
_NET_STRESS = Quantity.like(failure.NET_STRESS, q.GROSS_STRESS.kind)
_INTENSITY = Quantity.like(failure.LARGEST_INTENSITY, Number("MPa·√m", at_least=0))


@declare(
    "XB_CRACK_PEAK_STRESS",
    "The largest stress that any of a crack's loadings adds after repair",
    unit="MPa",
    method="A range counts as if it started from 0, and a row with no cycles does not count.",
    sources=(Source.derived("The largest of the loadings"),),
    example=(80, 64, [[40, 900], [100, 10]]),
)
def peak_stress(
    stress_max: Annotated[float, q.LARGEST_STRESS],
    stress_range: Annotated[float, q.STRESS_RANGE],
    histogram: Annotated[list[Row[q.CountedRange]], q.HISTOGRAM.optional("none", ())],
    history: Annotated[list[float], q.HISTORY.optional("none", ())],
) -> float:
    ranges = [row.range for _, row in histogram if row.count]
    return failure.peak_stress(stress_max, stress_range, ranges, history)


@declare(
    "XB_CRACK_NET_STRESS",
    "Stress on the section that a central crack leaves; the plate collapses where it reaches fy",
    unit="MPa",
    method="The patches are given no share, because they debond once the steel yields.",
    sources=(sources.COLLAPSE_SOURCE,),
    example=(80, 50, 250),
)
def net_stress(
    peak_stress: _Added,
    half_length: Annotated[float, q.HALF_LENGTH],
    width: Annotated[float, q.WIDTH],
    present_stress: _Present,
) -> float:
    FiniteWidth(width).require_covers("half_length", half_length)
    return failure.net_stress(present_stress + peak_stress, half_length, width)


@declare(
    "XB_CRACK_LARGEST_K",
    "The largest stress intensity that a crack meets between two half-lengths",
    unit="MPa·√m",
    method="The stress that is added after repair acts with the repaired shape, and that present "
    "at repair with the unrepaired one. Add any residual stress to the latter.",
    sources=(sources.INTENSITY_SOURCE,),
    example=(80, 15, 50, "M5", 40, "N"),
)
def largest_intensity(
    peak_stress: _Added,
    a_initial: Annotated[float, q.A_INITIAL],
    a_final: Annotated[float, q.A_FINAL],
    shape: Annotated[Shape, q.SHAPE_OR_INFINITE],
    present_stress: _Present,
    unrepaired: Annotated[Shape | None, _UNREPAIRED],
) -> float:
    bare = unrepaired or shape
    return failure.largest_intensity(peak_stress, present_stress, a_initial, a_final, shape, bare)


@declare(
    "XB_CRACK_FRACTURE_RATIO",
    "Utilisation against fracture, allowing for yield around the crack",
    unit="",
    method="Kr over the failure assessment line at Lr = σnet / fy. Lr is taken as at most 1, "
    "because beyond that the plate has collapsed: check that too. There is no safety factor.",
    sources=(bs7910.ASSESSMENT_SOURCE,),
    example=(20, 100, 133, 293),
)
def fracture_ratio(
    largest_k: Annotated[float, _INTENSITY],
    toughness: Annotated[float, q.TOUGHNESS],
    net_stress: Annotated[float, _NET_STRESS],
    steel_fy: Annotated[float, q.STEEL_FY],
) -> float:
    return bs7910.fracture_ratio(largest_k, toughness, net_stress, steel_fy)
