"""Moment against curvature, and load against deflection, up to failure.

This is textbook beam theory on a section that is cracked throughout, so it has neither tension
stiffening nor shear deflection. Units are N and mm. `strains` are those of the compressed face,
positive, and rising from 0.
"""

import numpy as np

from xlbond.arrays import Floats
from xlbond.beam.section import Section

_FINE_STEPS = 240


def top_strains(section: Section, points: int) -> Floats:
    """So many strains from 0 to failure, with one at first yield if the bars do yield."""
    last, at_yield = section.ultimate[0].top_strain, section.first_yield
    if at_yield is None:
        return np.linspace(0, last, points)
    before = max(1, points // 4)
    rising = np.linspace(0, at_yield.top_strain, before, endpoint=False)
    return np.append(rising, np.linspace(at_yield.top_strain, last, points - before))


def moment_curvature(section: Section, strains: Floats) -> tuple[Floats, Floats]:
    """The curvature κ = strain / neutral axis depth in 1/mm, and the moment in N·mm, at each."""
    states = [section.at_top_strain(strain) for strain in strains[1:].tolist()]
    curvatures = [0.0, *(state.curvature for state in states)]
    return np.array(curvatures), np.array([0.0, *map(section.moment, states)])


def load_deflection(
    section: Section, span: float, shear_span: float, strains: Floats
) -> tuple[Floats, Floats]:
    """Mid-span deflection and total load, for two equal loads at `shear_span` from the supports.

    δ = ∫ κ x dx over half the simply supported span L, and along a shear span a, x is in proportion
    to the moment m. With M and κ_M the moment and curvature between the loads:

        δ = κ_M (L²/8 − a²/2) + (a/M)² ∫ κ m dm, from 0 to M        load = 2 M / a
    """
    fine = np.union1d(top_strains(section, _FINE_STEPS), strains)
    curvatures, moments = moment_curvature(section, fine)
    low, high = moments[:-1], moments[1:]
    # Exact where the curvature is linear in the moment.
    pieces = (
        (high - low) * (curvatures[:-1] * (2 * low + high) + curvatures[1:] * (low + 2 * high)) / 6
    )
    sloping = np.cumsum(pieces) * (shear_span / high) ** 2
    deflections = curvatures * (span**2 / 8 - shear_span**2 / 2) + np.append(0, sloping)
    picked = np.searchsorted(fine, strains)
    return deflections[picked], 2 * moments[picked] / shear_span
