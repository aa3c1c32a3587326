"""The concrete specification of the Japan Society of Civil Engineers, in MPa and mm."""

from xlbond.sources import Certainty, Source, Work
from xlbond.steps import Step

SPECIFICATION = Work(
    name="JSCE",
    year=1991,
    authors="Japan Society of Civil Engineers",
    title="コンクリート標準示方書 設計編",
    note="Known only through the paper by Inoue and others.",
)
FLEXURE_SOURCE = Source(SPECIFICATION, "the stress–strain laws", Certainty.SECOND_HAND)
BAR_FATIGUE_SOURCE = Source(SPECIFICATION, "the S–N curve of bars", Certainty.SECOND_HAND)

# Concrete is parabolic up to its peak, and then flat until it crushes.
PEAK_STRESS_SHARE = 0.85  # of fc
PEAK_STRAIN, CRUSHING_STRAIN = 0.002, 0.0035

BAR_EXPONENT = 0.12
MOST_CYCLES = 2e6  # where the bars' curve ends
BAR_MATERIAL_FACTOR = 1.05
_MPA_PER_KGF_CM2 = 0.0980665

SIZE_EXPONENT = Step("Exponent for the bars' size and ribs", "a", "", BAR_FATIGUE_SOURCE)
ONE_CYCLE_RANGE = Step("Stress range at one cycle", "σ1", "MPa", BAR_FATIGUE_SOURCE)


def bar_range_at_one_cycle(
    stress_min: float, strength: float, diameter: float, material_factor: float, rib_factor: float
) -> float:
    """σsr N^0.12 = 1900 kgf/cm² · 10^a (1 − σmin / fu) / γs, with a = k0 (0.82 − 0.003 φ)."""
    exponent = SIZE_EXPONENT.of(rib_factor * (0.82 - 0.003 * diameter))
    unreduced = 1900 * _MPA_PER_KGF_CM2 * 10**exponent * (1 - stress_min / strength)
    return ONE_CYCLE_RANGE.of(unreduced / material_factor)


def bar_range(at_one_cycle: float, cycles: float) -> float:
    """σsr: the stress range that deformed bars can take for this many cycles."""
    return at_one_cycle / cycles**BAR_EXPONENT


def bar_life(at_one_cycle: float, stress_range: float) -> float:
    """The inverse of `bar_range`: cycles under this stress range."""
    return (at_one_cycle / stress_range) ** (1 / BAR_EXPONENT)
