"""Assumed-stress elements: the 18-term box and its 5-term plane-stress counterpart.

    k = Gᵀ H⁻¹ G        H = ∫ Pᵀ D⁻¹ P        G = ∫ Pᵀ B

P holds the assumed stress terms, D⁻¹ is the compliance, and B gives strains from the corners'
displacements. The terms hold pure bending exactly, so the box does not lock however thin it is.
The membrane keeps those of them that lie in its plane.

Source: Koizumi (2003), "CFRP を用いた中空スラブの最適補強に関する研究", section 4.2,
where P is eq. 14 and k is eqs. 21 to 23.

`size` holds an element's sides in mm, as [axis], or as [element, axis] for many at once.
Stiffnesses are in N/mm, with corners in the order of `box.corners`.
"""

import numpy as np

from xlbond.arrays import Floats
from xlbond.fe import box
from xlbond.fe.material import Material

# For each stress component, in the order of `Material.compliance`: its terms ("" is a constant).
_SOLID_TERMS = {
    "xx": ("", "y", "z", "yz"),
    "yy": ("", "z", "x", "zx"),
    "zz": ("", "x", "y", "xy"),
    "xy": ("", "z"),
    "yz": ("", "x"),
    "zx": ("", "y"),
}
_MEMBRANE_TERMS = {"xx": ("", "y"), "yy": ("", "x"), "xy": ("",)}


def solid_stiffness(size: Floats, material: Material) -> Floats:
    """The box's k, which is 24 × 24, for u, v and w at each corner."""
    return _stiffness(size, material.compliance, _SOLID_TERMS)


def membrane_stiffness(size: Floats, material: Material, thickness: float) -> Floats:
    """The plane-stress rectangle's k, which is 8 × 8, for u and v at each corner."""
    return thickness * _stiffness(size, material.plane_compliance, _MEMBRANE_TERMS)


def membrane_centre_strains(size: Floats) -> Floats:
    """εx, εy and γxy at the centre, per corner displacement."""
    by_axis = _strains_by_axis(np.zeros((1, 2)), _MEMBRANE_TERMS)[:, 0]
    return np.tensordot(1 / size, by_axis, 1)


def _stiffness(size: Floats, compliance: Floats, terms: dict[str, tuple[str, ...]]) -> Floats:
    """k = Gᵀ H⁻¹ G, by the two-point Gauss rule along each axis.

    B is linear in the reciprocals of the sides s, so a few matrices for a unit box serve every
    size. With V the volume or area, and Gᵢ the part of G that comes from slopes along axis i:

        k = Σᵢ Σⱼ V / (sᵢ sⱼ) · Gᵢᵀ H⁻¹ Gⱼ
    """
    points = box.gauss_points(size.shape[-1])
    stresses = _stresses(points, terms)
    flexibility = np.einsum("pia,ij,pjb->ab", stresses, compliance, stresses)
    leverage = np.einsum("pia,xpib->xab", stresses, _strains_by_axis(points, terms))
    parts = np.einsum("xca,ycb->xyab", leverage, np.linalg.solve(flexibility, leverage))
    parts = (parts + parts.transpose(1, 0, 3, 2)) / (2 * len(points))
    weights = size.prod(axis=-1)[..., None, None] / (size[..., :, None] * size[..., None, :])
    return np.tensordot(weights, parts, 2)


def _stresses(points: Floats, terms: dict[str, tuple[str, ...]]) -> Floats:
    """P[point, component, term]: each term is a product of coordinates, in one stress only."""
    unit = np.eye(len(terms))
    columns = [
        np.outer(points[:, _axes(term)].prod(axis=1), unit[component])
        for component, own_terms in enumerate(terms.values())
        for term in own_terms
    ]
    return np.stack(columns, axis=-1)


def _strains_by_axis(points: Floats, terms: dict[str, tuple[str, ...]]) -> Floats:
    """B[axis, point, component, freedom]: the part of B that comes from slopes along each axis."""
    dimension = points.shape[1]
    gradients = box.shape_gradients(points, np.ones(dimension))
    strains = np.zeros((dimension, len(points), len(terms), gradients.shape[2], dimension))
    for component, name in enumerate(terms):
        first, second = _axes(name)
        strains[second, :, component, :, first] = gradients[:, second]
        strains[first, :, component, :, second] = gradients[:, first]
    return strains.reshape(dimension, len(points), len(terms), -1)


def _axes(letters: str) -> list[int]:
    return ["xyz".index(letter) for letter in letters]
