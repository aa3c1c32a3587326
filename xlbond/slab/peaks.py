"""Where a field peaks, and whether elastic theory lets that peak settle as the mesh is refined."""

from typing import NamedTuple

import numpy as np

from xlbond.arrays import Floats
from xlbond.slab.floor import Floor
from xlbond.slab.mesh import Mesh

_NEAR = 1.5  # elements


class Peak(NamedTuple):
    """A field's extreme value, with its place in mm and its load case's number.

    `singularity` names a singular point close by, and is empty if there is none.
    """

    value: float
    x: float
    y: float
    case: int
    singularity: str


def singular_points(floor: Floor) -> list[tuple[tuple[float, float], str]]:
    """Each place (x, y) where an elastic stress may grow without limit, with words for it."""

    def is_inside(x: float, y: float) -> bool:
        return 0 < x < floor.span_x and 0 < y < floor.span_y

    points = [
        (at, "an opening's corner")
        for box in floor.openings
        for at in box.corners
        if is_inside(*at)
    ]
    for support in floor.supports:
        is_line = support.box.dimensions == 1
        if support.stiffness is None or support.box.dimensions == 0:
            kind = "the end of a line support" if is_line else "a column"
            points += [(at, kind) for at in support.box.corners if is_inside(*at) or not is_line]
    points += [
        (load.box.corners[0], "a point load") for load in floor.loads if load.box.dimensions == 0
    ]
    pairs = [{first, second} for first in floor.edges.ends(0) for second in floor.edges.ends(1)]
    corners = zip(floor.outline.corners, pairs, strict=True)
    return points + [
        (at, "a clamped edge's free end") for at, pair in corners if pair == {"C", "F"}
    ]


def peak_of(mesh: Mesh, field: Floats, ranking: Floats) -> Peak:
    """The value of `field` [node, case] where `ranking` is greatest. Of equals, the first."""
    ranks = np.where(mesh.attached[:, None], ranking, -np.inf)
    node, case = np.unravel_index(
        (ranks >= ranks.max() - 1e-7 * abs(ranking).max()).argmax(), field.shape
    )
    x, y = mesh.grid.points[node].tolist()
    reach = _NEAR * mesh.grid.sizes.max()
    near = (
        kind
        for at, kind in singular_points(mesh.floor)
        if max(abs(at[0] - x), abs(at[1] - y)) <= reach
    )
    return Peak(float(field[node, case]), x, y, mesh.floor.cases[case].number, next(near, ""))
