"""What the slab job reports from the plate model, which has no CFRP."""

import numpy as np

from xlbond.arrays import midpoints
from xlbond.fe.grid import Grid
from xlbond.framework.cells import Table, Value
from xlbond.framework.jobs.job import Outcome, padded
from xlbond.slab.job import plans
from xlbond.slab.job.inputs import MOST_CASES
from xlbond.slab.mesh import Mesh, grid_for
from xlbond.slab.peaks import Peak, peak_of, singular_points
from xlbond.slab.plate import FORCES, PlateModel

FREQUENCIES = 3
MOST_MESH_ERROR = 0.02
_MOST_ELEMENTS_TO_REFINE = 12_000
# Each peak's name, its field, and the sign that is sought (0 for either).
PEAKS = {
    "slab_max_deflection": ("deflection", 0, "w, mm"),
    "slab_max_moment_x": ("moment_x", 1, "Largest Mx"),
    "slab_min_moment_x": ("moment_x", -1, "Least Mx"),
    "slab_max_moment_y": ("moment_y", 1, "Largest My"),
    "slab_min_moment_y": ("moment_y", -1, "Least My"),
    "slab_max_moment_xy": ("moment_xy", 0, "Mxy"),
    "slab_max_shear_x": ("shear_x", 0, "Qx"),
    "slab_max_shear_y": ("shear_y", 0, "Qy"),
}
HEADLINE = (
    *PEAKS,
    "slab_mesh_error",
    "slab_reactions",
    *(f"slab_frequency_{n + 1}" for n in range(FREQUENCIES)),
)


def plate_outcome(mesh: Mesh, shown_number: int | None) -> tuple[Outcome, int]:
    """With the place of the load case that is drawn."""
    model, cases = PlateModel(mesh), mesh.floor.cases
    frequencies, shapes = model.modes(FREQUENCIES)
    fields = {"deflection": model.deflection} | model.forces
    peaks = {
        name: peak_of(mesh, fields[key], sign * fields[key] if sign else abs(fields[key]))
        for name, (key, sign, _) in PEAKS.items()
    }
    deflection = peaks["slab_max_deflection"]
    if deflection.singularity != "a point load":  # the others make only the forces singular
        peaks["slab_max_deflection"] = deflection._replace(singularity="")
    shown = [case.number for case in cases].index(shown_number or deflection.case)
    mesh_error = _mesh_error(mesh, deflection.value, float(frequencies[0]))
    loads, reactions = model.loads.sum(axis=0), model.reactions.sum(axis=0)
    values: dict[str, Value] = {name: peak.value for name, peak in peaks.items()}
    values |= {f"slab_max_{name}": abs(peaks[f"slab_max_{name}"].value) for name in FORCES[2:]}
    values |= {
        f"slab_frequency_{mode}": hertz for mode, hertz in enumerate(frequencies.tolist(), 1)
    }
    values |= {
        "slab_mesh_error": mesh_error,
        "slab_elements": float(mesh.active.sum()),
        "slab_drawn_case": float(cases[shown].number),
        "slab_total_load": float(loads[shown]),
        "slab_total_reaction": float(reactions[shown]),
        "slab_peak_note": _peak_note(mesh, peaks),
    }
    by_case: Table = [
        [
            float(case.number),
            float(loads[n]),
            float(reactions[n]),
            peak_of(mesh, w := model.deflection[:, [n]], abs(w)).value,
        ]
        for n, case in enumerate(cases)
    ]
    drawn = [field[:, shown] for field in (*fields.values(), model.reactions)]
    tables = {
        f"slab_map_{name}": plans.nodal_map(mesh, field[:, shown]) for name, field in fields.items()
    }
    tables |= {
        f"slab_map_mode_{n + 1}": plans.nodal_map(mesh, shape) for n, shape in enumerate(shapes.T)
    }
    tables |= {
        "slab_node_results": plans.columns(
            *(each[mesh.attached] for each in (*mesh.grid.points.T, *drawn))
        ),
        "slab_peaks": [
            [PEAKS[name][2], *peak[:3], float(peak.case), peak.singularity or "no"]
            for name, peak in peaks.items()
        ],
        "slab_balance": padded(by_case, MOST_CASES, 4),
        "slab_reactions": _reactions(model, shown),
    }
    coarse = "; refine the mesh" if mesh_error > MOST_MESH_ERROR else ""
    summary = [
        f"Largest deflection: {deflection.value:#.4g} mm (plate model, no CFRP)",
        f"First frequency: {frequencies[0]:#.4g} Hz",
        f"Mesh error in those two: {mesh_error:.2%}{coarse}",
        *(
            f"Case {case.number}: load {load / 1e3:.6g} kN, reactions {held / 1e3:.6g} kN"
            for case, load, held in zip(cases, loads, reactions, strict=True)
        ),
    ]
    return Outcome(values, tables, summary), shown


def _mesh_error(mesh: Mesh, deflection: float, frequency: float) -> float:
    """From a mesh twice as fine or, if that would be slow, half as fine.

    Errors fall with the square of the element's size, but only in proportion near a singularity.
    """
    grid, floor = mesh.grid, mesh.floor
    fall = 2 if singular_points(floor) else 4
    if len(grid.areas) <= _MOST_ELEMENTS_TO_REFINE:
        x, y = (np.union1d(lines, midpoints(lines)) for lines in (grid.x, grid.y))
        other, scale = Grid(x, y), fall / (fall - 1)
    else:
        other, scale = grid_for(floor, grid.shape[0] // 2, grid.shape[1] // 2), 1 / (fall - 1)
    model = PlateModel(Mesh(floor, other))
    largest = float(abs(model.deflection).max())
    changes = abs(deflection) / largest if largest else 1.0, frequency / float(model.modes(1)[0][0])
    return scale * max(abs(change - 1) for change in changes)


def _reactions(model: PlateModel, shown: int) -> Table:
    """Upward. A node that two supports hold is shared equally between them."""
    supports = model.mesh.supports
    shared = model.reactions / np.maximum(np.sum([*supports.values()], axis=0), 1)[:, None]
    totals = {name: shared[nodes].sum(axis=0).round(3) + 0.0 for name, nodes in supports.items()}
    return [
        [name, float(each[shown]), float(each.min()), float(each.max())]
        for name, each in totals.items()
    ]


def _peak_note(mesh: Mesh, peaks: dict[str, Peak]) -> str:
    singular = [
        PEAKS[name][2]
        for name, peak in peaks.items()
        if peak.singularity and PEAKS[name][0] in FORCES
    ]
    notes = []
    if singular:
        notes.append(
            f"These peaks are singular and grow with the mesh: {', '.join(singular)}. Design for "
            f"their mean over a width."
        )
    if peaks["slab_max_deflection"].singularity == "a point load":
        notes.append("So does the deflection under a point load; give it as a patch.")
    if "F" in mesh.floor.edges.letters or mesh.floor.openings:
        notes.append(
            "Shear and twist change within a thickness of a free edge, and depend on the mesh "
            "there."
        )
    return " ".join(notes) or "No peak is singular."
