"""The crack job's inputs, and the repair and crack lengths that they describe."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Annotated

import numpy as np

from xlbond.arrays import Floats
from xlbond.crack import quantities as q
from xlbond.crack.kinds import ShapeKind
from xlbond.crack.repair import Debond, Patch, Repair
from xlbond.crack.shape import REPAIRS, gusset_factor
from xlbond.errors import InputError, ValidityError
from xlbond.fe import lines
from xlbond.fe.material import Material
from xlbond.framework.cells import Table
from xlbond.framework.quantities.kinds import Number
from xlbond.framework.quantities.materials import ADHESIVE_E, ADHESIVE_T
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.tables import Row, in_row

MOST_LENGTHS, MOST_PATCHES = 24, 8
_LONGEST_CRACK = 0.9  # of the width
_LENGTHS = Quantity(
    "Crack lengths to analyse",
    "",
    Number(at_least=4, at_most=MOST_LENGTHS, whole=True),
    "Patch edges are added",
)


@dataclass(frozen=True)
class CrackInputs:
    crack_width: Annotated[float, q.WIDTH]
    crack_thickness: Annotated[float, q.THICKNESS]
    crack_steel_e: Annotated[float, q.STEEL_E]
    crack_steel_nu: Annotated[float, q.STEEL_NU]
    crack_a_initial: Annotated[float, q.A_INITIAL]
    crack_a_final: Annotated[float, q.A_FINAL]
    crack_detail: Annotated[str | float, q.DETAIL]
    crack_faces: Annotated[int, q.FACES]
    crack_adhesive_e: Annotated[float, ADHESIVE_E]
    crack_adhesive_nu: Annotated[float, q.ADHESIVE_NU]
    crack_adhesive_t: Annotated[float, ADHESIVE_T]
    crack_debond_half_length: Annotated[float, q.DEBOND_HALF_LENGTH]
    crack_debond_half_width: Annotated[float | None, q.DEBOND_HALF_WIDTH]
    crack_lengths: Annotated[int, _LENGTHS]
    crack_patches: Annotated[Sequence[Row[q.PatchRow]], q.PATCHES]
    crack_detail_table: Annotated[Sequence[Row[q.DetailRow]], q.DETAIL_TABLE]


def repair_of(inputs: CrackInputs) -> Repair:
    if inputs.crack_faces == 1:
        raise ValidityError(
            "crack_faces",
            "is 1, but a patch on one face bends the plate, which raises K and which this model "
            "does not see; patch both faces, or use a three-dimensional analysis",
        )
    width, rows = inputs.crack_width, inputs.crack_patches
    if len(rows) > MOST_PATCHES:
        raise ValidityError("crack_patches", f"has {len(rows)} rows; give at most {MOST_PATCHES}")
    for (earlier, first), (later, second) in combinations(rows, 2):
        if max(first.inner, second.inner) < min(first.outer, second.outer):
            raise ValidityError(
                in_row("crack_patches", "inner", later),
                f"makes it overlap row {earlier}; put patches side by side, and give a stack "
                "as one row with more plies",
            )
    reach, across = inputs.crack_debond_half_length, inputs.crack_debond_half_width
    if across and not reach:
        raise InputError(
            "crack_debond_half_length", "is blank or 0, but the zone has a width; give both"
        )
    return Repair(
        width=width,
        thickness=inputs.crack_thickness,
        steel=Material.isotropic(inputs.crack_steel_e, inputs.crack_steel_nu),
        adhesive_g=Material.isotropic(inputs.crack_adhesive_e, inputs.crack_adhesive_nu).g_xy,
        adhesive_t=inputs.crack_adhesive_t,
        patches=tuple(_patch(number, row, width) for number, row in rows),
        debond=Debond(reach, across) if reach else None,
    )


def half_lengths(inputs: CrackInputs, repair: Repair) -> Floats:
    """Evenly spaced, and also at each patch's edge, where F has a kink."""
    first, last = inputs.crack_a_initial, inputs.crack_a_final
    if first < repair.thickness / 2:
        raise ValidityError(
            "crack_a_initial",
            f"is {first:g} mm; the model is of a through crack, so give at least half the "
            "thickness",
        )
    if not 1.01 * first <= last <= _LONGEST_CRACK * repair.width / 2:
        raise ValidityError(
            "crack_a_final",
            f"is {last:g} mm; give more than the half-length at repair, and at most "
            f"{_LONGEST_CRACK * repair.width / 2:g} mm ({_LONGEST_CRACK:.0%} of half the width)",
        )
    edges = [
        at for patch in repair.patches for at in (patch.inner, patch.outer) if first < at < last
    ]
    even = np.linspace(first, last, inputs.crack_lengths).tolist()
    return np.array(lines.spaced(edges, even, (last - first) / 1000))


def detail_factors(inputs: CrackInputs, lengths: Floats) -> Floats:
    """The weld detail's factor on K at each half-length."""
    detail, rows = inputs.crack_detail, inputs.crack_detail_table
    if (detail == "table") != bool(rows):
        raise InputError(
            "crack_detail", 'must be "table" when crack_detail_table is filled in, and only then'
        )
    if not isinstance(detail, str):
        return np.full(len(lengths), detail)
    table: Table = [[row.half_length, row.factor] for _, row in rows]
    shape = ShapeKind().read_table("crack_detail_table", table) if rows else REPAIRS["N"]
    shape.require_covers("crack_a_initial", lengths[0])
    shape.require_covers("crack_a_final", lengths[-1])
    return np.array([*map(shape.factor if rows else gusset_factor, lengths)])


def _patch(number: int, row: q.PatchRow, width: float) -> Patch:
    if not row.inner < row.outer <= width / 2:
        raise ValidityError(
            in_row("crack_patches", "outer", number),
            f"is {row.outer:g} mm; give more than the inner edge, and at most half the "
            f"plate's width ({width / 2:g} mm)",
        )
    along, across = row.e_along, row.e_across
    if not row.nu**2 * across < along:
        raise ValidityError(
            in_row("crack_patches", "nu", number),
            "is too large for these two moduli; check their order and units",
        )
    # The material's x runs along the crack, so across the fibres.
    material = Material(across, along, across, row.g, row.g, row.g, row.nu * across / along)
    return Patch(row.inner, row.outer, row.length, row.plies, row.ply_t, material)
