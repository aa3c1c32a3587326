"""An equation in symbols, and again with its numbers put in."""

import re
from collections.abc import Callable, Iterator

from xlbond.framework.cells import Value
from xlbond.recalculation.comparison import is_same
from xlbond.recalculation.engine import new_engine

# An equation for a long bond, say, is shown for a finite one only if it is this near.
_AGREEMENT = 2e-4
_NAME = re.compile(r"\b[a-z][a-z0-9_]*\b")
_WRAPPERS = {
    re.compile(r'XB_UNIT_VALUE\(([\w-]+),"[^"]*"(?:,[-\d.]+)?\)'): r"\1",
    re.compile(r'XB_CHECK_RATIO\(([^,]+),(\w+),"[^"]*"\)'): r"ABS(\1)/\2",
    re.compile(r'XB_CHECK_RATIO\(([^,]+),([^,]+),"[^"]*"\)'): r"ABS(\1)/(\2)",
}
_SIGNS = {
    "*": " × ",
    "/": " / ",
    "+": " + ",
    "-": " − ",
    ",": ", ",
    "SQRT": "√",
    "PI()": "π",
    "NORMSINV": "Φ⁻¹",
}
_TOKEN = re.compile(r"PI\(\)|[A-Z][A-Z0-9]*|[a-z][a-z0-9_]*|[\d.]+|\^[\d.]+|\^\w+|.")


def plain(formula: str) -> str:
    """The arithmetic of a formula that calls xlbond only to read units; otherwise nothing."""
    for wrapper, replacement in _WRAPPERS.items():
        formula = wrapper.sub(replacement, formula)
    return "" if "XB_" in formula or "IF(" in formula else formula


class Equations:
    """`numbers` are by name, in the units of the sheet. Steps of working join them."""

    def __init__(self, numbers: dict[str, float], symbols: dict[str, str]) -> None:
        self.numbers, self.symbols = numbers, symbols

    def value(self, equation: str) -> float | None:
        if not set(_NAME.findall(equation)) <= set(self.numbers):
            return None
        engine = new_engine()
        engine.add_sheet("S")
        engine.set_formula(
            "S", 1, 1, "=" + _NAME.sub(lambda name: f"({self.numbers[name[0]]!r})", equation)
        )
        result = engine.evaluate_cell("S", 1, 1)
        return float(result) if isinstance(result, int | float) else None

    def gives(self, equation: str, result: Value) -> bool:
        value = self.value(equation) if equation else None
        return value is not None and is_same(value, result, _AGREEMENT, 1e-12)

    def in_symbols(self, equation: str) -> str:
        return "".join(_spelled(equation, lambda name: self.symbols[name]))

    def in_numbers(self, equation: str) -> str:
        def number(name: str) -> str:
            text = figures(self.numbers[name])
            return f"({text})" if text[0] == "−" or "e" in text else text

        return "".join(_spelled(equation, number))


def figures(number: float) -> str:
    """Five significant ones, or more rather than a power of ten for an everyday size."""
    return (f"{number:.0f}" if 1e5 <= abs(number) < 1e10 else f"{number:.5g}").replace("-", "−")


def _spelled(equation: str, named: Callable[[str], str]) -> Iterator[str]:
    for token in _TOKEN.findall(equation):
        if _NAME.fullmatch(token):
            yield named(token)
        else:
            yield {"^2": "²", "^3": "³", "^4": "⁴"}.get(token) or _SIGNS.get(token) or token.lower()
