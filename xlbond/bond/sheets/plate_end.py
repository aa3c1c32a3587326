"""The lines for a plate's end on one face, which the strip's sheet and the girder's share."""

from xlbond.bond import criteria, patch
from xlbond.bond import quantities as q
from xlbond.bond.functions import criteria as functions
from xlbond.bond.sheets import shared
from xlbond.framework.quantities.materials import ADHESIVE_E, ADHESIVE_T
from xlbond.framework.sheets.charts import Axis, Chart, Series
from xlbond.framework.sheets.formulas import (
    SheetNames,
    cell,
    equation,
    equation_of,
    ratio,
    shown,
    typed,
)
from xlbond.framework.sheets.lines import (
    CHECKS_HEADING,
    Charts,
    Check,
    Governing,
    Heading,
    Input,
    Line,
    Result,
)
from xlbond.steps import Step
from xlbond.steps.spelling import in_formula


def checks(names: SheetNames) -> list[Line]:
    factor, share = shared.safety_factor(names), cell(names("energy_ratio"))
    in_words = criteria.energy_utilisation(shown(criteria.TOUGHNESS_SHARE), shown(factor))
    return [
        CHECKS_HEADING,
        Check(
            names("stress"),
            "Debonding by principal stress",
            utilisation=ratio(names("principal"), names("sigma_limit"), "MPa"),
            note="σ1 / σd",
        ),
        Check(
            names("energy"),
            "Debonding by energy release",
            utilisation=in_formula(criteria.energy_utilisation(share, typed(factor, least=1))),
            note=f"{equation(in_words)}: the root makes it grow as the load does",
        ),
        Governing(names("governing")),
    ]


def plate_and_adhesive(
    names: SheetNames, *, modulus: float, width: float, thickness: float
) -> list[Line]:
    return [
        Heading("Plate and adhesive"),
        Input(names("plate_e"), q.PLATE_E, modulus),
        Input(names("plate_width"), q.PLATE_WIDTH, width),
        Input(names("plate_t"), q.PLATE_T, thickness),
        Input(names("adhesive_e"), ADHESIVE_E, 2000),
        Input(names("adhesive_g"), q.ADHESIVE_G, 740),
        Input(names("adhesive_t"), ADHESIVE_T, 0.6),
        _strength(names),
        Input(names("g_i_limit"), q.PEEL_TOUGHNESS, 0.1, note="From your tests"),
        Input(names("g_ii_limit"), q.SHEAR_TOUGHNESS, 0.3),
        shared.safety_factor(names),
    ]


def results(names: SheetNames, *, shear: str, shear_note: str, peel: str) -> list[Line]:
    """`shear` and `peel` are formulas."""
    limit = Step("Design strength of the adhesive", "σd", "MPa")
    factor = shared.safety_factor(names)
    return [
        Heading("At the plate's end"),
        Result(names("tau"), patch.SHEAR, formula=shear, note=shear_note, number_format="0.00"),
        Result(names("sigma_y"), patch.PEEL, formula=peel, note=q.PEEL.note, number_format="0.00"),
        Result(
            names("principal"),
            criteria.PRINCIPAL_STRESS,
            formula=names.call(functions.principal),
            note=equation_of(functions.principal),
            number_format="0.00",
        ),
        shared.design_strength(names("sigma_limit"), limit, _strength(names), factor),
        Result(
            names("g_i"),
            criteria.PEEL_ENERGY,
            formula=names.call(functions.peel_energy),
            note=equation_of(functions.peel_energy),
            number_format="0.0000",
        ),
        Result(
            names("g_ii"),
            criteria.SHEAR_ENERGY,
            formula=names.call(functions.shear_energy),
            note=equation_of(functions.shear_energy),
            number_format="0.0000",
        ),
        Result(
            names("energy_ratio"),
            criteria.TOUGHNESS_SHARE,
            formula=names.call(functions.energy_ratio),
            note=equation_of(functions.energy_ratio),
        ),
    ]


def chart(names: SheetNames) -> Charts:
    table = names("curves")
    stresses = Chart(
        "Stresses in the adhesive",
        x=Axis("x from the plate's end, mm"),
        y=Axis("MPa"),
        series=(Series("Shear τ", table, x=1, y=2), Series("Peel σy", table, x=1, y=3)),
    )
    return Charts((stresses,))


def _strength(names: SheetNames) -> Input:
    return Input(names("strength"), q.SIGMA_CR, 25, note="From your tests")
