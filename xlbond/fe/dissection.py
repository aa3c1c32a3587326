"""Nested dissection: halve a grid again and again, and eliminate each cut after its halves.

This is a textbook ordering. The two halves share no element, so eliminating one adds no terms to
the other, and the Cholesky factor stays sparse. `shape` counts the elements along x and y, and
`per_node` the freedoms at a node.
"""

import math
from typing import NamedTuple

import numpy as np

from xlbond.arrays import Indices

# Smaller pieces save arithmetic, but each costs about the same time in Python.
_LEAF_FREEDOMS = 330


class Front(NamedTuple):
    """Nodes `start` to `end` are eliminated together, and touch only the later `boundary`.

    A leaf has the elements in `region`. Any other front joins the two that were finished last.
    """

    start: int
    end: int
    boundary: Indices
    region: tuple[slice, slice] | None
    depth: int


def dissect(shape: tuple[int, int], per_node: int) -> tuple[Indices, list[Front]]:
    """Each node's place [x, y] in the order of elimination, and the fronts in that order."""
    places = np.empty((shape[0] + 1, shape[1] + 1), dtype=np.intp)
    pieces: list[tuple[int, int, int, int, int, int, bool, int]] = []

    def visit(left: int, right: int, low: int, high: int, depth: int) -> None:
        # A side that was cut belongs to an earlier cut; a side of the whole grid does not.
        xs = slice(left + (left > 0), right + (right == shape[0]))
        ys = slice(low + (low > 0), high + (high == shape[1]))
        wide, tall = right - left, high - low
        is_leaf = (wide + 1) * (tall + 1) * per_node <= _LEAF_FREEDOMS or max(wide, tall) <= 3
        if not is_leaf and wide >= tall:
            cut = left + wide // 2
            visit(left, cut, low, high, depth + 1)
            visit(cut, right, low, high, depth + 1)
            xs = slice(cut, cut + 1)
        elif not is_leaf:
            cut = low + tall // 2
            visit(left, right, low, cut, depth + 1)
            visit(left, right, cut, high, depth + 1)
            ys = slice(cut, cut + 1)
        own, start = places[xs, ys], pieces[-1][1] if pieces else 0
        own[...] = np.arange(start, start + own.size).reshape(own.shape)
        pieces.append((start, start + own.size, left, right, low, high, is_leaf, depth))

    visit(0, shape[0], 0, shape[1], 0)
    fronts = []
    for start, end, left, right, low, high, is_leaf, depth in pieces:
        nodes = places[left : right + 1, low : high + 1]
        region = (slice(left, right), slice(low, high)) if is_leaf else None
        fronts.append(Front(start, end, np.sort(nodes[nodes >= end]), region, depth))
    return places, fronts


def memory_needed(shape: tuple[int, int], per_node: int) -> float:
    """An estimate of the bytes in use at the peak of a factorisation.

    It is 8 p² n (7.75 log₂ k + 10), for n nodes of p freedoms, with k nodes on the shorter side.
    """
    nodes, narrow = (shape[0] + 1) * (shape[1] + 1), min(shape) + 1
    return 8 * per_node**2 * nodes * (7.75 * math.log2(narrow) + 10)
