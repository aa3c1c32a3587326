"""Worksheet functions that let ordinary formulas use inputs with units safely."""

from typing import Annotated

from xlbond.errors import InputError
from xlbond.framework.cells import ENDLESS, Value, describe
from xlbond.framework.functions.declaration import declare
from xlbond.framework.quantities.kinds import Choice, Kind, Number, Sentence, is_word
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.systems import SYSTEMS, UnitSystem
from xlbond.framework.quantities.units import UnreadableQuantity, require_known
from xlbond.sources import Source
from xlbond.steps import Step


class _InAnyUnit(Kind):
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


_UNIT = Quantity("The unit of plain numbers", "", _Unit()).optional("a pure number", "")
_INPUT = Quantity("The input", "", _InAnyUnit())
_LEAST = Quantity("Refuse a value below this", "", Number()).optional("no limit")
_DEMAND = Quantity("The action, of either sign", "", _InAnyUnit())
_CAPACITY = Quantity("The limit, above 0", "", _InAnyUnit())
_SENTENCE = Quantity("The sentence", "", Sentence())
SYSTEM = Quantity("A system of units", "", Choice(SYSTEMS))
_UTILISATION = Step("Utilisation")
_SOURCES = (Source.derived("The definitions of the units"),)


@declare(
    "XB_UNIT_VALUE",
    "An input as a plain number, for use in ordinary formulas",
    unit="the unit given",
    method="Text with a unit is converted. A plain number is taken to be in the unit already. A "
    "blank is an error, never 0.",
    sources=_SOURCES,
    example=("563 kgf/cm2", "MPa"),
)
def unit_value(
    quantity: Annotated[Value, _INPUT],
    unit: Annotated[str, _UNIT],
    least: Annotated[float | None, _LEAST],
) -> float:
    return Number(unit, at_least=least).read("quantity", quantity)


@declare(
    "XB_UNIT_TEXT",
    "A sentence from xlbond, with its amounts in another system of units",
    unit="text",
    method="Each number that is followed by N, mm, MPa or a unit made of them is converted, to "
    "four figures.",
    sources=_SOURCES,
    example=("2 plies, 180 mm wide", "us"),
)
def unit_text(sentence: Annotated[str, _SENTENCE], units: Annotated[UnitSystem, SYSTEM]) -> str:
    return units.retell(sentence)


@declare(
    "XB_CHECK_RATIO",
    "A utilisation: the size of a demand over a capacity",
    unit="",
    method="|demand| / capacity. A blank, text or negative capacity is an error, where a plain "
    "comparison could pass.",
    sources=_SOURCES,
    example=("150 kN", 200000, "N"),
)
def check_ratio(
    demand: Annotated[Value, _DEMAND],
    capacity: Annotated[Value, _CAPACITY],
    unit: Annotated[str, _UNIT],
) -> float:
    size = abs(Number(unit).read("demand", demand))
    if capacity == ENDLESS:
        return 0.0
    return _UTILISATION.of(size / Number(unit, above=0).read("capacity", capacity))
