"""Collapse and fracture under one large load, by hand."""

import math

import pytest

from xlbond.crack import failure
from xlbond.crack.shape import FiniteWidth, Shape, Tabulated


@pytest.mark.parametrize(
    ("ranges", "history", "peak"),
    [
        ([], [], 80),
        ([20, 250, 60], [], 250),
        ([20], [100, 130, 110], 130),
        ([], [-40, 70, 10], 110),
        ([], [-120, -100], 120),
    ],
)
def test_the_peak_is_the_largest_of_every_loading(ranges, history, peak):
    assert failure.peak_stress(80, 64, ranges, history) == peak
    assert failure.peak_stress(64, 80, ranges, history) == peak


def test_the_net_stress_is_the_force_over_what_is_left():
    assert failure.net_stress(200, 112, 250) == pytest.approx(200 * 250 / 26)


def test_the_stress_at_repair_acts_on_the_unrepaired_crack():
    patched = Tabulated((10.0, 40.0), (0.5, 0.5))
    largest = failure.largest_intensity(100, 30, 10, 40, patched, Shape())
    assert largest == pytest.approx((0.5 * 100 + 30) * math.sqrt(math.pi * 0.04))


def test_the_largest_k_may_lie_between_two_rows():
    """With F = 1.2 − 0.02 a, F √a peaks at a = 20 mm."""
    falling = Tabulated((10.0, 50.0), (1.0, 0.2))
    largest = failure.largest_intensity(100, 0, 10, 50, falling, FiniteWidth(250))
    assert largest == pytest.approx(80 * math.sqrt(math.pi * 0.02), rel=1e-4)
