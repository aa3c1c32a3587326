"""From element matrices to one sparse matrix, by the textbook direct stiffness method."""

import numpy as np
from scipy import sparse

from xlbond.arrays import Floats, Indices


def freedoms_of(elements: Indices, per_node: int) -> Indices:
    """Freedom numbers [element, corner × freedom] when each node's freedoms are consecutive."""
    return (elements[:, :, None] * per_node + np.arange(per_node)).reshape(len(elements), -1)


def assemble(matrices: Floats, freedoms: Indices, size: int) -> sparse.csr_array:
    """Adds each matrix [element, row, column] into one matrix, at its element's `freedoms`."""
    numbers = freedoms.astype(np.int32)
    width = numbers.shape[1]
    rows = np.repeat(numbers, width, axis=1).ravel()
    columns = np.tile(numbers, width).ravel()
    return sparse.coo_array((matrices.ravel(), (rows, columns)), shape=(size, size)).tocsr()
