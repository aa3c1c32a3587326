"""Lines that each sheet of the bond workbook has, under its own names."""

import numpy as np

from xlbond.bond import criteria
from xlbond.bond import quantities as q
from xlbond.bond.functions.criteria import mismatch
from xlbond.framework.sheets.blocks import Column
from xlbond.framework.sheets.formulas import SheetNames, equation_of, typed
from xlbond.framework.sheets.lines import Heading, Input, Line, Result
from xlbond.steps import Step
from xlbond.steps.spelling import in_formula

CURVE_ROWS = 25
DISTANCE_CELL = "{1}"  # in a column's formula, the row's x


def sheet_names(prefix: str) -> SheetNames:
    return SheetNames(prefix, {"mismatch_strain": f"{prefix}_mismatch"})


def mismatch_lines(names: SheetNames, temperature_change: float, plate_alpha: float) -> list[Line]:
    return [
        Heading("Temperature and prestress"),
        Input(
            names("temperature_change"),
            q.TEMPERATURE_CHANGE,
            temperature_change,
            note="Check a rise and a fall",
        ),
        Input(names("base_alpha"), q.BASE_ALPHA, 1.2e-5),
        Input(names("plate_alpha"), q.PLATE_ALPHA, plate_alpha),
        Input(names("prestress"), q.PRESTRESS, 0),
        Result(
            names("mismatch_strain"),
            criteria.MISMATCH_STRAIN,
            formula=names.call(mismatch),
            note=equation_of(mismatch),
            number_format="0.000000",
        ),
    ]


def safety_factor(names: SheetNames) -> Input:
    return Input(names("factor"), q.SAFETY_FACTOR, 1.5, note="Yours")


def design_strength(name: str, step: Step, strength: Input, factor: Input) -> Result:
    return Result(
        name,
        step,
        formula=in_formula(typed(strength) / typed(factor, least=1)),
        note="Its strength over γ",
        number_format="0.00",
    )


def distances(reach: str) -> tuple[Column, Column]:
    """Closest together at the plate's end, where the stresses change fastest."""
    shares = (np.linspace(0, 1, CURVE_ROWS) ** 2).round(6).tolist()
    return (
        Column("Share", "", "0.000", values=shares),
        Column("x", "mm", "0.0", formula=f"{{0}}*{reach}"),
    )
