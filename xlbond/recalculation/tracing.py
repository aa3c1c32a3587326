"""Following one formula's arithmetic, to show how its value came about."""

from collections.abc import Callable
from typing import Any

import formualizer

from xlbond import catalogue
from xlbond.errors import XlbondError
from xlbond.framework.cells import Table, Value
from xlbond.framework.functions.tracing import trace
from xlbond.recalculation.comparison import is_same
from xlbond.steps import Traced, Worked, larger, smaller, sqrt
from xlbond.steps.traced import combine

_AGREEMENT = 1e-9
_BUILT_IN: dict[str, Callable[..., float]] = {
    "ABS": abs,
    "SQRT": sqrt,
    "MIN": smaller,
    "MAX": larger,
}


class _Untraceable(Exception):
    pass


def trace_formula(
    formula: str, value: Value, look_up: Callable[[str], Value | Table]
) -> Traced | None:
    """The working that gives exactly this value, or None if the formula cannot be followed.

    `look_up` gives what a name holds, with a number as a `Symbol`.
    """
    try:
        tree = formualizer.parse(f"={formula}").to_dict()
    except (formualizer.ParserError, formualizer.TokenizerError):
        return None
    # The value tells which branch of an IF was taken.
    for branch in tree["args"][1:] if tree.get("name", "").upper() == "IF" else [tree]:
        try:
            result = _follow(branch, look_up)
        except (_Untraceable, XlbondError, ArithmeticError, ValueError):
            continue
        if isinstance(result, Traced) and is_same(float(result), value, _AGREEMENT):
            return result
    return None


def _follow(node: dict[str, Any], look_up: Callable[[str], Value | Table]) -> Value | Table:
    def number(part: dict[str, Any]) -> float:
        result = _follow(part, look_up)
        # A function's own steps are shown only where it is the whole formula.
        is_a_step = isinstance(result, Worked) and result.step.symbol
        if is_a_step or isinstance(result, bool) or not isinstance(result, int | float):
            raise _Untraceable
        return result

    match node["node_type"]:
        case "Literal":
            return float(node["value"]) if type(node["value"]) is int else node["value"]
        case "Omitted":
            return None
        case "Reference":
            return look_up(node["reference"])
        case "UnaryOp" if node["operator"] == "-":
            return -number(node["operand"])
        case "BinaryOp" if node["operator"] in ("+", "-", "*", "/", "^"):
            return combine(node["operator"], number(node["left"]), number(node["right"]))
        case "Function" if (name := node["name"].upper()) in _BUILT_IN and node["args"]:
            return _BUILT_IN[name](*map(number, node["args"]))
        case "Function" if function := catalogue.functions().get(node["name"].upper()):
            given = [_follow(argument, look_up) for argument in node["args"]]
            if (result := trace(function, given)) is not None:
                return result
    raise _Untraceable
