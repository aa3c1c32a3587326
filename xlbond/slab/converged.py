"""The deflection and frequencies of a plain slab, refined until the mesh no longer matters.

The slab is a `SplinePlate`. It is solved for unit E_x and unit density ρ, and the answer is scaled,
as linear elasticity allows. The rules of refinement are xlbond's own.
"""

from collections.abc import Callable
from dataclasses import astuple, replace
from functools import lru_cache

import numpy as np

from xlbond.arrays import Floats
from xlbond.errors import SolutionError
from xlbond.fe.material import Material
from xlbond.fe.solver import Structure
from xlbond.fe.spline_plate import SplinePlate
from xlbond.slab.model import TONNES_PER_MM3, Slab

MOST_MODES = 24
# A quarter of the 0.2% promised, since what is left after a step can exceed the step itself.
_SETTLED = 5e-4
_MOST_REFINEMENTS = 4
_MODES_PER_SOLVE = 6
_CACHED_SHAPES = 100_000


def largest_deflection(slab: Slab, pressure: float) -> float:
    """w = (q / E_x) w₁ in mm, with the sign of the uniform pressure q in MPa.

    w₁ is the largest deflection of the unit slab under unit pressure.
    """
    return pressure / slab.material.e_x * _unit_deflection(_unit_slab(slab))


def frequency(slab: Slab, mode: int = 1) -> float:
    """f = √(E_x / ρ) f₁ in Hz, where f₁ is that of the unit slab.

    Modes count from 1, and equal frequencies count as separate modes.
    """
    batch = -(-mode // _MODES_PER_SOLVE) * _MODES_PER_SOLVE
    scale = (slab.material.e_x / (slab.density * TONNES_PER_MM3)) ** 0.5
    return float(scale * _unit_frequencies(_unit_slab(slab), batch)[mode - 1])


def _unit_slab(slab: Slab) -> Slab:
    """The same shape with unit modulus and mass, so that one solution serves every material."""
    material = slab.material
    *moduli, nu, _ = astuple(material)
    # Rounding keeps the last digit of G/E from making a new entry in the cache.
    ratios = [float(f"{modulus / material.e_x:.12g}") for modulus in moduli] + [nu]
    return replace(slab, material=Material(*ratios), density=1 / TONNES_PER_MM3)


@lru_cache(maxsize=_CACHED_SHAPES)
def _unit_deflection(slab: Slab) -> float:
    def solve(plate: SplinePlate, structure: Structure) -> Floats:
        return np.array([_peak(plate, structure.solve(plate.unit_pressure()), slab)])

    return float(_refine(slab, 1, solve)[0])


@lru_cache(maxsize=_CACHED_SHAPES)
def _unit_frequencies(slab: Slab, count: int) -> Floats:
    return _refine(slab, count, lambda plate, held: held.frequencies(plate.mass(), count))


def _refine(slab: Slab, modes: int, solve: Callable[[SplinePlate, Structure], Floats]) -> Floats:
    """Solves on ever finer splines, until no result changes by as much as `_SETTLED` of itself."""
    previous = None
    for level in range(_MOST_REFINEMENTS + 1):
        breaks_x, breaks_y = (_breaks(slab, axis, modes, level) for axis in (0, 1))
        plate = SplinePlate(breaks_x, breaks_y, slab.section)
        result = solve(plate, Structure(plate.stiffness(), plate.fixed(slab.edges.held())))
        if previous is not None and np.all(abs(result / previous - 1) < _SETTLED):
            return result
        previous = result
    raise SolutionError(
        "the plate solution did not converge to 0.2%; check the units of the spans and thickness"
    )


def _breaks(slab: Slab, axis: int, modes: int, level: int) -> Floats:
    """Intervals that start small at each edge and grow towards the middle."""
    length, width = slab.spans[axis], slab.spans[1 - axis]
    short, fineness = min(slab.spans), 1.4**level
    half_waves = min(modes, np.sqrt(modes * length / width))
    longest = length / (3 + 1.5 * half_waves)
    # A layer thinner than this changes the result by less than rounding would cost to find it.
    layer = min(max(slab.thickness, max(slab.spans) / 1000), short / 10) / 1.6**level

    def half(letter: str) -> Floats:
        marks = [0.0] if letter == "S" else [0.0, layer]
        while marks[-1] < length / 2:
            # A long slab deflects most a width or two from its end, not in the middle.
            step = min(longest, 0.3 * (short + marks[-1])) / fineness
            marks.append(marks[-1] + (step if letter == "S" else min(step, 1.5 * marks[-1])))
        return np.array(marks) * (length / 2 / marks[-1])

    start, end = map(half, slab.edges.ends(axis))
    return np.concatenate([start, length - end[-2::-1]])


def _peak(plate: SplinePlate, solution: Floats, slab: Slab) -> float:
    """The largest deflection, from samples over the whole plan and twice more around the best."""
    short = min(slab.spans)
    lines = [np.linspace(0, span, 2 * int(20 * span / short) + 1) for span in slab.spans]
    for _ in range(3):
        deflections = plate.deflections(solution, *lines)
        largest = map(int, np.unravel_index(deflections.argmax(), deflections.shape))
        lines = [
            np.linspace(line[max(at - 1, 0)], line[min(at + 1, len(line) - 1)], 11)
            for line, at in zip(lines, largest, strict=True)
        ]
    return float(deflections.max())
