"""The four-node Mindlin plate rectangle, with freedoms w, βx and βy at each corner.

z and w point down and a fibre moves by u = −z βx, v = −z βy, so sagging is positive. `size` holds
the two sides in mm. Moments are in N·mm/mm, and shear forces in N/mm.

Integration is selective: 2 × 2 for bending, and each shear strain sampled midway along its own
direction. One shear point for both would leave spurious modes, which free edges set loose.

Source: Koizumi (2003), "CFRP を用いた中空スラブの最適補強に関する研究", sections 2.1 and 2.2,
whose rotations are θx = βy and θy = −βx.
"""

from dataclasses import dataclass

import numpy as np

from xlbond.arrays import Floats
from xlbond.fe import box
from xlbond.fe.material import Material

FREEDOMS = 3
SHEAR_FACTOR = 5 / 6


@dataclass(frozen=True, eq=False)
class PlateSection:
    """A plate's properties per unit width, in N, mm and tonnes."""

    thickness: float
    bending: Floats  # Mx, My, Mxy per curvature
    shear: Floats  # Qx, Qy per shear strain
    inertia: Floats  # for w, βx, βy

    @classmethod
    def solid(cls, material: Material, thickness: float, mass_per_volume: float) -> "PlateSection":
        """The section of one material throughout its thickness t, with ρ in t/mm³.

        Bending is t³/12 times the plane-stress stiffness, and shear is 5/6 G t. The inertia is ρ t
        for w, and ρ t³/12 for each rotation.
        """
        second_moment = thickness**3 / 12
        return cls(
            thickness,
            second_moment * material.plane_stiffness,
            SHEAR_FACTOR * thickness * np.array([material.g_xz, material.g_yz]),
            mass_per_volume * np.array([thickness, second_moment, second_moment]),
        )


def stiffness(size: Floats, section: PlateSection) -> Floats:
    """The 12 × 12 stiffness k = ∫ Bᵀ D B dA, of bending and shear together (Koizumi, eq. 3)."""
    points = box.gauss_points(2)
    strains = _strains(points, size)
    matrix: Floats = np.einsum("pia,ij,pjb->ab", strains, _rigidity(section), strains)
    return matrix * size.prod() / len(points)


def mass(size: Floats, section: PlateSection) -> Floats:
    """The consistent mass ∫ Nᵀ N dA times each freedom's inertia, 12 × 12 (Koizumi, eq. 5)."""
    values = box.shape_values(box.gauss_points(2))
    return np.kron(values.T @ values * size.prod() / len(values), np.diag(section.inertia))


def centre_forces(size: Floats, section: PlateSection) -> Floats:
    """D B at the centre: Mx, My, Mxy, Qx and Qy per corner displacement (Koizumi, section 2.1)."""
    forces: Floats = _rigidity(section) @ _strains(np.zeros((1, 2)), size)[0]
    return forces


def _rigidity(section: PlateSection) -> Floats:
    """D, which gives Mx, My, Mxy, Qx and Qy from the five strains."""
    matrix = np.zeros((5, 5))
    matrix[:3, :3] = section.bending
    matrix[3:, 3:] = np.diag(section.shear)
    return matrix


def _strains(points: Floats, size: Floats) -> Floats:
    """B[point, strain, freedom] for these five strains:

    κx = −∂βx/∂x        κy = −∂βy/∂y        2κxy = −∂βx/∂y − ∂βy/∂x
    γxz = ∂w/∂x − βx    γyz = ∂w/∂y − βy
    """
    gradients = box.shape_gradients(points, size)
    strains = np.zeros((len(points), 5, 4, FREEDOMS))
    for axis in (0, 1):
        rotation = 1 + axis
        strains[:, axis, :, rotation] = -gradients[:, axis]
        strains[:, 2, :, rotation] = -gradients[:, 1 - axis]
        midway = points.copy()
        midway[:, axis] = 0
        strains[:, 3 + axis, :, 0] = gradients[:, axis]
        strains[:, 3 + axis, :, rotation] = -box.shape_values(midway)
    return strains.reshape(len(points), 5, -1)
