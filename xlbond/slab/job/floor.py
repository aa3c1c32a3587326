"""From the slab job's inputs to the slab on its mesh."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from xlbond.errors import InputError, ValidityError
from xlbond.fe.dissection import memory_needed
from xlbond.fe.material import Material
from xlbond.framework.quantities.tables import Row, in_row
from xlbond.slab.construction import Construction
from xlbond.slab.floor import Box, Case, Floor, Load, Support
from xlbond.slab.hollow import Hollow
from xlbond.slab.job.inputs import MOST_CASES, ORTHOTROPIC
from xlbond.slab.mesh import Mesh, grid_for
from xlbond.slab.model import TONNES_PER_MM3, Slab
from xlbond.slab.stability import require_stable

MOST_BYTES = 4e9
_SHAPES = {1: "a line along x or y", 2: "opposite corners of a rectangle"}


def mesh_of(inputs: Mapping[str, Any], zones: Sequence[Box]) -> Mesh:
    openings = tuple(box_of(inputs, "slab_openings", row, 2) for row in inputs["slab_openings"])
    floor = Floor(
        inputs["slab_span_x"],
        inputs["slab_span_y"],
        _construction(inputs),
        inputs["slab_edges"],
        _cases(inputs, openings),
        openings,
        tuple(_supports(inputs, openings)),
    )
    grid = grid_for(floor, inputs["slab_mesh_x"], inputs["slab_mesh_y"], zones)
    _require_memory(grid.shape, len(floor.construction.layers))
    mesh = Mesh(floor, grid)
    require_stable(mesh)
    loads = mesh.top_loads + mesh.weight_loads
    is_loaded = abs(loads).sum(axis=0) > 1e-6 * abs(mesh.weight_loads).sum(axis=0) + 1e-12
    if not any(loaded and case.weight for loaded, case in zip(is_loaded, floor.cases, strict=True)):
        raise ValidityError(
            "slab_pressure",
            "leaves the slab with no load in any case that has a weight; give a pressure or "
            "other loads, or set slab_self_weight to TRUE",
        )
    return mesh


def box_of(inputs: Mapping[str, Any], table: str, row: Row, dimensions: int) -> Box:
    """A point comes from the columns x and y, and anything else from two ends in either order."""
    columns = [("x", "x"), ("y", "y")] if dimensions == 0 else [("x1", "x2"), ("y1", "y2")]
    for pair, side in zip(columns, ("slab_span_x", "slab_span_y"), strict=True):
        for column in pair:
            if row[column] > inputs[side]:
                raise ValidityError(
                    in_row(table, column, row.number),
                    f"is {row[column]:g} mm, outside the slab; give 0 to {inputs[side]:g} mm",
                )
    (x1, x2), (y1, y2) = (sorted(row[column] for column in pair) for pair in columns)
    box = Box(x1, y1, x2, y2)
    least = 1e-3 * min(inputs["slab_span_x"], inputs["slab_span_y"])
    if box.dimensions != dimensions or any(0 < size < least for size in (x2 - x1, y2 - y1)):
        raise ValidityError(
            in_row(table, "x2", row.number),
            f"with x1, y1 and y2 must give {_SHAPES[dimensions]}, at least {least:g} mm long",
        )
    return box


def _require_memory(shape: tuple[int, int], layers: int) -> None:
    if (needed := memory_needed(shape, 3 * (layers + 2))) > MOST_BYTES:
        raise ValidityError(
            "slab_mesh_x",
            f"gives {shape[0]} × {shape[1]} elements in {layers} layers, which would need "
            f"{needed / 1e9:.1f} GB, and the limit is {MOST_BYTES / 1e9:g} GB; use fewer elements",
        )


def _construction(inputs: Mapping[str, Any]) -> Construction:
    thickness, count, material = inputs["slab_thickness"], inputs["slab_layers"], _material(inputs)
    # Refuses proportions that are not a plate's.
    Slab(
        inputs["slab_span_x"], inputs["slab_span_y"], thickness, material, 0.0, inputs["slab_edges"]
    )
    if count % 2:
        raise ValidityError(
            "slab_layers", f"is {count}; give an even number, so that nodes lie at mid-depth"
        )
    mass = inputs["slab_density"] * TONNES_PER_MM3
    if not inputs["slab_void_diameter"]:
        return Construction.solid(material, thickness, mass, count).softened(
            inputs["slab_stiffness_factor"]
        )
    if inputs["slab_e_y"] is not None:
        raise InputError(
            "slab_void_diameter",
            "must be 0 when the orthotropic moduli are typed, or the voids would count twice",
        )
    if inputs["slab_void_spacing"] is None:
        raise InputError(
            "slab_void_spacing", "is blank; give the distance between the voids' centres"
        )
    voids = {
        name: inputs[f"slab_{name}"]
        for name in ("void_diameter", "void_spacing", "tube_t", "tube_e")
    }
    hollow = Hollow(thickness, material.e_x, material.nu, mass, **voids)
    by_cell, along_y = (
        inputs["slab_void_model"] == "unit cell",
        inputs["slab_void_direction"] == "y",
    )
    across = inputs["slab_span_x" if along_y else "slab_span_y"]
    if across < 3 * hollow.void_spacing:
        raise ValidityError(
            "slab_void_spacing",
            f"is {hollow.void_spacing:g} mm; the slab needs at least three voids to act as one "
            f"material",
        )
    built = hollow.by_unit_cell(count) if by_cell else hollow.by_equivalent_thickness(count)
    return (built.turned() if along_y else built).softened(inputs["slab_stiffness_factor"])


def _material(inputs: Mapping[str, Any]) -> Material:
    blank = [name for name in ORTHOTROPIC if inputs[name] is None]
    if len(blank) == len(ORTHOTROPIC):
        return Material.isotropic(inputs["slab_e"], inputs["slab_nu"])
    if blank:
        raise InputError(
            blank[0], "is blank; give all five orthotropic moduli, or none for an isotropic slab"
        )
    moduli = {name.removeprefix("slab_"): inputs[name] for name in ORTHOTROPIC}
    material = Material(e_x=inputs["slab_e"], nu=inputs["slab_nu"], **moduli)
    if not material.is_stable:
        raise ValidityError(
            "slab_nu",
            f"is {material.nu:g}, which no material can have with these three Young's moduli; "
            "check their units, or lower ν",
        )
    return material


def _require_slab_under(box: Box, openings: Sequence[Box], table: str, row: Row) -> None:
    if any(box.enters(opening) for opening in openings):
        raise ValidityError(
            f"{table} (row {row.number})",
            "lies in an opening; move it, or end it at the opening's edge",
        )


def _supports(inputs: Mapping[str, Any], openings: Sequence[Box]) -> Iterator[Support]:
    for row in inputs["slab_columns"]:
        x, y, *_ = centre = box_of(inputs, "slab_columns", row, 0)
        _require_slab_under(centre, openings, "slab_columns", row)
        half_x, half_y = (
            (row[own] or row[other] or 0) / 2
            for own, other in (("width_x", "width_y"), ("width_y", "width_x"))
        )
        box = Box(
            max(x - half_x, 0),
            max(y - half_y, 0),
            min(x + half_x, inputs["slab_span_x"]),
            min(y + half_y, inputs["slab_span_y"]),
        )
        lost = sum(
            math.prod(
                max(min(box.along(a)[1], each.along(a)[1]) - max(box[a], each[a]), 0)
                for a in (0, 1)
            )
            for each in openings
        )
        area = (box.x2 - box.x1) * (box.y2 - box.y1) - lost
        yield Support(
            f"Column {row.number}", box, row["stiffness"] and row["stiffness"] / (area or 1)
        )
    for row in inputs["slab_line_supports"]:
        box = box_of(inputs, "slab_line_supports", row, 1)
        _require_slab_under(box, openings, "slab_line_supports", row)
        yield Support(f"Line {row.number}", box, row["stiffness"], row["rotation"])


def _cases(inputs: Mapping[str, Any], openings: Sequence[Box]) -> tuple[Case, ...]:
    rows = inputs["slab_cases"] or [
        Row(1, {"case": 1, "weight": 1.0, "pressure": 1.0, "self_weight": None})
    ]
    numbers = [row["case"] for row in rows]
    if len(set(numbers)) < len(numbers) or len(numbers) > MOST_CASES:
        raise ValidityError(
            "slab_cases", f"must list each case once, and at most {MOST_CASES} of them"
        )
    listed = f"give one of those in slab_cases ({', '.join(map(str, numbers))}), or leave it blank"
    if inputs["slab_shown_case"] not in (None, *numbers):
        raise ValidityError("slab_shown_case", f"is {inputs['slab_shown_case']}; {listed}")
    loads: list[tuple[int | None, Load]] = []
    for dimensions, table in enumerate(("slab_point_loads", "slab_line_loads", "slab_patch_loads")):
        for row in inputs[table]:
            if row["case"] not in (None, *numbers):
                raise ValidityError(
                    in_row(table, "case", row.number), f"is {row['case']}; {listed}"
                )
            box = box_of(inputs, table, row, dimensions)
            _require_slab_under(box, openings, table, row)
            loads.append((row["case"], Load(box, row["load"])))

    def case(row: Row) -> Case:
        if row["self_weight"] and not inputs["slab_self_weight"]:
            raise InputError(
                in_row("slab_cases", "self_weight", row.number),
                "has no effect while slab_self_weight is FALSE; set that to TRUE",
            )
        factor = (
            float(inputs["slab_self_weight"]) if row["self_weight"] is None else row["self_weight"]
        )
        own = tuple(load for number, load in loads if number in (None, row["case"]))
        return Case(
            row["case"], row["weight"], row["pressure"] * inputs["slab_pressure"], factor, own
        )

    return tuple(map(case, rows))
