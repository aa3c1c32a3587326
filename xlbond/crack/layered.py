"""F in K = F σ √(π a) for a patched crack, by finite elements and virtual crack closure.

A quarter of the plan and half of the thickness are modelled: x runs from the centre line along the
crack, and y from the crack along the load. The steel and each patch are membranes, joined by shear
springs at their nodes. Units are N, mm and MPa, a is the half-length, and σ is 1 MPa.

K comes from the energy release rate G as in Nakamura and others (2010, eq. 1), who model a gusset
joint in three dimensions. This plane model is xlbond's own, and has no gusset and no bending.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from xlbond.arrays import Floats, Indices, Mask
from xlbond.crack.repair import Patch, Repair
from xlbond.fe import lines
from xlbond.fe.assembly import assemble, freedoms_of
from xlbond.fe.assumed_stress import membrane_centre_strains, membrane_stiffness
from xlbond.fe.grid import Grid

_TIP_ELEMENTS = 100  # in the half-length, or in the ligament if that is shorter
_GROWTH = 0.2  # of an element's size, per distance from the tip or from the edge of a bond
_EDGE_ELEMENTS = 8  # in the length over which the adhesive's shear decays


class CrackResult(NamedTuple):
    """F, the adhesive's greatest shear, and the greatest stress along the load in any patch.

    Stresses are per unit of stress on the gross section.
    """

    factor: float
    adhesive_shear: float
    patch_stress: float


class _Layer(NamedTuple):
    """One patch on the steel's grid, where it has nodes of its own."""

    patch: Patch
    elements: Mask
    nodes: Indices  # the steel's nodes under it
    numbers: Indices  # its own number for each of the steel's nodes
    bonded_areas: Floats  # at `nodes`


def analyse(repair: Repair, half_length: float, fineness: float = 1.0) -> CrackResult:
    """Solves the plate for one crack length. `fineness` divides the size of every element.

    With P the force that holds the tip closed, v half the opening one element Δa behind it, and t
    the steel's thickness:

        G = P v / (Δa t/2)        K = √(G E)        F = K / (σ √(π a))
    """
    grid = _mesh(repair, half_length, fineness)
    layers, node_count = _layers(repair, grid, half_length)
    stiffness = _stiffness(repair, grid, layers, 2 * node_count)
    under = np.concatenate([np.arange(grid.node_count), *(layer.nodes for layer in layers)])
    x, y = grid.points[under].T
    is_patch = np.arange(node_count) >= grid.node_count
    free = ~np.column_stack([x == 0, (y == 0) & (is_patch | (x >= half_length))]).ravel()
    loads = np.zeros((node_count, 2))
    for corners in (grid.nodes[:-1, -1], grid.nodes[1:, -1]):
        loads[corners, 1] += np.diff(grid.x) * repair.thickness / 4
    options = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
    factors = splu(stiffness[free][:, free].tocsc(), permc_spec="MMD_AT_PLUS_A", **options)
    moved = np.zeros(2 * node_count)
    moved[free] = factors.solve(loads.ravel()[free])

    tip = int(np.searchsorted(grid.x, half_length))
    closing_force = -(stiffness @ moved)[2 * grid.nodes[tip, 0] + 1]
    half_opening = moved[2 * grid.nodes[tip - 1, 0] + 1]
    new_surface = (grid.x[tip] - grid.x[tip - 1]) * repair.thickness / 2
    released = max(closing_force * half_opening / new_surface, 0.0)
    peaks = [_peaks(repair, grid, layer, moved.reshape(-1, 2)) for layer in layers]
    shear, stress = np.max(peaks or [(0.0, 0.0)], axis=0).tolist()
    return CrackResult(
        math.sqrt(released * repair.steel.e_x / (math.pi * half_length)), shear, stress
    )


def _mesh(repair: Repair, a: float, fineness: float) -> Grid:
    """A grid that is finest at the tip and at the edges of each bond.

    At those edges the adhesive's shear decays over the length √(slip per shear / stretchiness).
    """
    half_width, debond = repair.width / 2, repair.debond
    tip_size = min(a, half_width - a) / _TIP_ELEMENTS / fineness
    decay_lengths = [
        math.sqrt(repair.slip_per_shear(patch) / _stretchiness(repair, patch))
        for patch in repair.patches
    ]
    edge_size = min(decay_lengths, default=math.inf) / _EDGE_ELEMENTS / fineness
    tip_size = min(tip_size, edge_size / 4)
    edges_x = [edge for patch in repair.patches for edge in (patch.inner, patch.outer)]
    edges_y = [patch.length / 2 for patch in repair.patches]
    if debond:
        edges_x.append(min(debond.half_width or a, half_width))
        edges_y.append(min(debond.half_length, max(edges_y, default=0.0)))

    def along(end: float, tip: float, fixed: list[float], edges: list[float]) -> Floats:
        def size_at(at: Floats) -> Floats:
            sizes = [tip_size + _GROWTH / fineness * abs(at - tip)]
            sizes += [edge_size + _GROWTH / fineness * abs(at - edge) for edge in edges]
            return np.min(sizes, axis=0)

        # Closure needs one equal element on each side of the tip, so no edge may split those.
        clear = [edge for edge in edges if abs(edge - tip) > tip_size]
        return lines.graded(lines.spaced(clear, [0.0, end, *fixed], tip_size / 2), size_at)

    return Grid(
        along(half_width, a, [a - tip_size, a, a + tip_size], edges_x),
        along(max(edges_y, default=0.0) + 1.5 * repair.width, 0.0, [tip_size], edges_y),
    )


def _stretchiness(repair: Repair, patch: Patch) -> float:
    """2 / (Es ts) + 1 / (Ep tp): the mismatch of strain per N/mm passed from steel to patch."""
    return 2 / (repair.steel.e_y * repair.thickness) + 1 / (patch.material.e_y * patch.thickness)


def _layers(repair: Repair, grid: Grid, half_length: float) -> tuple[list[_Layer], int]:
    """Each patch that is still bonded somewhere, and the number of nodes in the whole model."""
    x, y = grid.centres.T
    bonded_areas = grid.areas.copy()
    if debond := repair.debond:
        bonded_areas[(x < (debond.half_width or half_length)) & (y < debond.half_length)] = 0
    layers, count = [], grid.node_count
    for patch in repair.patches:
        covered = (patch.inner < x) & (x < patch.outer) & (y < patch.length / 2)
        corners = grid.elements[covered].ravel()
        nodes = np.unique(corners)
        numbers = np.zeros(grid.node_count, dtype=int)
        numbers[nodes] = count + np.arange(len(nodes))
        areas = np.bincount(corners, np.repeat(bonded_areas[covered] / 4, 4), grid.node_count)
        if areas.any():  # one that has come right off carries nothing
            layers.append(_Layer(patch, covered, nodes, numbers, areas[nodes].astype(float)))
            count += len(nodes)
    return layers, count


def _stiffness(repair: Repair, grid: Grid, layers: list[_Layer], size: int) -> sparse.csr_array:
    """The membranes, joined in x and y by springs of stiffness bonded area / slip per shear."""
    steel = membrane_stiffness(grid.sizes, repair.steel, repair.thickness / 2)
    total = assemble(steel, freedoms_of(grid.elements, 2), size)
    spring = np.kron([[1.0, -1.0], [-1.0, 1.0]], np.eye(2))
    for patch, covered, nodes, numbers, areas in layers:
        matrices = membrane_stiffness(grid.sizes[covered], patch.material, patch.thickness)
        total += assemble(matrices, freedoms_of(numbers[grid.elements[covered]], 2), size)
        springs = areas[:, None, None] / repair.slip_per_shear(patch) * spring
        total += assemble(springs, freedoms_of(np.column_stack([nodes, numbers[nodes]]), 2), size)
    return total


def _peaks(repair: Repair, grid: Grid, layer: _Layer, moved: Floats) -> tuple[float, float]:
    """One patch's greatest shear, |slip| / slip per shear, and its greatest σy at any centre."""
    patch, covered, nodes, numbers, areas = layer
    slips = np.linalg.norm(moved[numbers[nodes]] - moved[nodes], axis=1)[areas > 0]
    corners = moved[numbers[grid.elements[covered]]].reshape(-1, 8)
    strains = np.einsum("esa,ea->se", membrane_centre_strains(grid.sizes[covered]), corners)
    along_load = np.linalg.solve(patch.material.plane_compliance, strains)[1]
    return slips.max() / repair.slip_per_shear(patch), along_load.max()
