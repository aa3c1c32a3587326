"""Where to put a grid's lines along one axis."""

from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np

from xlbond.arrays import Floats, midpoints


def graded(marks: Iterable[float], size_at: Callable[[Floats], Floats]) -> Floats:
    """Lines through every mark, and between them spaced as the size h(x) of `size_at` asks.

    Two neighbouring marks have ∫ dx / h elements between them, rounded up, and each element takes
    an equal part of that integral.
    """
    ordered = sorted(set(marks))
    lines = [ordered[0]]
    # Sampled most finely near the marks, where sizes change fastest.
    shares = (1 - np.cos(np.linspace(0, np.pi, 201))) / 2
    for start, end in pairwise(ordered):
        x = start + (end - start) * shares
        passed = np.append(0, np.cumsum(np.diff(x) / size_at(midpoints(x))))
        count = max(1, int(np.ceil(passed[-1] - 1e-6)))
        lines += [*np.interp(np.arange(1, count) * passed[-1] / count, passed, x), end]
    return np.array(lines)


def spaced(marks: Iterable[float], kept: Iterable[float], least_gap: float) -> list[float]:
    """The `kept` marks, and each other one that is at least `least_gap` from all chosen so far."""
    chosen = list(kept)
    for mark in marks:
        if all(abs(mark - other) >= least_gap for other in chosen):
            chosen.append(mark)
    return sorted(chosen)
