"""Worksheet functions for a long plate on the flange of a girder of any section."""

from typing import Any

from xlbond.bond.functions.criteria import BASE_E, MISMATCH, SAKAMOTO, X
from xlbond.bond.functions.one_face import ACTIONS, PLATE_AND_ADHESIVE
from xlbond.bond.patch import Actions, Patch, Stresses
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import AREA, FORCE, LENGTH, Number

# I / (A c²) is 1/3 for a rectangle, near 1 for two flanges, and up to about 10 on a tee's flange.
_LEAST_SHAPE, _MOST_SHAPE = 0.01, 50
_ARGUMENTS = (
    *ACTIONS,
    Argument("shear", "Shear force there, positive if the moment grows along the plate", FORCE),
    BASE_E,
    Argument("base_area", "Cross-section of the girder", AREA),
    Argument(
        "base_inertia", "Second moment of the girder about its centroid", Number("mm⁴", above=0)
    ),
    Argument("face_distance", "From the girder's centroid to the bonded face", LENGTH),
    *PLATE_AND_ADHESIVE,
    MISMATCH,
    Argument(
        "line_load",
        "Load along the girder, positive towards the bonded face",
        Number("N/mm"),
        "0",
        0.0,
    ),
    X.optional("the plate's end", 0.0),
)
_METHOD = (
    "The equations for one face, with the section's own A, I and distance to the bonded face, and "
    "M(x) = M + V x − q x² / 2. Elastic, for a long plate, with no bending of the flange across "
    "its width. Give only the forces added after bonding."
)
_EXAMPLE = (0, "20.25 kN·m", "60 kN", 30000, 60000, 4.5e8, 150, 100000, 200, 4, 2000, 740, 2)


def _stresses(
    axial: float,
    moment: float,
    shear: float,
    mismatch_strain: float,
    line_load: float,
    x: float,
    **joint: float,
) -> Stresses:
    girder = Patch(**joint)
    if (
        not _LEAST_SHAPE
        <= girder.base_inertia / girder.base_area / girder.face_distance**2
        <= _MOST_SHAPE
    ):
        raise ValidityError(
            "base_inertia",
            f"is {girder.base_inertia:g} mm⁴, which no section with this area and face_distance "
            'has; check the three units, or write one as in "23500 cm4"',
        )
    return girder.stresses(Actions(axial, moment, mismatch_strain, shear, line_load), x)


@declare(
    "XB_GIRDER_TAU",
    "Adhesive shear stress, for a plate on a girder's flange",
    *_ARGUMENTS,
    unit="MPa",
    method=f"{_METHOD} It is positive where the plate's tension grows with x.",
    source=SAKAMOTO,
    example=_EXAMPLE,
)
def girder_tau(**given: Any) -> float:
    return _stresses(**given).shear


@declare(
    "XB_GIRDER_SIGMA_Y",
    "Adhesive peel stress, for a plate on a girder's flange",
    *_ARGUMENTS,
    unit="MPa",
    method=f"{_METHOD} Positive pulls the plate off.",
    source=SAKAMOTO,
    example=_EXAMPLE,
)
def girder_sigma_y(**given: Any) -> float:
    return _stresses(**given).peel
