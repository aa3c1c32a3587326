"""From the slab job's inputs to the CFRP, its rules and the user's own strips."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from xlbond.beam.aci import debonding_strain
from xlbond.errors import ValidityError
from xlbond.fe.material import Material
from xlbond.slab.floor import Box
from xlbond.slab.job.floor import box_of
from xlbond.slab.job.inputs import FILTER_IN_ELEMENTS
from xlbond.slab.layout import LayoutSettings
from xlbond.slab.mesh import Mesh
from xlbond.slab.strips import Strip, StripRules, Zone


@dataclass(frozen=True)
class Strengthening:
    thickness: float
    plates: tuple[Material, Material]  # unidirectional, along x and along y
    searched: tuple[Material, ...]  # what the density method lays out
    settings: LayoutSettings
    rules: StripRules
    own: list[Strip]
    fc: float
    rupture_strain: float

    def strain_limit(self, strip: Strip) -> float:
        stiffness = strip.plies * self.plates[0].e_x * self.thickness
        return debonding_strain(self.fc, stiffness, self.rupture_strain)


def zone_boxes(inputs: Mapping[str, Any]) -> list[Box]:
    return [box_of(inputs, "layout_zones", row, 2) for row in inputs["layout_zones"]]


def strengthening_of(inputs: Mapping[str, Any], mesh: Mesh) -> Strengthening:
    thickness, along, across, shear, nu = (
        inputs[f"layout_cfrp_{n}"] for n in ("t", "e", "e_across", "g", "nu")
    )
    if thickness > inputs["slab_thickness"] / 10:
        raise ValidityError(
            "layout_cfrp_t",
            f"is {thickness:g} mm; the layout treats the CFRP as a thin skin, so give at most a "
            "tenth of the slab's thickness",
        )
    if across > along:
        raise ValidityError(
            "layout_cfrp_e_across", f"is {across:g} MPa; give at most the modulus along the fibres"
        )
    along_x = Material(along, across, across, shear, shear, shear, nu, 0.0)
    plates = along_x, along_x.turned()
    searched = (
        (Material.isotropic(along, nu),) if inputs["layout_material"] == "isotropic" else plates
    )
    settings = LayoutSettings(
        area_fraction=inputs["layout_area_fraction"],
        filter_radius=inputs["layout_filter_radius"] or FILTER_IN_ELEMENTS * mesh.grid.sizes.max(),
        penalty=inputs["layout_penalty"],
        tolerance=inputs["layout_tolerance"],
        max_steps=inputs["layout_max_steps"],
    )
    rules = _rules(inputs)
    own = _own_strips(inputs, mesh)
    return Strengthening(
        thickness,
        plates,
        searched,
        settings,
        rules,
        own,
        inputs["slab_fc"],
        inputs["strip_rupture_strain"],
    )


def _rules(inputs: Mapping[str, Any]) -> StripRules:
    zones = list(zip(inputs["layout_zones"], zone_boxes(inputs), strict=True))
    barred, required = (
        [Zone(box, row["direction"]) for row, box in zones if row["rule"] == rule]
        for rule in ("keep out", "must cover")
    )
    for row, box in zones:
        clashes = (
            box.enters(zone.box) and set(zone.axes) & set(row["direction"]) for zone in barred
        )
        if row["rule"] == "must cover" and any(clashes):
            raise ValidityError(
                f"layout_zones (row {row.number})",
                "must be covered, but overlaps a keep-out zone; part them",
            )
    sizes = {
        name: inputs[f"strip_{name}"]
        for name in ("width", "gap", "least_length", "anchorage", "clearance", "step")
    }
    return StripRules(**sizes, barred=barred, required=required)


def _own_strips(inputs: Mapping[str, Any], mesh: Mesh) -> list[Strip]:
    strips = []
    for row in inputs["strip_own"]:
        line = box_of(inputs, "strip_own", row, 1)
        axis = int(line.y1 < line.y2)
        strip = Strip(
            axis,
            line[1 - axis],
            *line.along(axis),
            row["width"] or inputs["strip_width"],
            row["plies"],
        )
        if mesh.covered(strip.box()) @ mesh.areas < strip.length * strip.width * (1 - 1e-6):
            raise ValidityError(
                f"strip_own (row {row.number})",
                "lies partly off the slab or over an opening; move or shorten it",
            )
        strips.append(strip)
    return strips
