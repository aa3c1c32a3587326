"""The bond workbook's sheets for a plate on one face: of a strip, and of a girder's flange."""

from dataclasses import replace
from functools import partial

from xlbond.bond.sheets.shared import (
    CURVE_ROWS,
    design_strength,
    distances,
    mismatch_lines,
    safety_factor,
)
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import STRENGTH
from xlbond.framework.sheets.design import Block, Calculation, Column
from xlbond.framework.sheets.formulas import argument_input, names, number
from xlbond.framework.sheets.lines import (
    Axis,
    Chart,
    Charts,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Result,
    Series,
)

_strip = partial(argument_input, "XB_PATCH_TAU_MAX", "patch")
_girder = partial(argument_input, "XB_GIRDER_TAU", "girder")
_BONDED = "plate_e plate_width plate_t adhesive_e adhesive_g adhesive_t"
_STRIP_JOINT = names("patch", f"axial moment base_e base_width base_t {_BONDED}")
_STRIP = f"{_STRIP_JOINT},patch_bond_length,patch_mismatch"
_GIRDER = names(
    "girder",
    f"axial moment shear base_e base_area base_inertia face_distance {_BONDED} mismatch line_load",
)


# fmt: off
def _checks(p: str) -> list[Line]:
    return [
        Heading("Checks: utilisation and verdict"),
        Check.of(f"{p}_stress", "Debonding by principal stress", f"{p}_principal",
                 f"{p}_sigma_limit",
                 "MPa", "σ1 / σd"),
        Check(f"{p}_energy", "Debonding by energy release",
              f'{number(f"{p}_factor", "", 1)}*SQRT({p}_energy_ratio)',
              "γ √(GI/GIc + GII/GIIc): the root makes it grow as the load does"),
        Governing(f"{p}_governing"),
    ]


def _plate_and_adhesive(p: str, modulus: float, width: float, thickness: float) -> list[Line]:
    given = partial(argument_input, "XB_PATCH_TAU_MAX", p)
    toughness = partial(argument_input, "XB_BOND_ENERGY_RATIO", p)
    return [
        Heading("Plate and adhesive"),
        given("plate_e", "Young's modulus of the plate", "Ep", modulus),
        given("plate_width", "Width of the plate", "b", width),
        given("plate_t", "Thickness of the plate", "tp", thickness),
        given("adhesive_e", "Young's modulus of the adhesive", "Ee", 2000),
        given("adhesive_g", "Shear modulus of the adhesive", "Ge", 740),
        given("adhesive_t", "Thickness of the adhesive", "h", 0.6),
        Input(Argument(f"{p}_strength", "Principal stress at debonding", STRENGTH), "σcr", 25,
              "From your tests"),
        toughness("g_i_limit", "Toughness in peel", "GIc", 0.1, "From your tests"),
        toughness("g_ii_limit", "Toughness in shear", "GIIc", 0.3),
        safety_factor(p),
    ]


def _criteria(p: str) -> list[Line]:
    tau, peel, layer = f"{p}_tau", f"{p}_sigma_y", f"{p}_adhesive_t"
    return [
        Result(f"{p}_principal", "Principal stress", "σ1", "MPa", "σy/2 + √(σy²/4 + τ²)", "0.00",
               f"XB_BOND_PRINCIPAL({tau},{peel})", f"{peel}/2+SQRT({peel}^2/4+{tau}^2)"),
        design_strength(p, f"{p}_sigma_limit", "σd", f"{p}_strength"),
        Result(f"{p}_g_i", "Energy release rate, peel", "GI", "N/mm",
               "h σy² / (2 Ee); 0 in compression", "0.0000",
               f"XB_BOND_G_I({peel},{p}_adhesive_e,{layer})",
               f"{layer}*{peel}^2/(2*{p}_adhesive_e)"),
        Result(f"{p}_g_ii", "Energy release rate, shear", "GII", "N/mm", "h τ² / (2 Ge)", "0.0000",
               f"XB_BOND_G_II({tau},{p}_adhesive_g,{layer})",
               f"{layer}*{tau}^2/(2*{p}_adhesive_g)"),
        Result(f"{p}_energy_ratio", "Share of the toughness", "η", "", "GI/GIc + GII/GIIc", "0.000",
               f"XB_BOND_ENERGY_RATIO({names(p, 'g_i g_ii g_i_limit g_ii_limit')})",
               f"{p}_g_i/{p}_g_i_limit+{p}_g_ii/{p}_g_ii_limit"),
    ]


def _end_stresses(p: str, shear: Result, peel: Result, *, area: str, inertia: str, face: str,
                  load: tuple[str, str], developed: str = "") -> list[Result]:
    """With their working for the report. `load` is the shear force and the line load, or zeros."""
    b, t, h, (v, q) = f"{p}_plate_width", f"{p}_plate_t", f"{p}_adhesive_t", load
    moment = f"{p}_moment" if q == "0" else f"({p}_moment-{q}/lam^2)"
    to_shear = (
        ("ei_s", "EsIs", f"{p}_base_e*{inertia}"),
        ("ei_p", "EpIp", f"{p}_plate_e*{b}*{t}^3/12"),
        ("arm", "e", f"{face}+{t}/2"),
        ("flex", "f", f"1/({p}_base_e*{area})+1/({p}_plate_e*{b}*{t})+arm*(arm+{h})/(ei_s+ei_p)"),
        ("lam", "λ", f"SQRT({b}*{p}_adhesive_g*flex/{h})"),
        ("per", "m", "arm/((ei_s+ei_p)*flex)"),
        ("far", "N∞", f"({p}_axial/({p}_base_e*{area})+{p}_mismatch)/flex+per*{moment}"),
    )
    to_peel = (
        ("spring", "k", f"{p}_adhesive_e/{h}"),
        ("omega", "ω", f"({b}*spring*(1/ei_s+1/ei_p)/4)^0.25"),
        ("lever", "J", f"{t}/2-ei_p/ei_s*{face}"),
        ("part", "σp", "-spring*lever/ei_p*far*lam^2/(lam^4+4*omega^4)"),
    )
    steady = f"-spring*{q}*(lever*per/ei_p+1/ei_s)/(4*omega^4)" if q != "0" else ""
    ends = f"(spring*{p}_moment/ei_s-lam^2*part)/(2*omega^2)"
    ends += f"+(spring*({v}/ei_s+{b}*lever*{p}_tau/ei_p)+lam^3*part)/(2*omega^3)"
    return [
        replace(shear, working=to_shear,
                equation=f"(far*lam{developed}+per*{v})/{b}".replace("+per*0", "")),
        replace(peel, working=to_peel, equation=f"part+{ends}{steady}".replace("(0/ei_s+", "(")),
    ]


def _chart(p: str) -> Charts:
    series = (Series.of("Shear τ", f"{p}_curves", 2, 1), Series.of("Peel σy", f"{p}_curves", 3, 1))
    return Charts((Chart("Stresses in the adhesive", Axis("x from the plate's end, mm"),
                         Axis("MPa"), series),))


STRIP_PAGE = Calculation("One face", "A plate on one face of a strip", [
    *_checks("patch"),
    Heading("Strip, and the forces added after bonding"),
    _strip("axial", "Axial force", "P", 60000, "Leave out the load present at bonding"),
    _strip("moment", "Moment", "M", 0, "Positive with the bonded face in tension"),
    _strip("base_e", "Young's modulus of the strip", "Es", 200000),
    _strip("base_width", "Width of the strip", "bs", 50),
    _strip("base_t", "Thickness of the strip", "ts", 12),
    _strip("bond_length", "Whole length of the bond", "l", 200),
    *_plate_and_adhesive("patch", 200000, 50, 4),
    *mismatch_lines("patch", 0, 1.2e-5),
    Heading("At the plate's end (Sakamoto, Mizutani and Ishikawa)"),
    *_end_stresses("patch",
        Result("patch_tau", "Shear in the adhesive", "τ", "MPa", "N∞ λ / b · tanh(λ l / 2)", "0.00",
               f"XB_PATCH_TAU_MAX({_STRIP})"),
        Result("patch_sigma_y", "Peel in the adhesive", "σy", "MPa", "Positive pulls the plate off",
               "0.00",
               f"XB_PATCH_SIGMA_Y({_STRIP})"),
        area="patch_base_width*patch_base_t", inertia="patch_base_width*patch_base_t^3/12",
        face="patch_base_t/2", load=("0", "0"), developed="*TANH(lam*patch_bond_length/2)"),
    *_criteria("patch"),
    Result("patch_long_length", "Length that counts as long", "", "mm",
           "Both stresses are within 1% of a long bond's", "0",
           f"XB_PATCH_LONG_LENGTH({_STRIP_JOINT},patch_mismatch)", when="patch_tau>0"),
    _chart("patch"),
])
GIRDER_PAGE = Calculation("Girder", "A long plate on a girder's flange", [
    *_checks("girder"),
    Heading("Girder, and the forces at the plate's end that are added after bonding"),
    _girder("axial", "Axial force", "N", 0, "Leave out the load present at bonding"),
    _girder("moment", "Moment", "M", "40 kN·m", "Positive with the bonded face in tension"),
    _girder("shear", "Shear force", "V", "90 kN", "Positive if the moment grows along the plate"),
    _girder("line_load", "Load along the girder", "q", 20, "Positive towards the bonded face"),
    _girder("base_e", "Young's modulus of the girder", "Es", 205000),
    _girder("base_area", "Area of the girder", "As", 8337),
    _girder("base_inertia", "Second moment of the girder", "Is", "23500 cm4"),
    _girder("face_distance", "Centroid to the bonded face", "ys", 200),
    *_plate_and_adhesive("girder", 295000, 150, 2),
    *mismatch_lines("girder", 15, 0),
    Heading("At the plate's end (Sakamoto, Mizutani and Ishikawa, for any section)"),
    *_end_stresses("girder",
        Result("girder_tau", "Shear in the adhesive", "τ", "MPa", "(λ N∞ + dN∞/dx) / b", "0.00",
               f"XB_GIRDER_TAU({_GIRDER})"),
        Result("girder_sigma_y", "Peel in the adhesive", "σy", "MPa",
               "Positive pulls the plate off",
               "0.00",
               f"XB_GIRDER_SIGMA_Y({_GIRDER})"),
        area="girder_base_area", inertia="girder_base_inertia", face="girder_face_distance",
        load=("girder_shear", "girder_line_load")),
    *_criteria("girder"),
    _chart("girder"),
])
CURVES = [
    Block("patch_curves", "One face", (
        *distances('IF(patch_bond_length="",25*XB_UNIT_VALUE(patch_plate_t,"mm"),'
                            'XB_UNIT_VALUE(patch_bond_length,"mm")/2)'),
        Column("τ", "MPa", "0.00", f"XB_PATCH_TAU({{1}},{_STRIP})"),
        Column("σy", "MPa", "0.00", f"XB_PATCH_PEEL({{1}},{_STRIP})"),
    ), CURVE_ROWS),
    Block("girder_curves", "Girder", (
        *distances('50*XB_UNIT_VALUE(girder_plate_t,"mm")'),
        Column("τ", "MPa", "0.00", f"XB_GIRDER_TAU({_GIRDER},{{1}})"),
        Column("σy", "MPa", "0.00", f"XB_GIRDER_SIGMA_Y({_GIRDER},{{1}})"),
    ), CURVE_ROWS),
]
# fmt: on
