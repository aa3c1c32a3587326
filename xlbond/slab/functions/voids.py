"""Worksheet functions for the constants of a hollow slab."""

from collections.abc import Callable
from typing import Any

from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import LENGTH, MODULUS, POISSON, Choice, Number
from xlbond.slab.functions.plain import DENSITY
from xlbond.slab.hollow import DIAMETER_TO_DEPTH, DIAMETER_TO_SPACING, Hollow
from xlbond.slab.model import TONNES_PER_MM3

TUBE_T = Argument(
    "tube_t", "Wall of a steel tube that lines the void", Number("mm", at_least=0), "no tube", 0.0
)
TUBE_E = Argument("tube_e", "Young's modulus of the tube", MODULUS, "205000", 205000.0)
_SLAB = (
    Argument("thickness", "Thickness of the slab", LENGTH),
    Argument("modulus", "Young's modulus of the concrete", MODULUS),
    Argument("nu", "Its Poisson's ratio", POISSON),
    Argument("void_diameter", "Diameter of a void, outside its tube", LENGTH),
    Argument("void_spacing", "From the centre of one void to the next", LENGTH),
    TUBE_T,
    TUBE_E,
)
_PLATE: dict[str, Callable[[Hollow], Any]] = {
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
_SOURCE = "Finite elements on one void's section; see docs/slab.md"
_EXAMPLE = (300, 30000, 0.2, 180, 260)


@declare(
    "XB_SLAB_VOID",
    "A stiffness per unit width, or the mean density, of a hollow slab as a plate",
    Argument("quantity", "What to give, along or across the voids", Choice(_PLATE)),
    *_SLAB,
    Argument("density", "Density of the concrete", DENSITY, "2400", 2400.0),
    unit="bending and twisting N·mm, shear N/mm, kg/m³ or mm",
    method="Twisting is D66, which is G h³ / 12 for a solid slab, and shear includes the factor "
    f"that is 5/6 for one. The equivalent thickness matches the second moment along the voids. "
    f"{_LIMITS}",
    source=_SOURCE,
    example=("bending across", *_EXAMPLE),
)
def slab_void(quantity: Callable[[Hollow], float], density: float, **given: float) -> float:
    return float(quantity(Hollow(mass_per_volume=density * TONNES_PER_MM3, **given)))


@declare(
    "XB_SLAB_VOID_LAYER",
    "An orthotropic constant of a hollow slab's layers in the solid model",
    Argument("constant", "What to give", Choice(_LAYER)),
    Argument(
        "layer",
        "The skin at each face, or the core as deep as the voids",
        Choice({"skin": 0, "core": 1}),
    ),
    *_SLAB,
    unit="MPa, or none",
    method="The constants with which two skins and a core of two elements have the slab's "
    "membrane, bending and shear stiffness. They are not the concrete's own: a skin can come out "
    "stiffer, and the transverse G is the same in every layer. nu is the strain across for a "
    f"stress along. {_LIMITS}",
    source=_SOURCE,
    example=("E across", "core", *_EXAMPLE),
)
def slab_void_layer(constant: str, layer: int, **given: float) -> float:
    return float(
        getattr(Hollow(mass_per_volume=0.0, **given).by_unit_cell().layers[layer][1], constant)
    )
