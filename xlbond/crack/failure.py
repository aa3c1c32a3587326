"""Whether the cracked plate stands under one large load. Stresses are in MPa, lengths in mm."""

from collections.abc import Sequence

import numpy as np

from xlbond.crack.growth import stations
from xlbond.crack.shape import Shape
from xlbond.crack.sources import COLLAPSE_SOURCE, INTENSITY_SOURCE
from xlbond.steps import Step, larger

PEAK_STRESS = Step("Peak stress added after repair", "σpk", "MPa")
NET_STRESS = Step("Stress on what the crack leaves", "σnet", "MPa", COLLAPSE_SOURCE)
LARGEST_INTENSITY = Step("Largest stress intensity", "Kmax", "MPa·√m", INTENSITY_SOURCE)
_IN_HISTOGRAM = Step("Largest range in the histogram", "Δσh", "MPa")
_IN_HISTORY = Step("Largest stress or range in the history", "σh", "MPa")
_LENGTHS_TRIED = 200


def peak_stress(
    largest: float, stress_range: float, ranges: Sequence[float], history: Sequence[float]
) -> float:
    """The most that any of the loadings adds. A range counts as if it started from 0."""
    peaks = [largest, stress_range]
    if ranges:
        peaks.append(_IN_HISTOGRAM.found(float(max(ranges)), largest))
    if history:
        in_history = max(max(history), 0) - min(min(history), 0)
        peaks.append(_IN_HISTORY.found(in_history, largest))
    return PEAK_STRESS.of(larger(*peaks))


def net_stress(gross_stress: float, half_length: float, width: float) -> float:
    """σ / (1 − 2a / W), with nothing carried by the patches."""
    return NET_STRESS.of(gross_stress / (1 - 2 * half_length / width))


def largest_intensity(
    added: float, present: float, a_initial: float, a_final: float, shape: Shape, bare: Shape
) -> float:
    """The most that K reaches as the crack grows, which under a stiff patch is not at its end.

    The patches relieve only the stress `added` after bonding, and not that `present` then.
    """
    marks = {*stations(a_initial, a_final, shape), *stations(a_initial, a_final, bare)}
    lengths = {*marks, *np.linspace(a_initial, a_final, _LENGTHS_TRIED).tolist()}
    most = max(shape.intensity(added, a) + bare.intensity(present, a) for a in lengths)
    return LARGEST_INTENSITY.found(float(most), added)
