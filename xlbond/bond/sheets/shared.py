"""Lines that each sheet of the bond workbook has, under its own prefix."""

import numpy as np

from xlbond.framework.cells import Value
from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import Number
from xlbond.framework.sheets.design import Column
from xlbond.framework.sheets.formulas import argument_input, names, number
from xlbond.framework.sheets.lines import Heading, Input, Line, Result

CURVE_ROWS = 25
FACTOR = Number(at_least=1)


def mismatch_lines(prefix: str, temperature_change: float, plate_alpha: float) -> list[Line]:
    def given(name: str, label: str, symbol: str, value: Value, note: str = "") -> Input:
        return argument_input("XB_BOND_MISMATCH", prefix, name, label, symbol, value, note)

    p, causes = prefix, names(prefix, "temperature_change base_alpha plate_alpha prestress plate_e")
    return [
        Heading("Temperature and prestress"),
        given(
            "temperature_change",
            "Rise in temperature since bonding",
            "ΔT",
            temperature_change,
            "Check a rise and a fall",
        ),
        given("base_alpha", "Thermal expansion of the base", "αs", 1.2e-5),
        given("plate_alpha", "Thermal expansion of the plate", "αp", plate_alpha),
        given("prestress", "Prestress in the plate", "σpre", 0),
        Result(
            f"{p}_mismatch",
            "Mismatch strain",
            "ε",
            "",
            "(αs − αp) ΔT + σpre / E of the plate",
            "0.000000",
            f"XB_BOND_MISMATCH({causes})",
            f"({p}_base_alpha-{p}_plate_alpha)*{p}_temperature_change+{p}_prestress/{p}_plate_e",
        ),
    ]


def safety_factor(prefix: str) -> Input:
    return Input(
        Argument(f"{prefix}_factor", "Safety factor on the adhesive", FACTOR), "γ", 1.5, "Yours"
    )


def design_strength(prefix: str, name: str, symbol: str, strength: str) -> Result:
    formula = f"{number(strength, 'MPa')}/{number(f'{prefix}_factor', '', 1)}"
    return Result(
        name,
        "Design strength of the adhesive",
        symbol,
        "MPa",
        "Its strength over γ",
        "0.00",
        formula,
    )


def distances(reach: str) -> tuple[Column, Column]:
    """Closest together at the plate's end, where the stresses change fastest."""
    shares = (np.linspace(0, 1, CURVE_ROWS) ** 2).round(6).tolist()
    return (
        Column("Share", "", "0.000", values=shares),
        Column("x", "mm", "0.0", f"{{0}}*{reach}"),
    )
