"""Mathematical functions that keep a trace, where `math`, `min` and `max` would drop it."""

import math
from collections.abc import Callable

from xlbond.steps.traced import Operation, Traced


def traceable(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    """The function of one number, which an equation shows as `name`."""

    def applied(number: float) -> float:
        if isinstance(number, Traced):
            return Operation(function(float(number)), name, number)
        return function(number)

    return applied


sqrt = traceable("sqrt", math.sqrt)
exp = traceable("exp", math.exp)
log10 = traceable("log10", math.log10)
sin = traceable("sin", math.sin)
cos = traceable("cos", math.cos)
sinh = traceable("sinh", math.sinh)
cosh = traceable("cosh", math.cosh)
tanh = traceable("tanh", math.tanh)
acosh = traceable("acosh", math.acosh)


def smaller(*numbers: float) -> float:
    """The least of them. The trace shows them all, where that of `min` shows only the winner."""
    return _chosen("min", min(numbers), numbers)


def larger(*numbers: float) -> float:
    """The greatest of them, traced as `smaller` is."""
    return _chosen("max", max(numbers), numbers)


def _chosen(name: str, winner: float, numbers: tuple[float, ...]) -> float:
    is_traced = any(isinstance(number, Traced) for number in numbers)
    return Operation(winner, name, *numbers) if is_traced else winner
