"""Curves, inverses, arrest and variable amplitude."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlbond import XlbondError, evaluate

REPAIRS = ["N", "S", "M1", "M1 debonded", "M5", "M5 half debonded", "M5 debonded"]
DIP = [[10, 1.0], [25, 0.4], [40, 0.4]]
ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
curves = st.sampled_from(["JSSC mean", "JSSC safe", "BS 7910"])


def paris_life(stress, start, end, c=1.65e-11):
    """The closed form for m = 3 and F = 1."""
    return 2 * ((start / 1000) ** -0.5 - (end / 1000) ** -0.5) / (c * stress**3 * math.pi**1.5)


def test_bs_7910_is_plain_paris_above_its_threshold():
    assert evaluate("XB_CRACK_LIFE", 30, 2, 50, curve="bs7910") == pytest.approx(
        paris_life(30, 2, 50)
    )
    assert evaluate("XB_CRACK_LIFE", 25, 2, 50, curve="BS 7910") == 1e99  # ΔK is 1.98
    own = evaluate("XB_CRACK_CURVE", "BS 7910", 3e-11)
    assert own == [[3e-11], [3], [pytest.approx(1.99, abs=0.005)], ["Paris"]]
    assert evaluate("XB_CRACK_LIFE", 30, 2, 50, curve=own) == pytest.approx(
        paris_life(30, 2, 50, 3e-11)
    )
    assert evaluate("XB_CRACK_CURVE", "JSSC safe") == [[2.7e-11], [2.75], [2], ["JSSC"]]


@given(st.sampled_from(REPAIRS), curves, st.floats(35, 200), st.floats(15.5, 49.5))
def test_length_and_allowable_range_invert_the_life(repair, curve, stress, length):
    cycles = evaluate("XB_CRACK_LIFE", stress, 15, length, repair, curve)
    assert evaluate("XB_CRACK_LENGTH", cycles, stress, 15, repair, curve) == pytest.approx(
        length, rel=1e-6
    )
    allowed = evaluate("XB_CRACK_ALLOWABLE_RANGE", cycles, 15, length, repair, curve)
    assert allowed == pytest.approx(stress, rel=1e-6)


def test_life_extension_is_the_ratio_of_the_published_lives():
    assert evaluate("XB_CRACK_EXTENSION", 64, 15, 50, "M5") == pytest.approx(
        4431736 / 505949, rel=1e-5
    )
    assert evaluate("XB_CRACK_EXTENSION", [15, 5], 15, 50, "M5") == [[1e99], [1]]


def test_a_crack_arrests_part_way():
    stop = evaluate("XB_CRACK_ARREST", 20, 10, 40, DIP)
    assert 10 < stop < 25
    assert evaluate("XB_CRACK_K", 20, stop, DIP) == pytest.approx(2.9)
    assert evaluate("XB_CRACK_LIFE", 20, 10, 40, DIP) == 1e99
    assert evaluate("XB_CRACK_LENGTH", 1e15, 20, 10, DIP) == stop
    assert 10 < evaluate("XB_CRACK_LENGTH", 1e7, 20, 10, DIP) < stop
    assert evaluate("XB_CRACK_ARREST", [5, 100], 10, 40, DIP) == [[10], [40]]
    limit = 2.9 / (0.4 * math.sqrt(math.pi * 0.025))
    assert evaluate("XB_CRACK_ALLOWABLE_RANGE", 1e15, 10, 40, DIP) == pytest.approx(limit)
    cycles, lengths = np.transpose(evaluate("XB_CRACK_AN_CURVE", 20, 10, 40, DIP))
    assert lengths[-1] == stop
    assert np.all(np.diff(cycles) > 0)


def test_the_curves_pass_through_the_published_life():
    assert evaluate("XB_CRACK_AN_CURVE", 100, 15, 50, "M1")[-1] == pytest.approx(
        [563136, 50], rel=1e-5
    )
    cycles, ranges = np.log(evaluate("XB_CRACK_SN_CURVE", 15, 50, "M1", None, 41)).T
    assert math.exp(np.interp(math.log(563136), cycles, ranges)) == pytest.approx(100, rel=1e-4)


def test_rainflow_gives_the_standard_s_example():
    assert evaluate("XB_CRACK_RAINFLOW", ASTM) == [[3, 0.5], [4, 1.5], [6, 0.5], [8, 1], [9, 0.5]]
    assert evaluate("XB_CRACK_RAINFLOW", ["MPa", None, *ASTM], "repeat") == [
        [3, 1],
        [4, 1],
        [7, 1],
        [9, 1],
    ]


@given(st.lists(st.integers(-50, 50), min_size=2, max_size=30).filter(lambda h: len(set(h)) > 1))
def test_a_repeating_history_counts_as_each_further_repeat_does(history):
    def damage(stresses, residual):
        return sum(
            count * size**3 for size, count in evaluate("XB_CRACK_RAINFLOW", stresses, residual)
        )

    closed = damage(history, "repeat")
    assert damage(history * 4, "half") - damage(history * 3, "half") == pytest.approx(closed)
    assert closed >= damage(history, "half")


@given(st.sampled_from(REPAIRS), curves, st.floats(21, 200))
def test_a_histogram_of_one_range_is_constant_amplitude(repair, curve, stress):
    blocks = evaluate("XB_CRACK_LIFE_BLOCKS", [[stress, 1000], [1, 1e9]], 15, 50, repair, curve)
    assert 1000 * blocks == pytest.approx(
        evaluate("XB_CRACK_LIFE", stress, 15, 50, repair, curve), rel=1e-3
    )


def test_a_small_range_counts_once_it_passes_the_threshold():
    histogram = [[80, 1], [12, 500]]
    onset = 1000 * (63 / math.sqrt(1000) / 12) ** 2 / math.pi
    together = (80**3 + 500 * 12**3) ** (1 / 3)
    expected = paris_life(80, 2, onset) + paris_life(together, onset, 50)
    assert evaluate("XB_CRACK_LIFE_BLOCKS", histogram, 2, 50, None, "BS 7910") == pytest.approx(
        expected, rel=1e-3
    )
    assert evaluate("XB_CRACK_EQUIVALENT_RANGE", histogram, 3) == pytest.approx(
        together / 501 ** (1 / 3)
    )
    assert evaluate("XB_CRACK_LIFE_BLOCKS", [[5, 1e6], [90, 0]], 15, 50) == 1e99


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("XB_CRACK_LENGTH", (1e6, 100, 15, "M1"), "after 563136 the crack passes 50 mm"),
        ("XB_CRACK_LENGTH", (1e9, 100, 15, 250), "passes 125 mm"),
        ("XB_CRACK_LENGTH", (1, 100, 10, "M1"), "covers 15 to 50 mm only"),
        ("XB_CRACK_ALLOWABLE_RANGE", (1e6, 15, 60, "S"), "covers 15 to 50 mm only"),
        ("XB_CRACK_LIFE_BLOCKS", ([[50, 1]], 10, 50, "S"), "covers 15 to 50 mm only"),
        ("XB_CRACK_EXTENSION", (100, 10, 40, DIP), "unrepaired is blank"),
        ("XB_CRACK_CURVE", ("BS 7910", None, 4), "give both"),
        ("XB_CRACK_RAINFLOW", ([1, "two", 3],), r"item 2\) is \"two\""),
        ("XB_CRACK_RAINFLOW", ([3, 3, 3],), "never changes"),
        ("XB_CRACK_AN_CURVE", ([64, 100], 15, 50), "the result is a table already"),
    ],
)
def test_refusals(name, arguments, message):
    with pytest.raises(XlbondError, match=message):
        evaluate(name, *arguments)
