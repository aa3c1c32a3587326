"""Worksheet functions for cracks under variable amplitude."""

from typing import Any

import numpy as np

from xlbond.arrays import Floats
from xlbond.crack import spectrum
from xlbond.crack.functions.constant_range import A_FINAL, A_INITIAL, CURVE, NAKAMURA, SHAPE
from xlbond.crack.functions.kinds import CURVE_CONSTANTS, DOES_NOT_GROW
from xlbond.errors import ValidityError
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import STRESS, Choice, Number
from xlbond.framework.quantities.tables import Numbers, Row, Rows

HISTORY = Argument("history", "Stresses in order of time", Numbers(STRESS, least=2))
HISTOGRAM = Argument(
    "histogram",
    "One block of loading, such as a day or a year",
    Rows(
        (
            Argument("range", "Stress range", Number("MPa", at_least=0)),
            Argument("count", "Cycles in a block", Number("cycles", at_least=0)),
        )
    ),
)
_EXAMPLE = [[40, 900], [70, 90], [100, 10]]


def _columns(histogram: list[Row]) -> tuple[Floats, Floats]:
    ranges, counts = np.array([[row["range"], row["count"]] for row in histogram]).T
    if not counts.any():
        raise ValidityError("histogram", "has no cycles; give each range its count")
    return ranges, counts


@declare(
    "XB_CRACK_RAINFLOW",
    "Rainflow count of a stress history, as two columns: range, and cycles",
    HISTORY,
    Argument(
        "residual", "What becomes of unclosed ranges", Choice.of("half", "repeat"), '"half"', "half"
    ),
    unit="MPa, cycles",
    method='With "half", each range left unclosed counts as half a cycle. With "repeat", the '
    "history is taken to repeat, and is counted from its highest peak round to that peak, so that "
    'every cycle closes. Use "repeat" for a life in blocks: it is never the less damaging.',
    source="The rainflow method of ASTM E1049, as the Python package rainflow implements it",
    example=([[-2], [1], [-3], [5], [-1], [3], [-4], [4], [-2]],),
    spills=True,
)
def crack_rainflow(history: list[float], residual: str) -> list[tuple[float, float]]:
    if min(history) == max(history):
        raise ValidityError("history", "never changes, so it has no cycles; check the range")
    return spectrum.count_cycles(history, residual == "repeat")


@declare(
    "XB_CRACK_LIFE_BLOCKS",
    "Times that a histogram of ranges can be applied; 1E+99 means that the crack does not grow",
    HISTOGRAM,
    A_INITIAL,
    A_FINAL,
    SHAPE,
    CURVE,
    unit="blocks",
    method="The integral of da / Σ n_i (da/dN)_i, to 0.1%. Each range starts to count when its own "
    "ΔK passes the threshold. The whole of a range counts, compression too. Order and retardation "
    "after overloads are left out, so a life of only a few blocks is rough. Large ranges "
    "can lower the threshold for small ones; a curve with a threshold of 0 is the safe choice.",
    source=f"The growth law of {NAKAMURA}, summed cycle by cycle",
    example=(_EXAMPLE, 15, 50, "M1"),
)
def crack_life_blocks(histogram: list[Row], **given: Any) -> float:
    return min(spectrum.blocks(*_columns(histogram), **given), DOES_NOT_GROW)


@declare(
    "XB_CRACK_EQUIVALENT_RANGE",
    "The constant stress range that does the damage of a histogram, with no threshold",
    HISTOGRAM,
    Argument("exponent", "The growth curve's m", CURVE_CONSTANTS["m"], "2.75", 2.75),
    unit="MPa",
    method="(Σ n_i Δσ_i^m / Σ n_i)^(1/m). It can lie below a threshold that the larger ranges "
    "exceed, so take a life from XB_CRACK_LIFE_BLOCKS.",
    source="Miner's rule",
    example=(_EXAMPLE,),
)
def crack_equivalent_range(histogram: list[Row], exponent: float) -> float:
    ranges, counts = _columns(histogram)
    return float(np.average(ranges**exponent, weights=counts) ** (1 / exponent))
