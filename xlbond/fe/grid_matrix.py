"""A stiffness or mass on a grid, kept element by element and never assembled."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg.blas import dgemm

from xlbond.arrays import Floats, Indices
from xlbond.fe.grid import Grid


@dataclass(frozen=True, eq=False)
class GridMatrix:
    """A sum of terms, such as one for the concrete and one for each CFRP material.

    Each term is a table [kind, row, column] and a weight for each element. An element's matrix is Σ
    weight × table[its kind] over the terms, so a weight of 0 leaves it out.
    """

    grid: Grid
    terms: Sequence[tuple[Floats, Floats]]

    def of(self, elements: Indices) -> Floats:
        """The matrices [element, row, column] of these elements."""
        kinds = self.grid.kinds[1][elements]
        total = None
        for table, weights in self.terms:
            part, shares = table[kinds], weights[elements]
            if not (shares == 1).all():
                part *= shares[:, None, None]
            total = part if total is None else np.add(total, part, out=total)
        assert total is not None
        return total

    def times(self, values: Floats) -> Floats:
        """The product K u, where both it and the `values` u are [node, freedom, column]."""
        at_corners = values[self.grid.elements]
        forces = sum(
            weights[:, None, None] * by_element(self.grid, table, at_corners)
            for table, weights in self.terms
        )
        return self.grid.scatter(np.reshape(forces, at_corners.shape))


def by_element(grid: Grid, table: Floats, at_corners: Floats) -> Floats:
    """Each element's matrix times its values [corner, freedom, column]: [element, row, column]."""
    count, columns = len(at_corners), at_corners.shape[-1]
    vectors = at_corners.reshape(count, -1, columns).transpose(0, 2, 1)
    result = np.empty((count, columns, table.shape[1]))
    for matrix, elements in zip(table, grid.elements_by_kind, strict=True):
        rows = vectors[elements].reshape(-1, table.shape[2])
        # scipy's BLAS, as in the solver: numpy's has threads of its own that would compete.
        result[elements] = dgemm(1.0, matrix, rows.T).T.reshape(-1, columns, table.shape[1])
    return result.transpose(0, 2, 1)
