"""What the adhesive functions share: arguments, mismatch strain and debonding criteria."""

import math

from xlbond.errors import InputError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import DISTANCE, LENGTH, MODULUS, STRESS, Number

BASE_E = Argument("base_e", "Young's modulus of the base member", MODULUS)
PLATE_E = Argument("plate_e", "Young's modulus of the bonded plate", MODULUS)
ADHESIVE_E = Argument("adhesive_e", "Young's modulus of the adhesive", MODULUS)
ADHESIVE_G = Argument("adhesive_g", "Shear modulus of the adhesive", MODULUS)
ADHESIVE_T = Argument("adhesive_t", "Thickness of the adhesive", LENGTH)
BOND_LENGTH = Argument("bond_length", "Whole length of the bond", LENGTH, "a long bond")
MISMATCH = Argument(
    "mismatch_strain",
    "Free strain of the base less that of the plate, such as Δα·ΔT or the plate's prestrain",
    Number(at_least=-0.05, at_most=0.05),
    "0",
    0.0,
)
X = Argument("x", "Distance from the plate's end", DISTANCE)
TAMAI = (
    "Tamai, Jinkawa and Nakamura, Shear Bond Strength of Rehabilitated Steel Plate Bonding "
    "CFRP Plates. Part 1 Tensile Loading Tests"
)
SAKAMOTO = "Sakamoto, Mizutani and Ishikawa, 軸引張を受ける片面接着接合部材の理論解析"

_EXPANSION = Number("1/°C", at_least=-1e-4, at_most=1e-3)
_TAU = Argument("tau", "Shear stress in the adhesive", STRESS)
_SIGMA_Y = Argument("sigma_y", "Peel stress in the adhesive, tension positive", STRESS)
_RELEASED, _TOUGHNESS = Number("N/mm", at_least=0), Number("N/mm", above=0)


@declare(
    "XB_BOND_MISMATCH",
    "Mismatch strain from a change of temperature and from prestress",
    Argument(
        "temperature_change",
        "Rise in temperature since bonding",
        Number("°C", at_least=-300, at_most=300),
    ),
    Argument("base_alpha", "Thermal expansion of the base", _EXPANSION),
    Argument("plate_alpha", "Thermal expansion of the plate", _EXPANSION),
    Argument(
        "prestress",
        "Stress held in the plate while the adhesive cures",
        Number("MPa", at_least=0),
        "0",
        0.0,
    ),
    PLATE_E.optional("needed only with prestress"),
    unit="",
    method="ε = (α_base − α_plate) ΔT + σ_pre / E_plate. The jack reacts against something other "
    "than the member, and the plate's ends have no mechanical anchor.",
    source="Compatibility of strain",
    example=(30, 12e-6, 0.5e-6),
)
def bond_mismatch(
    temperature_change: float,
    base_alpha: float,
    plate_alpha: float,
    prestress: float,
    plate_e: float | None,
) -> float:
    if prestress and not plate_e:
        raise InputError("plate_e", "is blank; give it in MPa, to turn the prestress into a strain")
    return (base_alpha - plate_alpha) * temperature_change + prestress / (plate_e or 1)


@declare(
    "XB_BOND_PRINCIPAL",
    "Largest principal stress in the adhesive",
    _TAU,
    _SIGMA_Y,
    unit="MPa",
    method="σ_1 = σ_y / 2 + √(σ_y² / 4 + τ²), with no stress along the bond. Compare it with a "
    "strength that was worked out from tests by the same elastic theory.",
    source="Mohr's circle",
    example=(8.817, 4.103),
)
def bond_principal(tau: float, sigma_y: float) -> float:
    return sigma_y / 2 + math.hypot(sigma_y / 2, tau)


@declare(
    "XB_BOND_G_I",
    "Energy release rate of debonding by peel",
    _SIGMA_Y,
    ADHESIVE_E,
    ADHESIVE_T,
    unit="N/mm",
    method="G_I = h σ_y² / (2 Ee), and 0 where the plate is pressed on. 1 N/mm is 1 kJ/m².",
    source=SAKAMOTO,
    example=(4.103, 2000, 0.6),
)
def bond_g_i(sigma_y: float, adhesive_e: float, adhesive_t: float) -> float:
    return adhesive_t * max(sigma_y, 0) ** 2 / (2 * adhesive_e)


@declare(
    "XB_BOND_G_II",
    "Energy release rate of debonding by shear",
    _TAU,
    ADHESIVE_G,
    ADHESIVE_T,
    unit="N/mm",
    method="G_II = h τ² / (2 Ge).",
    source=SAKAMOTO,
    example=(8.817, 740, 0.6),
)
def bond_g_ii(tau: float, adhesive_g: float, adhesive_t: float) -> float:
    return adhesive_t * tau**2 / (2 * adhesive_g)


@declare(
    "XB_BOND_ENERGY_RATIO",
    "Utilisation against debonding by energy release; the bond fails at 1",
    Argument("g_i", "Energy release rate by peel", _RELEASED),
    Argument("g_ii", "Energy release rate by shear", _RELEASED),
    Argument("g_i_limit", "Toughness of the bond in peel", _TOUGHNESS),
    Argument("g_ii_limit", "Toughness of the bond in shear", _TOUGHNESS, "the same as in peel"),
    unit="",
    method="G_I / G_Ic + G_II / G_IIc. It grows with the square of the load.",
    source="Linear interaction of the two modes",
    example=(0.0025, 0.0315, "100 J/m2", "300 J/m2"),
)
def bond_energy_ratio(g_i: float, g_ii: float, g_i_limit: float, g_ii_limit: float | None) -> float:
    return g_i / g_i_limit + g_ii / (g_ii_limit or g_i_limit)
