"""Worksheet functions for a plate bonded to one face of a strip."""

from typing import Any

from xlbond.bond.decay import require_on_bond
from xlbond.bond.functions.criteria import (
    ADHESIVE_E,
    ADHESIVE_G,
    ADHESIVE_T,
    BASE_E,
    BOND_LENGTH,
    MISMATCH,
    PLATE_E,
    SAKAMOTO,
    X,
)
from xlbond.bond.patch import LEAST_LENGTH_TO_THICKNESS, Actions, Patch, Stresses
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import FORCE, LENGTH, MOMENT, Number

ACTIONS = (
    Argument("axial", "Axial force added after bonding, at the plate end, tension positive", FORCE),
    Argument(
        "moment", "Moment added after bonding, positive with the bonded face in tension", MOMENT
    ),
)
PLATE_AND_ADHESIVE = (
    PLATE_E,
    Argument("plate_width", "Width of the plate and of its bond", LENGTH),
    Argument("plate_t", "Thickness of the plate", LENGTH),
    ADHESIVE_E,
    ADHESIVE_G,
    ADHESIVE_T,
)
_REQUIRED = (
    *ACTIONS,
    BASE_E,
    Argument("base_width", "Width of the base member, at least the plate's", LENGTH),
    Argument("base_t", "Thickness of the base member", LENGTH),
    *PLATE_AND_ADHESIVE,
)
_ARGUMENTS = (*_REQUIRED, BOND_LENGTH, MISMATCH)
_LIMITS = (
    "Elastic, with small deflections and the same forces at both ends. The bond must be at "
    f"least {LEAST_LENGTH_TO_THICKNESS} plate thicknesses long."
)
_EXAMPLE = (60000, 0, 200000, 50, 12, 200000, 50, 4, 2000, 740, 0.6)


def _stresses(
    axial: float, moment: float, mismatch_strain: float, x: float = 0.0, **joint: Any
) -> Stresses:
    require_on_bond(x, joint["bond_length"])
    return Patch.on_strip(**joint).stresses(Actions(axial, moment, mismatch_strain), x)


@declare(
    "XB_PATCH_TAU_MAX",
    "Largest adhesive shear stress, for a plate bonded to one face of a member",
    *_ARGUMENTS,
    unit="MPa",
    method="τ_max = |N∞| λ / b · tanh(λ l / 2), at the plate's end, where N∞ is the plate's force "
    f"far from an end. The result is a magnitude. {_LIMITS}",
    source=SAKAMOTO,
    example=_EXAMPLE,
)
def patch_tau_max(**given: Any) -> float:
    return abs(_stresses(**given).shear)


@declare(
    "XB_PATCH_SIGMA_Y",
    "Adhesive peel stress at the plate's end, for a plate bonded to one face of a member",
    *_ARGUMENTS,
    unit="MPa",
    method="The end value of σ'''' + 4ω⁴ σ = 4ω⁴ (J / Z1) τ', in closed form. Positive pulls the "
    f"plate off; negative presses it on. {_LIMITS}",
    source=SAKAMOTO,
    example=_EXAMPLE,
)
def patch_sigma_y(**given: Any) -> float:
    return _stresses(**given).peel


@declare(
    "XB_PATCH_TAU",
    "Adhesive shear stress along the bond, for a plate on one face",
    X,
    *_ARGUMENTS,
    unit="MPa",
    method="τ = N∞ λ / b · sinh λ(l/2 − x) / cosh(λ l / 2). It is positive where the plate's "
    f"tension grows with x. {_LIMITS}",
    source=SAKAMOTO,
    example=(5, *_EXAMPLE),
)
def patch_tau(**given: Any) -> float:
    return _stresses(**given).shear


@declare(
    "XB_PATCH_PEEL",
    "Adhesive peel stress σ_y along the bond, for a plate on one face",
    X,
    *_ARGUMENTS,
    unit="MPa",
    method=f"The solution of σ'''' + 4ω⁴ σ = 4ω⁴ (J / Z1) τ'. {_LIMITS}",
    source=SAKAMOTO,
    example=(5, *_EXAMPLE),
)
def patch_peel(**given: Any) -> float:
    return _stresses(**given).peel


@declare(
    "XB_PATCH_PLATE_STRESS",
    "Mean stress in the plate along the bond, for a plate on one face",
    X,
    *_ARGUMENTS,
    unit="MPa",
    method="N∞ / Ap · (1 − cosh λ(l/2 − x) / cosh(λ l / 2)), without the plate's own bending. "
    + _LIMITS,
    source=SAKAMOTO,
    example=(100, *_EXAMPLE),
)
def patch_plate_stress(**given: Any) -> float:
    return _stresses(**given).plate_force / (given["plate_width"] * given["plate_t"])


@declare(
    "XB_PATCH_LONG_LENGTH",
    "Whole bond length beyond which a plate on one face has the end stresses of a long bond",
    *_REQUIRED,
    MISMATCH,
    Argument(
        "tolerance",
        "Share by which they may differ",
        Number(at_least=1e-6, at_most=0.5),
        "0.01",
        0.01,
    ),
    unit="mm",
    method="The least length beyond which both τ and σ_y at the plate's end stay within the "
    "tolerance. A σ_y below a tenth of τ is measured against that tenth.",
    source=SAKAMOTO,
    example=_EXAMPLE,
)
def patch_long_length(
    axial: float, moment: float, mismatch_strain: float, tolerance: float, **joint: float
) -> float:
    return Patch.on_strip(**joint).converged_length(
        Actions(axial, moment, mismatch_strain), tolerance
    )
