"""The crack job: F(a) for the user's own patches, and the stresses in them."""

from collections.abc import Mapping
from itertools import combinations
from typing import Any

import numpy as np

from xlbond.arrays import Floats
from xlbond.crack import layered
from xlbond.crack.functions.kinds import ShapeKind
from xlbond.crack.repair import Debond, Patch, Repair
from xlbond.crack.shape import REPAIRS, FiniteWidth, Fit, gusset_factor
from xlbond.errors import InputError, ValidityError
from xlbond.fe import lines
from xlbond.fe.material import Material
from xlbond.framework.cells import Table, Value
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.jobs.book import Progress
from xlbond.framework.jobs.job import Job, Outcome, padded
from xlbond.framework.quantities.kinds import (
    DISTANCE,
    LENGTH,
    MODULUS,
    POISSON,
    Kind,
    Number,
    is_word,
    named,
)
from xlbond.framework.quantities.tables import Row, Rows, in_row

MOST_LENGTHS, MOST_PATCHES = 24, 8
TABLE_ROWS = MOST_LENGTHS + 2 * MOST_PATCHES
_LONGEST_CRACK = 0.9  # of the width
_FACTOR = Number(at_least=1, at_most=10)


class _DetailKind(Kind):
    @property
    def allowed(self) -> str:
        return f'"gusset" for the tested out-of-plane gusset, "table", or {_FACTOR.allowed}'

    def read(self, name: str, value: Value) -> str | float:
        if word := named({"gusset": "gusset", "table": "table"}, value):
            return word
        if is_word(value):
            raise self.unreadable(name, value)
        return _FACTOR.read(name, value)


_PATCH_COLUMNS = (
    Argument("inner", "Inner edge, from the centre line", DISTANCE),
    Argument("outer", "Outer edge, from the centre line", LENGTH),
    Argument("length", "Whole length", LENGTH),
    Argument("plies", "Plies", Number(at_least=1, at_most=50, whole=True)),
    Argument("ply_t", "Ply thickness", LENGTH),
    Argument("e_along", "E along the load", MODULUS),
    Argument("e_across", "E across it", MODULUS),
    Argument("g", "Shear modulus", MODULUS),
    Argument("nu", "Major Poisson's ratio", POISSON),
)
_DETAIL_COLUMNS = (
    Argument("half_length", "Half-length", DISTANCE),
    Argument("factor", "Factor", _FACTOR),
)
INPUTS = (
    Argument("crack_width", "Full width of the steel plate", LENGTH),
    Argument("crack_thickness", "Thickness of the steel plate", LENGTH),
    Argument("crack_steel_e", "Young's modulus of the steel", MODULUS),
    Argument("crack_steel_nu", "Poisson's ratio of the steel", POISSON),
    Argument("crack_a_initial", "Half-length of the crack at repair", LENGTH),
    Argument("crack_a_final", "Half-length that ends its life", LENGTH),
    Argument("crack_detail", "The weld detail's factor on K", _DetailKind()),
    Argument("crack_faces", "Faces that are patched", Number(at_least=1, at_most=2, whole=True)),
    Argument("crack_adhesive_e", "Young's modulus of the adhesive", MODULUS),
    Argument("crack_adhesive_nu", "Poisson's ratio of the adhesive", POISSON),
    Argument("crack_adhesive_t", "Thickness of each glue line", LENGTH),
    Argument(
        "crack_debond_half_length", "Debonded, on each side of the crack", DISTANCE, "none", 0.0
    ),
    Argument(
        "crack_debond_half_width", "Debonded, from the centre line", LENGTH, "as far as the tips"
    ),
    Argument(
        "crack_lengths",
        "Crack lengths to analyse",
        Number(at_least=4, at_most=MOST_LENGTHS, whole=True),
    ),
    Argument("crack_patches", "Patches", Rows(_PATCH_COLUMNS), "no repair", []),
    Argument("crack_detail_table", "The detail's factor", Rows(_DETAIL_COLUMNS, 2), "not used"),
)


def _calculate(inputs: Mapping[str, Any], progress: Progress) -> Outcome:
    repair = _repair(inputs)
    lengths = _lengths(inputs, repair)
    detail = _detail_factors(inputs, lengths)
    results = []
    for number, length in enumerate(lengths.tolist()):
        progress(f"Crack of half-length {length:.3g} mm", number / len(lengths))
        results.append(layered.analyse(repair, length))
    plain, shears, stresses = np.array(results).T
    # The detail raises the stress around the crack, and so what the patches take.
    factors, shears, stresses = plain * detail, shears * detail, stresses * detail
    bare = np.array([FiniteWidth(repair.width).factor(length) for length in lengths]) * detail
    fit, r_squared = Fit.through(lengths, factors)
    values: dict[str, Value] = {
        "crack_fit_a": fit.a,
        "crack_fit_b": fit.b,
        "crack_fit_c": fit.c,
        "crack_fit_r_squared": r_squared,
        "crack_factor_initial": float(factors[0]),
        "crack_factor_final": float(factors[-1]),
        "crack_shear_ratio": float(shears.max()),
        "crack_patch_stress_ratio": float(stresses.max()),
    }
    tables = {
        "crack_shape": _padded(lengths, factors),
        "crack_shape_unrepaired": _padded(lengths, bare),
        "crack_details": _padded(
            plain, detail, np.array([*map(fit.factor, lengths)]), shears, stresses
        ),
    }
    summary = [
        f"F is {factors[0]:.3f} at {lengths[0]:g} mm and {factors[-1]:.3f} at {lengths[-1]:g} mm "
        f"(with no repair, {bare[0]:.3f} and {bare[-1]:.3f})",
        f"Per MPa on the section: {shears.max():.3g} MPa in the adhesive, "
        f"{stresses.max():.3g} MPa in the patches",
    ]
    return Outcome(values, tables, summary)


def _repair(inputs: Mapping[str, Any]) -> Repair:
    if inputs["crack_faces"] == 1:
        raise ValidityError(
            "crack_faces",
            "is 1, but a patch on one face bends the plate, which raises K and which this model "
            "does not see; patch both faces, or use a three-dimensional analysis",
        )
    width, rows = inputs["crack_width"], inputs["crack_patches"]
    if len(rows) > MOST_PATCHES:
        raise ValidityError("crack_patches", f"has {len(rows)} rows; give at most {MOST_PATCHES}")
    for first, second in combinations(rows, 2):
        if max(first["inner"], second["inner"]) < min(first["outer"], second["outer"]):
            raise ValidityError(
                in_row("crack_patches", "inner", second.number),
                f"makes it overlap row {first.number}; put patches side by side, and give a stack "
                "as one row with more plies",
            )
    reach, across = inputs["crack_debond_half_length"], inputs["crack_debond_half_width"]
    if across and not reach:
        raise InputError(
            "crack_debond_half_length", "is blank or 0, but the zone has a width; give both"
        )
    return Repair(
        width,
        inputs["crack_thickness"],
        Material.isotropic(inputs["crack_steel_e"], inputs["crack_steel_nu"]),
        inputs["crack_adhesive_e"] / (2 * (1 + inputs["crack_adhesive_nu"])),
        inputs["crack_adhesive_t"],
        tuple(_patch(row, width) for row in rows),
        Debond(reach, across) if reach else None,
    )


def _patch(row: Row, width: float) -> Patch:
    if not row["inner"] < row["outer"] <= width / 2:
        raise ValidityError(
            in_row("crack_patches", "outer", row.number),
            f"is {row['outer']:g} mm; give more than the inner edge, and at most half the "
            f"plate's width ({width / 2:g} mm)",
        )
    along, across, shear = row["e_along"], row["e_across"], row["g"]
    if not row["nu"] ** 2 * across < along:
        raise ValidityError(
            in_row("crack_patches", "nu", row.number),
            "is too large for these two moduli; check their order and units",
        )
    material = Material(across, along, across, shear, shear, shear, row["nu"] * across / along)
    return Patch(row["inner"], row["outer"], row["length"], row["plies"], row["ply_t"], material)


def _lengths(inputs: Mapping[str, Any], repair: Repair) -> Floats:
    """Evenly spaced, and also at each patch's edge, where F has a kink."""
    first, last = inputs["crack_a_initial"], inputs["crack_a_final"]
    if first < repair.thickness / 2:
        raise ValidityError(
            "crack_a_initial",
            f"is {first:g} mm; the model is of a through crack, so give at least half the "
            f"thickness",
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
    even = np.linspace(first, last, inputs["crack_lengths"]).tolist()
    return np.array(lines.spaced(edges, even, (last - first) / 1000))


def _detail_factors(inputs: Mapping[str, Any], lengths: Floats) -> Floats:
    detail, rows = inputs["crack_detail"], inputs["crack_detail_table"]
    if (detail == "table") != bool(rows):
        raise InputError(
            "crack_detail", 'must be "table" when crack_detail_table is filled in, and only then'
        )
    if not isinstance(detail, str):
        return np.full(len(lengths), detail)
    table: Table = [[row["half_length"], row["factor"]] for row in rows or ()]
    shape = ShapeKind().read_table("crack_detail_table", table) if rows else REPAIRS["N"]
    shape.require_covers("crack_a_initial", lengths[0])
    shape.require_covers("crack_a_final", lengths[-1])
    return np.array([*map(shape.factor if rows else gusset_factor, lengths)])


def _padded(*columns: Floats) -> Table:
    return padded(np.column_stack(columns).tolist(), TABLE_ROWS, len(columns))


CRACK = Job(
    "crack",
    INPUTS,
    (
        "crack_shape",
        "crack_shape_unrepaired",
        "crack_factor_initial",
        "crack_factor_final",
        "crack_shear_ratio",
        "crack_patch_stress_ratio",
    ),
    _calculate,
)
