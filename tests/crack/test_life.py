"""Stress intensity and life against reference values and closed forms."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlbond import XlbondError, evaluate

DOES_NOT_GROW = 1e99
PARIS = [[1.65e-11, 3, 0]]


def life(*arguments):
    return evaluate("XB_CRACK_LIFE", *arguments)


def test_intensity_of_an_infinite_and_a_finite_plate():
    assert evaluate("XB_CRACK_K", 100, 50) == pytest.approx(100 * math.sqrt(math.pi * 0.05))
    assert evaluate("XB_CRACK_K", 100, 50, 250) == pytest.approx(43.9551, rel=2e-6)


@pytest.mark.parametrize(
    ("repair", "at_64", "at_100"),
    [
        ("N", 505949, 147785),
        ("S", 1200411, 349423),
        ("M1", 1942578, 563136),
        ("M1 debonded", 1634671, 474704),
        ("M5", 4431736, 1266639),
        ("m5, Half-debonded ", 3982738, 1141386),
        ("M5 debonded", 3615681, 1038389),
    ],
)
def test_lives_of_the_repairs_of_nakamura(repair, at_64, at_100):
    """The paper's fits and curve, integrated independently."""
    assert life(64, 15, 50, repair) == pytest.approx(at_64, abs=1)
    assert life(100, 15, 50, repair, "jssc mean") == pytest.approx(at_100, abs=1)


@given(st.floats(20, 300), st.floats(0.05, 10), st.floats(1.1, 200))
def test_life_matches_the_closed_form_of_the_paris_law(stress, start, growth):
    roots = [(a / 1000) ** -0.5 for a in (start, start * growth)]
    exact = 2 * (roots[0] - roots[1]) / (1.65e-11 * (stress * math.sqrt(math.pi)) ** 3)
    assert life(stress, start, start * growth, None, PARIS) == pytest.approx(exact, rel=1e-7)


@pytest.mark.parametrize("margin", [1e-1, 1e-4, 1e-7])
def test_life_just_above_the_threshold_matches_the_closed_form_for_m_of_2(margin):
    slope = 50**2 * math.pi  # ΔK² per metre of half-length
    threshold = math.sqrt(slope * 0.005 * (1 - margin))
    exact = math.log((slope * 0.02 - threshold**2) / (slope * 0.005 * margin)) / (1e-10 * slope)
    assert life(50, 5, 20, None, [1e-10, 2, threshold]) == pytest.approx(exact, rel=1e-6)


@given(st.floats(15, 50), st.sampled_from(["N", "S", "M5", 120, None]))
def test_lives_add_over_adjoining_intervals(middle, shape):
    parts = life(80, 15, middle, shape) + life(80, middle, 50, shape)
    assert parts == pytest.approx(life(80, 15, 50, shape), rel=1e-7)


@pytest.mark.parametrize("stress_range", [0, 5, 13.3])
def test_a_crack_below_the_threshold_does_not_grow(stress_range):
    assert life(stress_range, 15, 50) == DOES_NOT_GROW
    assert life(13.4, 15, 50) < 1e9  # ΔK = 2.9 at 13.36 MPa


def test_a_crack_that_stops_on_the_way_never_arrives():
    dip = [[10, 1.0], [25, 0.2], [50, 1.0]]
    assert evaluate("XB_CRACK_K", 40, 10, dip) > 2.9 > evaluate("XB_CRACK_K", 40, 25, dip)
    assert life(40, 10, 50, dip) == DOES_NOT_GROW


def test_arrest_is_found_at_the_smooth_minimum_of_a_fit():
    """This repair's K dips near 35 mm, below its values at 25 and 50 mm."""
    repair, lengths = "M1 debonded", [25 + n / 100 for n in range(2501)]
    unit = [row[0] for row in evaluate("XB_CRACK_K", 1, lengths, repair)]
    assert min(unit) < 0.999 * min(unit[0], unit[-1])
    assert life(0.9999 * 2.9 / min(unit), 25, 50, repair) == DOES_NOT_GROW
    assert life(1.0001 * 2.9 / min(unit), 25, 50, repair) < 1e12


def test_a_dormant_crack_already_at_its_limit_has_no_life():
    assert life(5, 50, 50) == 0


def test_a_table_is_interpolated_past_its_header_and_blank_rows():
    table = [["a, mm", "F"], [10, 1.0], [None, None], ["3 cm", "2"], [None, ""]]
    assert evaluate("XB_CRACK_K", 1, 15, table) == pytest.approx(1.25 * math.sqrt(math.pi * 0.015))


def test_names_and_widths_broadcast():
    assert evaluate("XB_CRACK_LIFE", 100, 15, 50, [["N", "S"]]) == [
        [pytest.approx(147785, abs=1), pytest.approx(349423, abs=1)]
    ]
    assert evaluate("XB_CRACK_K", 100, 50, [250, "N", None]) == [
        [evaluate("XB_CRACK_K", 100, 50, shape)] for shape in (250, "N", None)
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((100, 14, 50, "S"), "a_initial is 14 mm.* 15 to 50 mm"),
        ((100, 15, 51, "S"), "a_final is 51 mm.* 15 to 50 mm"),
        ((100, 30, 20), "a_final is 20 mm, shorter than a_initial"),
        ((100, 15, 125, 250), "a_final is 125 mm.* right through"),
        ((-100, 15, 50), "stress_range is -100"),
        ((100, 15, 50, "M3"), 'shape is "M3".* "M5"'),
        ((100, 15, 50, [[20, 1], [60, 1]]), "a_initial is 15 mm.* table of F covers 20 to 60"),
        ((100, 15, 50, [[60, 1], [10, 1]]), "increasing half-lengths"),
        ((100, 15, 50, [[10, 1], [30, None], [60, 1]]), r"F in row 2\) is blank"),
        ((100, 15, 50, [[10, 1], [60, -1]]), r"F in row 2\) is -1"),
        ((100, 15, 50, [[200, 300, 400], [1, 1, 1]]), "give two columns"),
        ((100, 15, 50, [[200, 1.1]]), "at least two rows"),
        ((100, 15, 50, [[None, None], [None, None]]), "at least two rows"),
        ((100, 15, 50, None, "unheard of"), 'curve is "unheard of"'),
        ((100, 15, 50, None, [1.5e-11, 2.75]), "curve has 2 cells"),
        ((100, 15, 50, None, [1.5e-11, 2.75, None]), r"curve \(threshold\) is blank"),
        ((100, 15, 50, None, [2.75, 1.5e-11, 2.9]), r"curve \(C\) is 2.75"),
    ],
)
def test_a_crack_outside_the_method_is_refused(arguments, message):
    with pytest.raises(XlbondError, match=message):
        life(*arguments)
