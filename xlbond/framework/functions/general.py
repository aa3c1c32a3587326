"""Worksheet functions that let ordinary formulas use inputs with units safely."""

from xlbond.crack.functions.kinds import DOES_NOT_GROW
from xlbond.errors import InputError
from xlbond.framework.cells import Value, describe
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import Kind, Number, is_word
from xlbond.framework.quantities.units import UnreadableQuantity, require_known


class _Quantity(Kind):
    """Read later, once the unit is known."""

    @property
    def allowed(self) -> str:
        return "a number, or text with a unit"

    def read(self, name: str, value: Value) -> Value:
        return value


class _Unit(Kind):
    @property
    def allowed(self) -> str:
        return 'a unit, such as "mm" or "kN·m"'

    def read(self, name: str, value: Value) -> str:
        if not isinstance(value, str) or not (is_word(value) or value.startswith("1/")):
            raise self.unreadable(name, value)
        try:
            require_known(value)
        except UnreadableQuantity:
            raise InputError(
                name, f"is {describe(value)}, which xlbond does not know; give {self.allowed}"
            ) from None
        return value


_UNIT = Argument("unit", "The unit of plain numbers", _Unit(), "a pure number", "")
_SOURCE = "The definitions of the units"


@declare(
    "XB_UNIT_VALUE",
    "An input as a plain number, for use in ordinary formulas",
    Argument("quantity", "The input", _Quantity()),
    _UNIT,
    Argument("least", "Refuse a value below this", Number(), "no limit"),
    unit="the unit given",
    method="Text with a unit is converted. A plain number is taken to be in the unit already. A "
    "blank is an error, never 0.",
    source=_SOURCE,
    example=("563 kgf/cm2", "MPa"),
)
def unit_value(quantity: Value, unit: str, least: float | None) -> float:
    return Number(unit, at_least=least).read("quantity", quantity)


@declare(
    "XB_CHECK_RATIO",
    "A utilisation: the size of a demand over a capacity",
    Argument("demand", "The action, of either sign", _Quantity()),
    Argument("capacity", "The limit, above 0", _Quantity()),
    _UNIT,
    unit="",
    method="|demand| / capacity. A blank, text or negative capacity is an error, where a plain "
    "comparison could pass.",
    source=_SOURCE,
    example=("150 kN", 200000, "N"),
)
def check_ratio(demand: Value, capacity: Value, unit: str) -> float:
    if capacity == DOES_NOT_GROW:
        return 0 * Number(unit).read("demand", demand)
    return abs(Number(unit).read("demand", demand)) / Number(unit, above=0).read(
        "capacity", capacity
    )
