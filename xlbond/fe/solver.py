"""A small supported structure, solved by a banded Cholesky factorisation."""

import numpy as np
from scipy import linalg, sparse

from xlbond.arrays import Floats, Mask
from xlbond.errors import SingularStiffness
from xlbond.fe.vibration import lowest_modes


class Structure:
    """K u = f with the `fixed` freedoms held at zero. Vectors hold every freedom."""

    def __init__(self, stiffness: sparse.csr_array, fixed: Mask) -> None:
        self._fixed = fixed
        free = self._free = np.flatnonzero(~fixed)
        lower = sparse.tril(stiffness[free][:, free], format="coo")
        offsets = lower.row - lower.col
        band = np.zeros((offsets.max() + 1, len(free)), order="F")
        band[offsets, lower.col] = lower.data
        try:
            self._factor = linalg.cholesky_banded(
                band, lower=True, overwrite_ab=True, check_finite=False
            )
        except linalg.LinAlgError as error:
            raise SingularStiffness from error

    def solve(self, loads: Floats) -> Floats:
        """The displacements u = K⁻¹ f, with zeros at the fixed freedoms."""
        moved = np.zeros(len(loads))
        moved[self._free] = linalg.cho_solve_banded(
            (self._factor, True), loads[self._free], check_finite=False
        )
        return moved

    def frequencies(self, mass: sparse.csr_array, count: int) -> Floats:
        """The lowest `count` natural frequencies with this mass, in cycles per unit time."""
        return lowest_modes(self.solve, mass.dot, self._fixed, count)[0]
