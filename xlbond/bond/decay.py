"""How a disturbance at both ends of a bond dies away, written so that no length overflows.

Distances are counted in decay lengths: `into` from the plate's end, and `span` for the whole bond.
A span of None is a long bond.
"""

from xlbond.errors import ValidityError
from xlbond.steps import cosh, exp, tanh

FAR = 40  # decay lengths, after which an end has no effect in double precision


def even(into: float, span: float | None) -> float:
    """cosh(span/2 − into) / cosh(span/2), which is 1 at each end."""
    if into == 0:
        return 1.0
    if span and 2 * into == span < 2 * FAR:
        return 1 / cosh(span / 2)  # the same, in the form that a checker knows
    return exp(-into) if span is None else (exp(-into) + exp(into - span)) / (1 + exp(-span))


def odd(into: float, span: float | None) -> float:
    """sinh(span/2 − into) / cosh(span/2), which is 0 at the middle."""
    if into == 0:
        return 1.0 if span is None else tanh(span / 2)
    return exp(-into) if span is None else (exp(-into) - exp(into - span)) / (1 + exp(-span))


def require_on_bond(x: float, length: float | None) -> None:
    """Refuse a distance x, in mm, that lies beyond the bond's other end."""
    if length is not None and x > length * (1 + 1e-12):
        raise ValidityError(
            "x", f"is {x:g} mm, beyond the bond of {length:g} mm; measure it from the plate's end"
        )
