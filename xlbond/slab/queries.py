"""How a slab's inputs are held against each other."""

import math
from typing import Annotated

from xlbond.framework.queries import materials
from xlbond.framework.queries.relation import outside, unusual
from xlbond.slab import quantities as q

_SpanX = Annotated[float, q.SPAN_X]
_Thickness = Annotated[float, q.THICKNESS]
_SpanY = Annotated[float, q.SPAN_Y]


@unusual
def thickness_against_the_span(thickness: _Thickness, span_x: _SpanX, span_y: _SpanY) -> str:
    """A floor on columns may be many bays wide."""
    side = min(span_x, span_y)
    return outside(thickness / side, 1 / 400, 1 / 2, f"a slab {side:g} mm across")


@unusual
def limit_against_the_span(
    limit: Annotated[float, q.DEFLECTION_LIMIT], span_x: _SpanX, span_y: _SpanY
) -> str:
    side = min(span_x, span_y)
    return outside(limit / side, 0, 1 / 50, f"a slab {side:g} mm across")


def _for_the_slab(force: float, thickness: float, most: float) -> str:
    """A person weighs 1 kN, and a model slab carries less."""
    return outside(force, min(0.02 * thickness**2, 1000), most, f"a slab {thickness:g} mm thick")


@unusual
def point_load_on_the_slab(load: Annotated[float, q.POINT_LOAD], thickness: _Thickness) -> str:
    """A slab punches at a few MPa times its thickness squared."""
    return _for_the_slab(load, thickness, most=50 * thickness**2)


@unusual
def patch_load_on_the_slab(
    pressure: Annotated[float, q.PATCH_PRESSURE],
    x1: Annotated[float, q.X1],
    y1: Annotated[float, q.Y1],
    x2: Annotated[float, q.X2],
    y2: Annotated[float, q.Y2],
    thickness: _Thickness,
) -> str:
    return _for_the_slab(pressure * (x2 - x1) * (y2 - y1), thickness, most=math.inf)


fibres = materials.stiffest_along_the_fibres
