"""The stiffness of a slab with circular voids, from finite elements on one void's section.

a runs along the voids and c across them. Symmetry leaves a quarter of the cell: c from the void's
centre to the middle of the web, and z from mid-depth to the face. Membrane, bending and twisting
stiffness come from imposing each strain and letting the cell relax periodically. Shear stiffness
comes from the cell's response to the gradient of its bending stresses, which for a solid slab gives
5/6 G h.

The derivation is xlbond's own. Lengths are in mm, and moduli in MPa.
"""

from typing import Any, NamedTuple

import numpy as np
import skfem
from skfem.helpers import ddot, div, dot, grad, sym_grad

from xlbond.arrays import Floats

STEEL_NU = 0.3
_AROUND, _OUTWARD = 16, 8  # elements along each half of the quarter circle, and from it to the face


class CellStiffness(NamedTuple):
    """Stiffnesses per unit width: `bending` in N·mm, and the other two in N/mm.

    The two matrices are in the order along, across, in-plane shear. `shear` is along, then across.
    """

    membrane: Floats
    bending: Floats
    shear: Floats


def homogenise(
    thickness: float,
    modulus: float,
    nu: float,
    diameter: float,
    spacing: float,
    tube_t: float,
    tube_e: float,
) -> CellStiffness:
    """The stiffness of the uniform plate that behaves like the hollow slab.

    It is solved for unit depth h and modulus E. Then membrane and shear are scaled by E h, and
    bending by E h³. Each shear stiffness is S = D² / W: a unit gradient of curvature needs the
    shear force D, and W is the work fᵀ u of the stress gradient that goes with it.
    """
    radius, half_width = diameter / thickness / 2, spacing / thickness / 2
    mesh, in_tube = _quarter(radius, half_width, tube_t / thickness)
    plane = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementQuad2()))
    warp = plane.with_element(skfem.ElementQuad2())
    young, poisson = (
        np.where(in_tube, *pair)[:, None] for pair in ((tube_e / modulus, 1.0), (STEEL_NU, nu))
    )
    mu = young / (2 * (1 + poisson))
    lam = 2 * mu * poisson / (1 - 2 * poisson)
    plane_matrix = skfem.BilinearForm(
        lambda u, v, _: 2 * mu * ddot(sym_grad(u), sym_grad(v)) + lam * div(u) * div(v)
    ).assemble(plane)
    warp_matrix = skfem.BilinearForm(lambda u, v, _: mu * dot(grad(u), grad(v))).assemble(warp)
    depth = np.asarray(plane.global_coordinates())[1]

    def mean(field: Floats) -> float:
        """∫ field dz through the whole depth, averaged across the cell."""
        return float((field * plane.dx).sum() * 2 / half_width)

    def solved(basis: Any, matrix: Any, load: Any, held: Any) -> tuple[Any, float]:
        """The displacements under a load, and its work fᵀ u per unit width of slab."""
        forces = skfem.LinearForm(load).assemble(basis)
        moved = skfem.solve(*skfem.condense(matrix, forces, D=np.flatnonzero(held)))
        return basis.interpolate(moved), float(forces @ moved * 2 / half_width)

    def on_edges(basis: Any) -> tuple[Any, Any]:
        c, z = basis.doflocs
        return (c < 1e-9) | (c > half_width - 1e-9), z < 1e-9

    (sides, middle), (warp_sides, warp_middle) = on_edges(plane), on_edges(warp)
    is_w = np.isin(np.arange(plane.N), plane.split_indices()[1])
    one_w = np.arange(plane.N) == np.flatnonzero(is_w)[0]

    def stretched(along: Floats, across: Floats, held: Any) -> tuple[Floats, Floats, Floats]:
        """σ_aa, σ_cc and σ_cz once the section has relaxed under these imposed strains."""
        imposed = along + across
        moved, _ = solved(
            plane,
            plane_matrix,
            lambda v, _: -lam * imposed * div(v) - 2 * mu * across * grad(v)[0, 0],
            held,
        )
        strain, pressure = sym_grad(moved), lam * (imposed + div(moved))
        return (
            pressure + 2 * mu * along,
            pressure + 2 * mu * (across + strain[0, 0]),
            2 * mu * strain[0, 1],
        )

    def stiffness(shape: Floats, held: Any, warp_held: Any) -> tuple[Floats, Any]:
        """The 3 × 3 stiffness and its stresses, for strains that vary as `shape`: 1 or z."""
        stresses = stretched(shape, 0 * shape, held), stretched(0 * shape, shape, held)
        matrix = np.zeros((3, 3))
        matrix[:2, :2] = [[mean(shape * stress) for stress in case[:2]] for case in stresses]
        relief = solved(warp, warp_matrix, lambda v, _: mu * shape * grad(v)[0], warp_held)[1]
        matrix[2, 2] = mean(mu * shape**2) - relief
        return (matrix + matrix.T) / 2, stresses

    membrane, _ = stiffness(np.ones_like(depth), (sides & ~is_w) | (middle & is_w), warp_sides)
    bending, (along, across) = stiffness(
        depth, ((sides | middle) & ~is_w) | one_w, warp_sides | warp_middle
    )
    compliances = (
        solved(warp, warp_matrix, lambda v, _: along[0] * v, warp_middle)[1],
        solved(
            plane,
            plane_matrix,
            lambda v, _: across[1] * v[0] + across[2] * v[1],
            (sides & is_w) | (middle & ~is_w),
        )[1],
    )
    shear = np.diag(bending)[:2] ** 2 / compliances
    return CellStiffness(
        modulus * thickness * membrane,
        modulus * thickness**3 * bending,
        modulus * thickness * shear,
    )


def _quarter(radius: float, half_width: float, tube: float) -> tuple[Any, Any]:
    """Rays from the void to the web's middle and to the face, with curved sides on the void."""
    shares = np.linspace(0, 1, 2 * _AROUND + 1)
    corner = np.arctan2(0.5, half_width)
    angles = np.concatenate([corner * shares, corner + (np.pi / 2 - corner) * shares[1:]])
    rays = np.array([np.cos(angles), np.sin(angles)])
    reach = 1 / np.maximum(rays[0] / half_width, rays[1] / 0.5)
    radii = radius * (reach[:, None] / radius) ** np.linspace(0, 1, 2 * _OUTWARD + 1)
    if tube:
        radii = np.hstack([np.tile([radius - tube, radius - tube / 2], (len(angles), 1)), radii])
    # Numbered on a plain lattice first, with the middles of sides at odd places, and then bent.
    lattice = skfem.MeshQuad2.from_mesh(
        skfem.MeshQuad1.init_tensor(*(np.arange(0.0, n, 2) for n in radii.shape))
    )
    ray, ring = np.rint(lattice.doflocs).astype(int)
    points = np.ascontiguousarray(rays[:, ray] * radii[ray, ring])
    return skfem.MeshQuad2(points, lattice.t), (ring[lattice.t].min(axis=0) == 0) & (tube > 0)
