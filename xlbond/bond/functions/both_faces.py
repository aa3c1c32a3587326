"""Worksheet functions for plates bonded to both faces of a member."""

from itertools import pairwise
from typing import Any

from xlbond.bond import capacity
from xlbond.bond.decay import require_on_bond
from xlbond.bond.functions.criteria import (
    ADHESIVE_G,
    ADHESIVE_T,
    BASE_E,
    BOND_LENGTH,
    MISMATCH,
    PLATE_E,
    TAMAI,
    X,
)
from xlbond.bond.lap import Lap
from xlbond.bond.stepped import SteppedLap
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import (
    AREA,
    DISTANCE,
    FORCE,
    LENGTH,
    STRENGTH,
    Choice,
    Number,
)
from xlbond.framework.quantities.tables import Row, Rows, in_row

LOAD = Argument("load", "Axial load applied to the base after bonding, tension positive", FORCE)
INITIAL_LOAD = Argument("initial_load", "Axial load in the base at bonding", FORCE, "0", 0.0)
TAU_CR = Argument("tau_cr", "Shear stress at which the adhesive debonds", STRENGTH)
BASE_FY = Argument("base_fy", "Yield stress of the base", STRENGTH)
PLATE_STRENGTH = Argument("plate_strength", "Tensile strength of the plate", STRENGTH)
PROFILE = Argument(
    "profile",
    "A stepped or widened base, alike at both ends: linear between rows, base_area beyond them",
    Rows(
        (Argument("x", "From the plate's end", DISTANCE), Argument("area", "Base's area", AREA)), 2
    ),
    "a uniform base",
)
_MEMBERS = (
    BASE_E,
    Argument("base_area", "Cross-section of the base member", AREA),
    PLATE_E,
    Argument("plate_area", "Cross-section of the plates, total over both faces", AREA),
    Argument("bond_width", "Width of the bond, total over both faces", LENGTH),
    ADHESIVE_G,
)
_JOINT = (*_MEMBERS, ADHESIVE_T)
_OPTIONS = (BOND_LENGTH, MISMATCH, PROFILE)
_LIMITS = (TAU_CR, BASE_FY, PLATE_STRENGTH, *_JOINT, *_OPTIONS, INITIAL_LOAD)
_L1 = (205000, 550.5, 295000, 200, 100, 1130, 0.968)
_THEORY = "Elastic shear lag with no bending, solved numerically if there is a profile."


def _lap(profile: list[Row] | None = None, x: float = 0.0, **joint: Any) -> Lap:
    require_on_bond(x, joint.get("bond_length"))
    if profile is None:
        return Lap(**joint)
    for earlier, later in pairwise(profile):
        if later["x"] < earlier["x"]:
            raise ValidityError(
                in_row("profile", "x", later.number),
                f"is {later['x']:g} mm, after {earlier['x']:g} mm; put the rows in order of x",
            )
    reach, length = profile[-1]["x"], joint.get("bond_length")
    if reach == profile[0]["x"] or (length and reach > length / 2 * (1 + 1e-12)):
        raise ValidityError(
            in_row("profile", "x", profile[-1].number),
            f"is {reach:g} mm; the rows must span some length, within half the bond",
        )
    return SteppedLap(**joint, profile=tuple((row["x"], row["area"]) for row in profile))


@declare(
    "XB_LAP_TAU_MAX",
    "Largest adhesive shear stress, for plates bonded to both faces of a member",
    LOAD,
    *_JOINT,
    *_OPTIONS,
    unit="MPa",
    method="τ_max = |P + EsAs ε| r / (λ W) · tanh(L / 2λ), with r = EcAc / (EsAs + EcAc) and "
    f"λ² = t_a EsAs r / (G_a W). {_THEORY} The result is a magnitude.",
    source=TAMAI,
    example=("162.6 kN", *_L1),
)
def lap_tau_max(load: float, mismatch_strain: float, **joint: Any) -> float:
    return _lap(**joint).largest_shear(load, mismatch_strain)


@declare(
    "XB_LAP_LAMBDA",
    "Length over which the adhesive's shear decays by e, for plates on both faces",
    *_JOINT,
    unit="mm",
    method="λ² = t_a / (G_a W) · EsAs EcAc / (EsAs + EcAc).",
    source=TAMAI,
    example=_L1,
)
def lap_lambda(**joint: float) -> float:
    return Lap(**joint).lag_length


@declare(
    "XB_LAP_TAU",
    "Adhesive shear stress along the bond, for plates on both faces",
    X,
    LOAD,
    *_JOINT,
    *_OPTIONS,
    unit="MPa",
    method="τ = (P + EsAs ε) r / (λ W) · sinh((L/2 − x) / λ) / cosh(L / 2λ). It is positive where "
    f"the plates' tension grows with x. {_THEORY}",
    source=TAMAI,
    example=(10, "70 kN", *_L1),
)
def lap_tau(x: float, load: float, mismatch_strain: float, **joint: Any) -> float:
    return _lap(x=x, **joint).transfer(x, load, mismatch_strain)[1]


@declare(
    "XB_LAP_PLATE_STRESS",
    "Stress in the plates along the bond, for plates on both faces",
    X,
    LOAD,
    *_JOINT,
    *_OPTIONS,
    unit="MPa",
    method=f"σ_c = (P + EsAs ε) r / Ac · (1 − cosh((L/2 − x) / λ) / cosh(L / 2λ)). {_THEORY}",
    source=TAMAI,
    example=(50, "70 kN", *_L1),
)
def lap_plate_stress(x: float, load: float, mismatch_strain: float, **joint: Any) -> float:
    lap = _lap(x=x, **joint)
    return lap.transfer(x, load, mismatch_strain)[0] / lap.plate_area


@declare(
    "XB_LAP_BASE_STRESS",
    "Stress in the base along the bond, for plates on both faces",
    X,
    LOAD,
    *_JOINT,
    *_OPTIONS,
    INITIAL_LOAD,
    unit="MPa",
    method=f"σ_s = (P_0 + P − σ_c Ac) / As, on the smaller section at a step. {_THEORY}",
    source=TAMAI,
    example=(50, "70 kN", *_L1),
)
def lap_base_stress(
    x: float, load: float, mismatch_strain: float, initial_load: float, **joint: Any
) -> float:
    return capacity.base_stress(_lap(x=x, **joint), x, load, mismatch_strain, initial_load)


@declare(
    "XB_LAP_DEBOND_LOAD",
    "Tensile load, added after bonding, at which plates on both faces debond",
    TAU_CR,
    *_JOINT,
    *_OPTIONS,
    unit="N",
    method="The load at which τ_max = τ_cr: P = τ_cr λ W / (r tanh(L / 2λ)) − EsAs ε. The base "
    "must still be elastic then; XB_LAP_CAPACITY checks that.",
    source=TAMAI,
    example=(27.7, *_L1),
)
def lap_debond_load(tau_cr: float, mismatch_strain: float, **joint: Any) -> float:
    return capacity.debonding_load(_lap(**joint), tau_cr, mismatch_strain)


@declare(
    "XB_LAP_TAU_CR",
    "Debonding shear stress from a tensile test with plates on both faces",
    Argument("test_load", "Load at which the plates debonded", Number("N", above=0)),
    *_JOINT,
    BOND_LENGTH,
    PROFILE,
    BASE_FY.optional("yield is not checked"),
    unit="MPa",
    method="τ_max at the test load. A test in which the base yielded first gives no τ_cr.",
    source=TAMAI,
    example=("162.6 kN", *_L1),
)
def lap_tau_cr(test_load: float, base_fy: float | None, **joint: Any) -> float:
    lap = _lap(**joint)
    if base_fy and test_load >= (first_yield := capacity.yield_load(lap, base_fy, 0, 0)):
        raise ValidityError(
            "test_load",
            f"is {test_load:g} N, but the base yields at {first_yield:.6g} N, so the test does not "
            "measure the adhesive; test a stronger base",
        )
    return lap.largest_shear(test_load, 0)


@declare(
    "XB_LAP_BOND_LENGTH",
    "Whole bond length that plates on both faces need to take up their load",
    *_JOINT,
    Argument(
        "share",
        "Share of their full force at the middle",
        Number(above=0, at_most=0.9999),
        "0.99",
        0.99,
    ),
    unit="mm",
    method="L = 2λ acosh(1 / (1 − share)). Add the length of member that is to be strengthened. A "
    "shorter bond has a lower τ_max only because its plates do less.",
    source=TAMAI,
    example=_L1,
)
def lap_bond_length(share: float, **joint: float) -> float:
    return Lap(**joint).developed_length(share)


@declare(
    "XB_LAP_ADHESIVE_T",
    "Thinnest adhesive that keeps the shear within a limit, for plates on both faces",
    LOAD,
    Argument("tau_limit", "Largest shear stress allowed", STRENGTH),
    *_MEMBERS,
    *_OPTIONS,
    unit="mm",
    method="The t_a at which τ_max equals the limit. The source's tests cover 0.66 to 1.84 mm. "
    f"Over {capacity.THICKEST_ADHESIVE:g} mm is refused.",
    source=TAMAI,
    example=("162.6 kN", 27.7, *_L1[:-1]),
)
def lap_adhesive_t(load: float, tau_limit: float, mismatch_strain: float, **joint: Any) -> float:
    return capacity.adhesive_thickness(
        _lap(**joint, adhesive_t=1.0), load, tau_limit, mismatch_strain
    )


def _limit_loads(
    tau_cr: float,
    base_fy: float,
    plate_strength: float,
    mismatch_strain: float,
    initial_load: float,
    **joint: Any,
) -> dict[str, float]:
    lap = _lap(**joint)
    return {
        capacity.DEBONDING: capacity.debonding_load(lap, tau_cr, mismatch_strain),
        capacity.STEEL_YIELD: capacity.yield_load(lap, base_fy, mismatch_strain, initial_load),
        capacity.PLATE_RUPTURE: capacity.rupture_load(lap, plate_strength, mismatch_strain),
    }


@declare(
    "XB_LAP_CAPACITY",
    "Tensile load, added after bonding, at the first limit of a joint with plates on both faces",
    *_LIMITS,
    Argument(
        "limit",
        "One limit alone",
        Choice.of(capacity.DEBONDING, capacity.STEEL_YIELD, capacity.PLATE_RUPTURE),
        "the lowest",
    ),
    unit="N",
    method="The least of the loads for debonding, yield of the base (beyond the plates too) and "
    "rupture of the plates, each elastic and with no safety factor.",
    source=TAMAI,
    example=(27.7, 795, 2169, *_L1),
)
def lap_capacity(limit: str | None, **given: Any) -> float:
    loads = _limit_loads(**given)
    return loads[limit] if limit else min(loads.values())


@declare(
    "XB_LAP_MODE",
    'Which limit governs XB_LAP_CAPACITY: "debonding", "steel yield" or "plate rupture"',
    *_LIMITS,
    unit="text",
    method="The limit with the lowest load.",
    source=TAMAI,
    example=(27.7, 795, 2169, *_L1),
)
def lap_mode(**given: Any) -> str:
    loads = _limit_loads(**given)
    return min(loads, key=loads.__getitem__)
