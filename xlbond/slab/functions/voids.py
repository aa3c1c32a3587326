"""Worksheet functions for the constants of a hollow slab."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from xlbond.framework.functions.declaration import declare
from xlbond.framework.quantities.kinds import Choice
from xlbond.framework.quantities.quantity import Quantity
from xlbond.slab import quantities as q
from xlbond.slab.hollow import DIAMETER_TO_DEPTH, DIAMETER_TO_SPACING, Hollow
from xlbond.slab.model import TONNES_PER_MM3
from xlbond.slab.sources import UNIT_CELL_SOURCE

_PLATE: dict[str, Callable[[Hollow], float]] = {
    "bending along": lambda slab: slab.by_unit_cell().section.bending[0, 0],
    "bending across": lambda slab: slab.by_unit_cell().section.bending[1, 1],
    "bending coupling": lambda slab: slab.by_unit_cell().section.bending[0, 1],
    "twisting": lambda slab: slab.by_unit_cell().section.bending[2, 2],
    "shear along": lambda slab: slab.by_unit_cell().section.shear[0],
    "shear across": lambda slab: slab.by_unit_cell().section.shear[1],
    "mean density": lambda slab: slab.inertia[0] / slab.thickness / TONNES_PER_MM3,
    "equivalent thickness": lambda slab: slab.equivalent_thickness,
}
_LAYER = {
    "E along": "e_x",
    "E across": "e_y",
    "E depth": "e_z",
    "G plan": "g_xy",
    "G along": "g_xz",
    "G across": "g_yz",
    "nu": "nu",
}
_LIMITS = (
    "Circular voids at mid-depth, in uncracked concrete. The diameter must be {:g} to {:g} of the "
    "thickness, and {:g} to {:g} of the spacing. A tube is taken to be bonded."
).format(*DIAMETER_TO_DEPTH, *DIAMETER_TO_SPACING)
_PLATE_CONSTANT = Quantity("What to give, along or across the voids", "", Choice(_PLATE))
_LAYER_CONSTANT = Quantity("The constant to give", "", Choice(_LAYER))
_WHICH_LAYER = Quantity(
    "The skin at each face, or the core as deep as the voids", "", Choice({"skin": 0, "core": 1})
)
_EXAMPLE = (300, 30000, 0.2, 180, 260)


@dataclass(frozen=True)
class HollowSlab:
    thickness: Annotated[float, q.THICKNESS]
    modulus: Annotated[float, q.SLAB_E]
    nu: Annotated[float, q.SLAB_NU]
    void_diameter: Annotated[float, q.VOID_DIAMETER]
    void_spacing: Annotated[float, q.VOID_SPACING]
    tube_t: Annotated[float, q.TUBE_T]
    tube_e: Annotated[float, q.TUBE_E]

    def hollow(self, density: float = 0.0) -> Hollow:
        return Hollow(mass_per_volume=density * TONNES_PER_MM3, **vars(self))


@declare(
    "XB_SLAB_VOID",
    "A stiffness per unit width, or the mean density, of a hollow slab as a plate",
    unit="bending and twisting N·mm, shear N/mm, kg/m³ or mm",
    method="Twisting is D66, which is G h³ / 12 for a solid slab, and shear includes the factor "
    "that is 5/6 for one. The equivalent thickness matches the second moment along the voids. "
    f"{_LIMITS}",
    sources=(UNIT_CELL_SOURCE,),
    example=("bending across", *_EXAMPLE),
)
def plate_constant(
    quantity: Annotated[Callable[[Hollow], float], _PLATE_CONSTANT],
    slab: HollowSlab,
    density: Annotated[float, q.DENSITY.defaulting_to(2400)],
) -> float:
    return float(quantity(slab.hollow(density)))


@declare(
    "XB_SLAB_VOID_LAYER",
    "An orthotropic constant of a hollow slab's layers in the solid model",
    unit="MPa, or none",
    method="The constants with which two skins and a core of two elements have the slab's "
    "membrane, bending and shear stiffness. They are not the concrete's own: a skin can come out "
    "stiffer, and the transverse G is the same in every layer. nu is the strain across for a "
    f"stress along. {_LIMITS}",
    sources=(UNIT_CELL_SOURCE,),
    example=("E across", "core", *_EXAMPLE),
)
def layer_constant(
    constant: Annotated[str, _LAYER_CONSTANT], layer: Annotated[int, _WHICH_LAYER], slab: HollowSlab
) -> float:
    _, material = slab.hollow().by_unit_cell().layers[layer]
    return float(getattr(material, constant))
