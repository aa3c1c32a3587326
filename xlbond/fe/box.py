"""The textbook linear shape functions on a rectangle or a box.

`points` are [point, axis], in coordinates ξ that run from −1 to 1 across the element.
"""

from itertools import product

import numpy as np

from xlbond.arrays import Floats


def corners(dimension: int) -> Floats:
    """Corner coordinates in the order every element uses: the last axis varies fastest."""
    return np.array(list(product((-1.0, 1.0), repeat=dimension)))


def gauss_points(dimension: int) -> Floats:
    """The two-point rule along each axis. Every point has the same weight."""
    return corners(dimension) / np.sqrt(3.0)


def shape_values(points: Floats) -> Floats:
    """N[point, corner] = Π (1 + ξ ξc) / 2 over the axes, where ξc is the corner's own ±1."""
    values: Floats = _linear_factors(points).prod(axis=2)
    return values


def shape_gradients(points: Floats, size: Floats) -> Floats:
    """dN[point, axis, corner], per unit of real length in an element with sides `size`."""
    factors = _linear_factors(points)
    signs = corners(len(size))
    slopes = [
        np.delete(factors, axis, axis=2).prod(axis=2) * signs[:, axis] / side
        for axis, side in enumerate(size)
    ]
    return np.stack(slopes, axis=1)


def _linear_factors(points: Floats) -> Floats:
    return (1 + points[:, None, :] * corners(points.shape[1])) / 2
