"""Multifrontal Cholesky on a grid, in dense blocks that LAPACK handles at full speed.

The method is a textbook one. `dissection` groups the nodes into fronts. Each front gathers its
stiffness from its elements or from two earlier fronts, eliminates its own nodes, and passes on the
stiffness that this leaves on its boundary. Together these steps give K = L Lᵀ.
"""

import math
import os
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from scipy.linalg.blas import dgemm, dgemv, dtrsm, dtrsv
from threadpoolctl import ThreadpoolController

from xlbond.arrays import Floats, Indices, Mask
from xlbond.errors import SingularStiffness
from xlbond.fe import dense
from xlbond.fe.dissection import Front, dissect
from xlbond.fe.grid_matrix import GridMatrix

_MOST_THREADS = 8
_WORK_FOR_THREADS = 5e7  # below this, the time is Python's and not BLAS's
_Update: TypeAlias = tuple[Indices, Floats]


class Springs(NamedTuple):
    """A stiffness [freedom, freedom] to the ground at each of some nodes."""

    nodes: Indices
    blocks: Floats


class _Step(NamedTuple):
    """One front's columns of L: `diagonal` in its `own` rows, and `below` in the `later` ones."""

    own: slice
    later: Indices
    diagonal: Floats
    below: Floats


class GridStructure:
    """K u = f, where `fixed` [node, freedom] is held at zero. Vectors are [node, freedom, column].

    K is factorised once, on construction, which raises `SingularStiffness` unless it is positive
    definite. Only lower triangles are ever formed or read.
    """

    def __init__(self, stiffness: GridMatrix, fixed: Mask, springs: Springs | None = None) -> None:
        self.stiffness, self.fixed = stiffness, fixed
        width = self._width = fixed.shape[1]
        self._springs = springs or Springs(np.zeros(0, dtype=int), np.zeros((0, width, width)))
        places, fronts = dissect(stiffness.grid.shape, width)
        self._places = places.ravel()
        self._order = np.argsort(self._places)
        self._held = fixed[self._order].ravel()
        self._patterns: dict[bytes, Indices] = {}
        spring_places = self._places[self._springs.nodes].tolist()
        self._grounded = dict(zip(spring_places, self._springs.blocks, strict=True))
        self._blocks = _storage(fronts, width)
        self._steps = self._factorise(fronts)
        self._patterns.clear()

    def solve(self, loads: Floats) -> Floats:
        """The displacements u = K⁻¹ f for each column of loads, with zeros where fixed."""
        values = loads[self._order].reshape(self._held.size, -1)
        values[self._held] = 0
        with _blas().limit(limits=1):
            if values.shape[1] == 1:
                self._substitute_one(values[:, 0])
            else:
                self._substitute_many(values)
        return values.reshape(loads.shape)[self._places]

    def support_forces(self, moved: Floats, loads: Floats) -> Floats:
        """The force of each support on the structure, positive in the same sense as the loads.

        It is K u − f at a fixed freedom, with K from the elements alone, and −k u at a spring.
        """
        forces = np.where(self.fixed[:, :, None], self.stiffness.times(moved) - loads, 0.0)
        nodes, blocks = self._springs
        forces[nodes] -= np.where(self.fixed[nodes, :, None], 0.0, blocks @ moved[nodes])
        return forces

    def _factorise(self, fronts: list[Front]) -> list[_Step]:
        """Eliminates every front, sharing the work among the cores.

        Small blocks gain nothing from BLAS's threads, so each core takes a part of the grid
        instead. The few large fronts that join those parts then use every core each.
        """
        work = self._held.size**1.5 * self._width**1.5
        cuts = (
            int(math.log2(min(os.cpu_count() or 1, _MOST_THREADS)))
            if work > _WORK_FOR_THREADS
            else 0
        )
        cuts = min(cuts, *(front.depth for front in fronts if front.region))
        ends = [at + 1 for at, front in enumerate(fronts) if front.depth == cuts]
        parts = [[f for f in fronts[a:b] if f.depth >= cuts] for a, b in pairwise([0, *ends])]
        with _blas().limit(limits=1), ThreadPoolExecutor(len(parts)) as pool:
            finished = list(pool.map(lambda part: self._sweep(part, []), parts))
        steps = [step for done, _ in finished for step in done]
        waiting = [stack for _, stack in reversed(finished)]
        updates: list[_Update] = []
        for front in fronts:
            if front.depth == cuts:
                updates.append(waiting.pop().pop())
            elif front.depth < cuts:
                steps += self._sweep([front], updates)[0]
        return steps

    def _sweep(
        self, fronts: list[Front], updates: list[_Update]
    ) -> tuple[list[_Step], list[_Update]]:
        """Eliminates fronts in turn. `updates` is the stack of what waits for a later front."""
        steps = []
        for front in fronts:
            children = [] if front.region else [updates.pop(), updates.pop()]
            step, update = self._eliminate(front, children)
            steps.append(step)
            updates.append((front.boundary, update))
        return steps, updates

    def _eliminate(self, front: Front, children: list[_Update]) -> tuple[_Step, Floats]:
        """Factorises the front, and gives what it adds to the stiffness of its boundary."""
        width = self._width
        nodes = np.concatenate([np.arange(front.start, front.end), front.boundary])
        own = slice(front.start * width, front.end * width)
        later = (front.boundary[:, None] * width + np.arange(width)).ravel()
        size = own.stop - own.start
        diagonal, below = self._blocks[front.start]
        if front.region:
            whole = self._leaf(front.region, nodes)
            diagonal[...], below[...] = whole[:size, :size], whole[size:, :size]
            sums = [(0, 0, whole[size:, size:])]
        else:
            sums = []
            for boundary, update in children:
                runs = _runs(np.searchsorted(nodes, boundary), front.end - front.start, width)
                for number, (column, columns) in enumerate(runs):
                    for row, rows in runs[number:]:
                        block = update[rows, columns]
                        if column >= size:
                            sums.append((row - size, column - size, block))
                        elif row >= size:
                            _add(below, row - size, column, block)
                        else:
                            _add(diagonal, row, column, block)
        grounded = self._grounded
        for node in grounded.keys() & range(front.start, front.end) if grounded else ():
            at = (node - front.start) * width
            _add(diagonal, at, at, grounded[node])
        held = np.flatnonzero(self._held[own])
        if len(held):
            diagonal[held] = diagonal[:, held] = below[:, held] = 0
            diagonal[held, held] = 1
        below[self._held[later]] = 0
        if (gained := dense.eliminate(diagonal, below)) is None:
            raise SingularStiffness
        for row, column, block in sums:
            _add(gained, row, column, block)
        return _Step(own, later, diagonal, below), gained

    def _leaf(self, region: tuple[slice, slice], nodes: Indices) -> Floats:
        """The dense stiffness of a region's elements, with its nodes in the order given."""
        grid, width = self.stiffness.grid, self._width
        xs, ys = (np.arange(part.start, part.stop) for part in region)
        elements = (xs[:, None] * grid.shape[1] + ys).ravel()
        corners = np.searchsorted(nodes, self._places[grid.elements[elements]])
        size = len(nodes) * width
        if (key := corners.tobytes()) not in self._patterns:
            freedoms = (corners[:, :, None] * width + np.arange(width)).reshape(len(elements), -1)
            self._patterns[key] = (freedoms[:, :, None] * size + freedoms[:, None, :]).ravel()
        summed = np.bincount(self._patterns[key], self.stiffness.of(elements).ravel(), size * size)
        return summed.reshape(size, size).T  # type: ignore[return-value]  # weights make it float

    def _substitute_one(self, values: Floats) -> None:
        """Turns one vector f into u in place, by solving L y = f and then Lᵀ u = y."""
        for own, later, diagonal, below in self._steps:
            part = values[own] = dtrsv(diagonal, values[own], lower=1)
            if len(later):
                values[later] -= dgemv(1.0, below, part)
        for own, later, diagonal, below in reversed(self._steps):
            part = values[own]
            if len(later):
                part = dgemv(-1.0, below, values[later], 1.0, part, trans=1)
            values[own] = dtrsv(diagonal, part, lower=1, trans=1)

    def _substitute_many(self, values: Floats) -> None:
        """The same substitution for several columns at once."""
        for own, later, diagonal, below in self._steps:
            part = values[own] = dtrsm(1.0, diagonal, values[own], lower=1)
            if len(later):
                values[later] -= dgemm(1.0, below, part)
        for own, later, diagonal, below in reversed(self._steps):
            part = values[own]
            if len(later):
                part = dgemm(-1.0, below, values[later], 1.0, part, trans_a=1)
            values[own] = dtrsm(1.0, diagonal, part, lower=1, trans_a=1)


def _storage(fronts: list[Front], width: int) -> dict[int, tuple[Floats, Floats]]:
    """Each front's two blocks, cut from one array, which the system gives far faster than many."""
    shapes = [(width * (f.end - f.start), width * len(f.boundary)) for f in fronts]
    memory = np.zeros(sum(own * (own + later) for own, later in shapes))
    blocks: dict[int, tuple[Floats, Floats]] = {}
    at = 0
    for front, (own, later) in zip(fronts, shapes, strict=True):
        middle, end = at + own * own, at + own * (own + later)
        blocks[front.start] = (
            memory[at:middle].reshape(own, own).T,
            memory[middle:end].reshape(own, later).T,
        )
        at = end
    return blocks


@cache
def _blas() -> Any:
    return ThreadpoolController().select(user_api="blas")


def _runs(positions: Indices, own_count: int, width: int) -> list[tuple[int, slice]]:
    """A child's nodes lie in a few unbroken runs of its parent's, and slices add far faster than
    indices do. Gives each run's first freedom in the parent, and its freedoms in the child.
    """
    breaks = np.flatnonzero((positions[1:] != positions[:-1] + 1) | (positions[1:] == own_count))
    starts = [0, *(breaks + 1).tolist()]
    ends = [*starts[1:], len(positions)]
    firsts = positions[starts].tolist()
    return [
        (at * width, slice(a * width, b * width))
        for at, a, b in zip(firsts, starts, ends, strict=True)
    ]


def _add(target: Floats, row: int, column: int, block: Floats) -> None:
    part = target[row : row + block.shape[0], column : column + block.shape[1]]
    np.add(part, block, out=part)
