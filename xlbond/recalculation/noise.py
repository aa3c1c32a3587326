"""How much of a formula's result may be rounding error.

A difference of large numbers is only as exact as they are, and cos 90° only as exact as the angle.
So each part of the formula is given a scale: the size of the terms that went into it.
"""

import math
from collections.abc import Iterable

from xlbond.recalculation.interpreter import Interpreter
from xlbond.recalculation.language.failures import Unsupported
from xlbond.recalculation.language.grids import SeveralRanges, as_grid
from xlbond.recalculation.language.operators import LAST_MINUS, LAST_PLUS
from xlbond.recalculation.language.syntax import CallNode, NameNode, Node, OperatorsNode, Within
from xlbond.recalculation.store import NoResultYet

# LibreOffice saves 15 digits, and a long formula gathers the errors of many terms.
_SHARE_OF_SCALE = 1e-13
_AS_ITS_ARGUMENT = {"+", "-", "ABS", "COS", "MOD", "SIN", "TAN"}
_AS_ITS_LIST = {
    *("AVEDEV", "AVERAGE", "FORECAST", "FORECAST.LINEAR", "INTERCEPT", "STDEV", "STDEV.P"),
    *("STDEV.S", "STDEVP", "STEYX", "SUM", "TRANSPOSE", "TREND"),
}
_HANDING_ON = {"CHOOSE", "IF", "IFERROR", "IFNA", "IFS", "MAX", "MIN", "SWITCH"}
_SOLVING = {"LINEST", "MINVERSE", "MMULT", "TREND"}  # each result is as exact as the largest


def rounding_noise(interpreter: Interpreter, root: Node) -> float:
    try:
        noise = _SHARE_OF_SCALE * _NoiseScales(interpreter).scale(root)
    except (OverflowError, RecursionError):
        return 0.0
    return noise if math.isfinite(noise) else 0.0


class _NoiseScales:
    def __init__(self, interpreter: Interpreter) -> None:
        self._interpreter = interpreter

    def scale(self, node: Node, within: Within = Within.FORMULA, whole: bool = False) -> float:
        """`whole` is for an argument that takes all of a range."""
        size = self._size(node, within, whole)
        if isinstance(node, NameNode):
            return self.scale(node.parts[0], Within.NAME, whole)
        if isinstance(node, OperatorsNode):
            return max(size, self._of_operators(node, within))
        return max(size, self._of_call(node, within, size)) if isinstance(node, CallNode) else size

    def _of_operators(self, node: OperatorsNode, within: Within) -> float:
        scale = self.scale(node.parts[0], within)
        for count, (sign, part) in enumerate(zip(node.signs, node.parts[1:], strict=True), 1):
            if sign in ("+", "-", LAST_PLUS, LAST_MINUS):
                scale = max(scale, self.scale(part, within))
                continue
            left = self._size(OperatorsNode(node.signs[: count - 1], node.parts[:count]), within)
            right = self._size(part, within)
            if sign == "*":
                scale = max(scale * right, left * self.scale(part, within))
            elif sign == "/" and right:
                scale /= right
            else:
                scale = _of_a_power(left, scale, right) if sign == "^" else 0.0
        return scale

    def _of_call(self, node: CallNode, within: Within, size: float) -> float:
        name, parts = node.name, node.parts
        if name in _AS_ITS_ARGUMENT or name in _AS_ITS_LIST:
            return _largest(self.scale(part, within, name in _AS_ITS_LIST) for part in parts)
        if name in _HANDING_ON:
            same = (part for part in parts if self._size(part, within) == size)
            return _largest(self.scale(part, within) for part in same)
        if name in ("SUMPRODUCT", "MMULT"):
            return math.prod(self.scale(part, Within.NAME, whole=True) for part in parts)
        if name == "INDEX" and isinstance(parts[0], CallNode):
            return self.scale(parts[0], Within.NAME, whole=True) * (parts[0].name in _SOLVING)
        if name == "POWER":
            base, exponent = (self._size(part, within) for part in parts)
            return _of_a_power(base, self.scale(parts[0], within), exponent)
        if name in ("DEGREES", "RADIANS"):
            return getattr(math, name.lower())(self.scale(parts[0], within))
        return 1.0 if name in ("LN", "LOG", "LOG10") else 0.0

    def _size(self, node: Node, within: Within, whole: bool = False) -> float:
        interpreter = self._interpreter
        try:
            operand = (interpreter.evaluate if whole else interpreter.value)(node, within)
            if isinstance(operand, float):
                return abs(operand)
            grids = operand.ranges if isinstance(operand, SeveralRanges) else [as_grid(operand)]
            return _largest(grid.used().largest_size for grid in grids)
        except (Unsupported, NoResultYet):  # in a branch that the formula did not take
            return 0.0


def _of_a_power(base: float, scale: float, exponent: float) -> float:
    """Only a small base can be noise, and squaring it makes the noise smaller still."""
    return scale * base ** (exponent - 1) if exponent in (1, 2, 3, 4) and base else 0.0


def _largest(scales: Iterable[float]) -> float:
    return max(scales, default=0.0)
