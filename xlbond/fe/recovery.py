"""Carrying values from element centres, where they are most accurate, to the nodes.

The scheme is xlbond's own.
"""

import numpy as np

from xlbond.arrays import Floats, Mask, midpoints
from xlbond.fe.grid import Grid

_TIE = 1e-7


def to_nodes(grid: Grid, at_centres: Floats, active: Mask, creased: Mask) -> Floats:
    """From [element, column] to [node, column]. A node outside the slab gets 0.

    Each element fits a parabola through itself and its neighbours (a line would underestimate a
    clamping moment), but never across an opening or a line of `creased` nodes, where a force jumps.
    A node takes the value of largest size among its elements, so a jump is not averaged away.
    """
    present, crease = active.reshape(grid.shape), creased.reshape(grid.nodes.shape)
    field = at_centres.reshape(*grid.shape, -1)
    field = _to_sides(grid.x, field, present, crease)
    field = _to_sides(grid.y, field.swapaxes(0, 1), present.T, crease.T).swapaxes(0, 1)
    corners = field.reshape(*grid.shape, 2, 2, -1) * present[:, :, None, None, None]
    highest, lowest = np.zeros((2, *grid.nodes.shape, at_centres.shape[1]))
    for i, j in np.ndindex(2, 2):
        there, own = np.s_[i : i + grid.shape[0], j : j + grid.shape[1]], corners[:, :, j, i]
        highest[there] = np.maximum(highest[there], own)
        lowest[there] = np.minimum(lowest[there], own)
    # On a line of symmetry the two are equal, and rounding must not pick the sign.
    tie = np.minimum(_TIE * abs(at_centres).max(axis=0), highest)
    nodal = np.where(highest + tie >= -lowest, highest, lowest)
    return nodal.reshape(grid.node_count, -1)


def _to_sides(lines: Floats, field: Floats, present: Mask, crease: Mask) -> Floats:
    """Carries values along the first axis to each element's two sides, which doubles the columns.

    The parabola through three centres is f₀ + (x − x₀) (f[x₀, x₁] + f[x₀, x₁, x₂] (x − x₁)), in
    divided differences. With only two centres between cuts it is a line, and with one a constant.
    """
    count = len(lines) - 1
    index = np.arange(count)[:, None]
    cut = np.ones((count + 1, present.shape[1]), dtype=bool)
    cut[1:-1] = (crease[1:-1, 1:] & crease[1:-1, :-1]) | ~(present[1:] & present[:-1])
    first = np.maximum.accumulate(np.where(cut[:-1], index, 0))
    last = np.minimum.accumulate(np.where(cut[1:], index, count)[::-1])[::-1]
    start = np.maximum(np.minimum(index - 1, last - 2), first)
    stencil = np.minimum(start + np.arange(3)[:, None, None], last)
    centres = midpoints(lines)[stencil][..., None]
    values = field[stencil, np.arange(present.shape[1])]
    # Newton's form, in which a repeated point simply adds nothing.
    gaps = np.diff(centres, axis=0)
    slopes = np.diff(values, axis=0) / np.where(gaps > 0, gaps, 1)
    has_three = gaps[1] > 0
    bend = np.where(has_three, slopes[1] - slopes[0], 0) / np.where(has_three, gaps.sum(axis=0), 1)
    sides = (at[:, None, None] for at in (lines[:-1], lines[1:]))
    return np.concatenate(
        [values[0] + (at - centres[0]) * (slopes[0] + bend * (at - centres[1])) for at in sides],
        axis=-1,
    )
