"""What the user gives for a bonded joint."""

from dataclasses import dataclass
from typing import Annotated

from xlbond.bond import criteria, patch
from xlbond.framework.quantities.kinds import (
    AREA,
    DISTANCE,
    FORCE,
    LENGTH,
    MODULUS,
    MOMENT,
    STRENGTH,
    STRESS,
    Number,
)
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.tables import Rows

_EXPANSION = Number("1/°C", at_least=-1e-4, at_most=1e-3)
_RELEASED, _TOUGHNESS = Number("N/mm", at_least=0), Number("N/mm", above=0)
_BOTH_FACES = "Total over both faces"

# The member
BASE_E = Quantity("Young's modulus of the base", "Es", MODULUS)
BASE_AREA = Quantity.like(patch.BASE_AREA, AREA)
BASE_INERTIA = Quantity.like(patch.BASE_INERTIA, Number("mm⁴", above=0), "About its centroid")
FACE_DISTANCE = Quantity.like(patch.FACE_DISTANCE, LENGTH)
BASE_WIDTH = Quantity("Width of the base", "bs", LENGTH, "At least the plate's")
BASE_T = Quantity("Thickness of the base", "ts", LENGTH)
BASE_FY = Quantity("Yield stress of the base", "fy", STRENGTH)

# The plate and its bond
PLATE_E = Quantity("Young's modulus of the plate", "Ep", MODULUS)
PLATE_AREA = Quantity("Cross-section of the plates", "Ap", AREA, _BOTH_FACES)
PLATE_WIDTH = Quantity("Width of the plate and of its bond", "b", LENGTH)
PLATE_T = Quantity("Thickness of the plate", "tp", LENGTH)
PLATE_STRENGTH = Quantity("Tensile strength of the plates", "fu", STRENGTH)
BOND_WIDTH = Quantity("Width of the bond", "W", LENGTH, _BOTH_FACES)
BOND_LENGTH = Quantity("Whole length of the bond", "L", LENGTH)
BOND_LENGTH_OR_LONG = BOND_LENGTH.optional("a long bond")
X = Quantity("Distance from the plate's end", "x", DISTANCE)

# The adhesive
ADHESIVE_G = Quantity("Shear modulus of the adhesive", "Ga", MODULUS)
TAU_CR = Quantity("Shear stress at debonding", "τcr", STRENGTH)
TAU_LIMIT = Quantity("Design strength of the adhesive in shear", "τd", STRENGTH)
SIGMA_CR = Quantity("Principal stress at debonding", "σcr", STRENGTH)
PEEL_TOUGHNESS = Quantity("Toughness of the bond in peel", "GIc", _TOUGHNESS)
SHEAR_TOUGHNESS = Quantity("Toughness of the bond in shear", "GIIc", _TOUGHNESS).optional(
    "the same as in peel"
)
SAFETY_FACTOR = Quantity("Safety factor on the adhesive", "γ", Number(at_least=1))

# Actions
LOAD = Quantity("Axial load added after bonding", "P", FORCE, "Tension is positive")
INITIAL_LOAD = Quantity(
    "Axial load present at bonding", "P0", FORCE, "It stays in the base"
).defaulting_to(0)
TEST_LOAD = Quantity("Load at which the plates debonded", "Pcr", Number("N", above=0))
END_MOMENT = Quantity(
    "Moment added after bonding", "M", MOMENT, "Positive with the bonded face in tension"
)
END_SHEAR = Quantity(
    "Shear force added after bonding", "V", FORCE, "Positive if the moment grows along the plate"
)
LINE_LOAD = Quantity(
    "Load along the girder", "q", Number("N/mm"), "Positive towards the bonded face"
).defaulting_to(0)
TEMPERATURE_CHANGE = Quantity(
    "Rise in temperature since bonding", "ΔT", Number("°C", at_least=-300, at_most=300)
)
BASE_ALPHA = Quantity("Thermal expansion of the base", "αs", _EXPANSION)
PLATE_ALPHA = Quantity("Thermal expansion of the plate", "αp", _EXPANSION)
PRESTRESS = Quantity(
    "Prestress in the plate", "σpre", Number("MPa", at_least=0), "Held while the adhesive cures"
).defaulting_to(0)

# What one function works out and another takes
MISMATCH = Quantity.like(
    criteria.MISMATCH_STRAIN,
    Number(at_least=-0.05, at_most=0.05),
    "The free strain of the base less that of the plate, as from XB_BOND_MISMATCH",
).defaulting_to(0)
SHEAR = Quantity.like(patch.SHEAR, STRESS)
PEEL = Quantity.like(patch.PEEL, STRESS, "Positive pulls the plate off")
PEEL_ENERGY = Quantity.like(criteria.PEEL_ENERGY, _RELEASED)
SHEAR_ENERGY = Quantity.like(criteria.SHEAR_ENERGY, _RELEASED)


@dataclass(frozen=True)
class ProfilePoint:
    x: Annotated[float, X]
    area: Annotated[float, BASE_AREA]


PROFILE = Quantity(
    "Area of the base along the bond",
    "",
    Rows(ProfilePoint, least_rows=2),
    "For a stepped or widened base. It holds at both ends, is linear between rows, and is As "
    "beyond them. Two rows at one distance make a step",
).optional("a uniform base")
