"""A floor on a grid: which elements exist, and what holds and loads each node.

Units are N and mm. Loads are positive downward and reactions upward. Nodal arrays are [node, ...],
and a plate's motions are in the order w, βx, βy.
"""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from xlbond.arrays import Floats, Mask
from xlbond.errors import SolutionError, ValidityError
from xlbond.fe import lines
from xlbond.fe.frontal import Springs
from xlbond.fe.grid import Grid
from xlbond.slab.edges import EDGE_NAMES
from xlbond.slab.floor import Box, Floor, Support

MOST_IMBALANCE = 1e-3
_LEAST_GAP = 1e-4  # of a side: marks closer together than this share a line


def grid_for(floor: Floor, count_x: int, count_y: int, zones: Iterable[Box] = ()) -> Grid:
    """A grid of at least so many elements, with a line along each edge of every box.

    The boxes are those of the openings, supports and loads, and the `zones`.
    """
    boxes = [*floor.openings, *(each.box for each in floor.supports)]
    boxes += [*(each.box for each in floor.loads), *zones]

    def along(axis: int, span: float, count: int) -> Floats:
        marks = [mark for box in boxes for mark in box.along(axis)]
        kept = lines.spaced(marks, [0.0, span], _LEAST_GAP * span)
        return lines.graded(kept, lambda at: np.full_like(at, span / count))

    return Grid(along(0, floor.span_x, count_x), along(1, floor.span_y, count_y))


class Mesh:
    """What the plate and the solid model share.

    `active` marks the elements outside the openings, and `attached` the nodes that they touch.
    `held` and `springs` are [node, motion]. `supports` marks the nodes of each support, by name.
    """

    def __init__(self, floor: Floor, grid: Grid) -> None:
        self.floor, self.grid = floor, grid
        self.active = ~self.inside(floor.openings)
        self.areas = grid.areas * self.active
        self._nodal_areas = self._at_nodes(self.areas)
        self.attached: Mask = self._nodal_areas > 0
        self.held = floor.edges.held_on_plan(*grid.nodes.shape).reshape(-1, 3)
        self.springs = np.zeros((grid.node_count, 3))
        self.supports: dict[str, Mask] = {}
        for number, letter in enumerate(floor.edges.letters):
            if letter != "F":
                on_edge = np.zeros(grid.nodes.shape, dtype=bool)
                np.moveaxis(on_edge, number // 2, 0)[-(number % 2)] = True
                self.supports[f"Edge {EDGE_NAMES[number]}"] = on_edge.ravel() & self.attached
        for support in floor.supports:
            self._add(support)
        self.held &= self.attached[:, None]

    def inside(self, boxes: Iterable[Box]) -> Mask:
        """The elements whose centres are in any of the boxes."""
        x, y = self.grid.centres.T
        found = np.zeros(len(x), dtype=bool)
        for box in boxes:
            found |= (box.x1 < x) & (x < box.x2) & (box.y1 < y) & (y < box.y2)
        return found

    def covered(self, box: Box) -> Floats:
        """The share of each element that the box covers."""
        x, y = (
            np.diff(np.clip(marks, *box.along(axis))) / np.diff(marks)
            for axis, marks in enumerate((self.grid.x, self.grid.y))
        )
        return np.outer(x, y).ravel() * self.active

    def share(self, box: Box) -> Floats:
        """Each node's part of the box's area or length. A point is 1 at its node."""
        marks = self.grid.x, self.grid.y
        ends = [[int(abs(marks[axis] - at).argmin()) for at in box.along(axis)] for axis in (0, 1)]
        if all(first < last for first, last in ends):
            return self._at_nodes(self.covered(box) * self.grid.areas)
        parts = []
        for axis, (first, last) in enumerate(ends):
            part, (start, end) = np.zeros(len(marks[axis])), box.along(axis)
            halves = np.diff(marks[axis][first : last + 1]) / 2
            part[first:last] += halves
            part[first + 1 : last + 1] += halves
            if first == last:
                part[first] = end - start or 1
            parts.append(part)
        return np.outer(*parts).ravel()

    @cached_property
    def top_loads(self) -> Floats:
        """Forces [node, case] on the top face: each intensity times the node's share."""
        columns = []
        for case in self.floor.cases:
            forces = case.pressure * self._nodal_areas
            for load in case.loads:
                shares = self.share(load.box)
                if shares[~self.attached].any() or not shares.any():
                    place = "({:g}, {:g})".format(*load.box)
                    raise ValidityError(
                        "openings", f"leave no slab under the load at {place}; move it"
                    )
                forces = forces + load.intensity * shares
            columns.append(forces)
        return np.column_stack(columns)

    @cached_property
    def weight_loads(self) -> Floats:
        """Forces [node, case] from the self-weight, times each case's factor on it."""
        factors = [case.self_weight_factor for case in self.floor.cases]
        return np.outer(self._nodal_areas * self.floor.construction.self_weight, factors)

    @cached_property
    def creased(self) -> Mask:
        """Nodes at which a shear force or a moment jumps."""
        lines_loaded = (
            self.share(load.box) > 0 for load in self.floor.loads if load.box.dimensions == 1
        )
        return np.any([self.held[:, 0], self.springs.any(axis=1), *lines_loaded], axis=0)

    def springs_on(self, motions: Floats) -> Springs:
        """The springs as Tᵀ k T, for a model whose freedoms give the plate's motions by T.

        T is `motions` [motion, freedom], and k is the diagonal of a node's three springs.
        """
        nodes = np.flatnonzero(self.springs.any(axis=1))
        return Springs(nodes, np.einsum("ma,nm,mb->nab", motions, self.springs[nodes], motions))

    def require_balance(self, reactions: Floats) -> None:
        """Refuse a solution whose supports do not carry its load, the sign of lost precision."""
        loads = self.top_loads + self.weight_loads
        gaps = abs(reactions.sum(axis=0) - loads.sum(axis=0))
        if not np.all(gaps <= MOST_IMBALANCE * abs(loads).sum(axis=0)):
            raise SolutionError(
                f"the reactions do not balance the load, by {gaps.max():.6g} N: the slab is too "
                "slender or too softly held to solve accurately; check the units of its inputs"
            )

    def _at_nodes(self, per_element: Floats) -> Floats:
        """Gives a quarter of each element's amount to each of its corners."""
        return self.grid.scatter(np.repeat(per_element[:, None] / 4, 4, axis=1))

    def _add(self, support: Support) -> None:
        """Holds the nodes over a support, or shares out its stiffness among them."""
        shares = self.share(support.box) * self.attached
        if not shares.any():
            raise ValidityError("openings", f"leave no slab over {support.name}; move it")
        if support.stiffness is None:
            self.held[shares > 0, 0] = True
        else:
            self.springs[:, 0] += support.stiffness * shares
        runs_along_x = support.box.x1 < support.box.x2
        self.springs[:, 2 if runs_along_x else 1] += support.rotation * shares
        if support.stiffness != 0:
            self.supports[support.name] = shares > 0
