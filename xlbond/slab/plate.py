"""The slab as a mesh of four-node Mindlin plate elements (Koizumi 2003, sections 2.1 and 2.2).

Fields are [node, case], in mm, N, N·mm/mm and N/mm. Loads and deflections are positive downward,
reactions upward, and moments when they sag.
"""

from functools import cached_property

import numpy as np

from xlbond.arrays import Floats
from xlbond.fe import mindlin, recovery
from xlbond.fe.frontal import GridStructure
from xlbond.fe.grid_matrix import GridMatrix, by_element
from xlbond.slab.mesh import Mesh

FORCES = ("moment_x", "moment_y", "moment_xy", "shear_x", "shear_y")


class PlateModel:
    """The bare slab, whose `deflection` and `reactions` are found on construction."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        grid, section = mesh.grid, mesh.floor.construction.section
        self._section, self._present = section, mesh.active.astype(float)
        table = grid.per_kind(lambda size: mindlin.stiffness(size, section))
        self._structure = GridStructure(
            GridMatrix(grid, [(table, self._present)]),
            mesh.held | ~mesh.attached[:, None],
            mesh.springs_on(np.eye(mindlin.FREEDOMS)),
        )
        loads = np.zeros((grid.node_count, mindlin.FREEDOMS, len(mesh.floor.cases)))
        self.loads = loads[:, 0] = mesh.top_loads + mesh.weight_loads
        self._moved = self._structure.solve(loads)
        self.deflection: Floats = self._moved[:, 0]
        self.reactions: Floats = -self._structure.support_forces(self._moved, loads)[:, 0]  # upward
        mesh.require_balance(self.reactions)

    @cached_property
    def forces(self) -> dict[str, Floats]:
        """The moments and shear forces named in `FORCES`, carried from the centres to the nodes."""
        mesh, grid = self.mesh, self.mesh.grid
        table = grid.per_kind(lambda size: mindlin.centre_forces(size, self._section))
        at_centres = by_element(grid, table, self._moved[grid.elements])
        fields = [
            recovery.to_nodes(grid, at_centres[:, n], mesh.active, mesh.creased)
            for n in range(len(FORCES))
        ]
        self._clear_edge_moments(*fields[:2])
        return dict(zip(FORCES, fields, strict=True))

    def modes(self, count: int) -> tuple[Floats, Floats]:
        """The lowest frequencies in Hz, and their deflections [node, mode] with a peak of 1."""
        from xlbond.fe.vibration import lowest_modes  # slow to load, and statics does without

        grid, fixed = self.mesh.grid, self._structure.fixed
        mass = GridMatrix(
            grid, [(grid.per_kind(lambda size: mindlin.mass(size, self._section)), self._present)]
        )
        frequencies, shapes = lowest_modes(
            lambda flat: self._structure.solve(flat.reshape(*fixed.shape, 1)).ravel(),
            lambda flat: mass.times(flat.reshape(*fixed.shape, 1)).ravel(),
            fixed.ravel(),
            count,
        )
        deflections = shapes[:: mindlin.FREEDOMS]
        return frequencies, deflections / largest(deflections)

    def _clear_edge_moments(self, *moments: Floats) -> None:
        """Recovery leaves a trace where a moment is known to be zero, which would read as hogging.

        That is across any edge that is free to turn, and along a simple one too.
        """
        mesh = self.mesh
        around = np.pad(mesh.active.reshape(mesh.grid.shape), 1)
        for axis, moment in enumerate(moments):
            cells = np.moveaxis(around, axis, 0)
            beside = cells[:, 1:] | cells[:, :-1]
            on_edge = np.moveaxis(beside[1:] != beside[:-1], 0, axis).ravel()
            moment[on_edge & ~mesh.held[:, 1 + axis] & (mesh.springs[:, 1 + axis] == 0)] = 0
        for axis, end in np.ndindex(2, 2):
            if mesh.floor.edges.ends(axis)[end] == "S":
                nodes = np.moveaxis(mesh.grid.nodes, axis, 0)[-end]
                moments[1 - axis][nodes[mesh.springs[nodes, 1 + axis] == 0]] = 0


def largest(field: Floats) -> Floats:
    """The value of largest size in each column, with its sign. Of equals, the first."""
    sizes = abs(field)
    rows = (sizes >= sizes.max(axis=0) * (1 - 1e-9)).argmax(axis=0)
    return field[rows, np.arange(field.shape[1])]
