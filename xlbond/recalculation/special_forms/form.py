"""What the special forms share."""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias

from xlbond.framework.cells import Value
from xlbond.recalculation.language.failures import Unsupported
from xlbond.recalculation.language.grids import CellGrid, Operand
from xlbond.recalculation.language.syntax import Node, Within

if TYPE_CHECKING:
    from xlbond.recalculation.interpreter import Interpreter

SpecialForm: TypeAlias = "Callable[[Interpreter, list[Node], Within], Operand]"


def require_arguments(name: str, are_right: bool) -> None:
    if not are_right:
        raise Unsupported(f"{name} with too many or too few arguments")


def one_value(name: str, value: Value | CellGrid) -> Value:
    if not isinstance(value, CellGrid):
        return value
    if value.size > 1:
        raise Unsupported(f"{name} with an array where it takes one value")
    return value.at(0, 0)
