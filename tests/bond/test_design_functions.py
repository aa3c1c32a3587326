"""Distributions, sizing and girders: against the papers, numerical solutions and equilibrium."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import simpson, solve_bvp

from xlbond import XlbondError, evaluate

L1 = (205000, 90.7 * 6.07, 295000, 200, 100, 1130, 0.968)
L2 = (205000, 90.8 * 6.05, 295000, 200, 100, 1130, 1.844)
T1 = (205000, 89.9 * 5.94, 295000, 200, 100, 1130, 0.66)
N1 = (205000, 90.1 * 5.96, 295000, 200, 100, 1130, 0.46)
STRIP = (200000, 50, 12, 200000, 50, 4, 2000, 2000 / 2.7, 0.6)
laps = st.tuples(
    st.floats(3e4, 2.1e5), st.floats(100, 1e4), st.floats(5e4, 6e5), st.floats(20, 2000),
    st.floats(20, 400), st.floats(200, 3000), st.floats(0.2, 4),
)  # fmt: skip
strips = st.tuples(
    st.floats(7e4, 2.1e5), st.just(100), st.floats(4, 30), st.floats(5e4, 4e5), st.floats(20, 100),
    st.floats(1, 10), st.floats(1500, 9000), st.floats(400, 1400), st.floats(0.2, 3),
)  # fmt: skip
strains = st.floats(-1e-3, 1e-3)


def along(name, x, *arguments, **named):
    return np.ravel(evaluate(name, x, *arguments, **named))


def crowded(length):
    return length * np.linspace(0, 1, 301) ** 3


def test_the_specimens_of_tamai():
    """τ_cr is published. G_a = 1130 MPa is back-calculated from L1 and L2."""
    assert evaluate("XB_LAP_LAMBDA", *L1) == pytest.approx(18.218, abs=5e-4)
    found = [
        evaluate("XB_LAP_TAU_CR", load, *joint) for load, joint in ((162600, L1), (202900, L2))
    ]
    assert found == pytest.approx([30.44, 27.92], rel=0.007)
    assert np.mean(found) == pytest.approx(29.2, abs=0.05)
    assert evaluate("XB_LAP_DEBOND_LOAD", 30.640, *L1) == pytest.approx(162600, rel=2e-5)
    widened = [[0, 179.2 * 5.94], [200, 179.2 * 5.94]]
    t1 = evaluate("XB_LAP_TAU_CR", 201900, *T1, profile=widened)
    assert t1 == pytest.approx(26.09, abs=0.005)
    # The paper's plane FE gave 24.6 for T1, and so a mean of 27.7.
    assert np.mean([*found, t1]) == pytest.approx(27.7, rel=0.02)


def test_a_specimen_that_yielded_first_gives_no_tau_cr():
    """N1 yielded at 148.2 kN, which is 276 MPa, though its coupons gave 329."""
    with pytest.raises(XlbondError, match="base yields at"):
        evaluate("XB_LAP_TAU_CR", 148200, *N1, base_fy=270)
    assert evaluate("XB_LAP_CAPACITY", 60, 329, 2169, *N1) == pytest.approx(329 * 90.1 * 5.96)


@pytest.mark.parametrize(
    ("limits", "mode"),
    [
        ((27.7, 795, 2169), "debonding"),
        ((27.7, 200, 2169), "steel yield"),
        ((27.7, 795, 100), "plate rupture"),
    ],
)
def test_the_governing_limit_is_just_reached_at_the_capacity(limits, mode):
    extras = {"bond_length": 300, "mismatch_strain": 1e-4}
    load = evaluate("XB_LAP_CAPACITY", *limits, *L1, initial_load=2e4, **extras)
    assert evaluate("XB_LAP_MODE", *limits, *L1, initial_load=2e4, **extras) == mode
    stresses = (
        evaluate("XB_LAP_TAU_MAX", load, *L1, **extras),
        evaluate("XB_LAP_BASE_STRESS", 0, load, *L1, initial_load=2e4, **extras),
        evaluate("XB_LAP_PLATE_STRESS", 150, load, *L1, **extras),
    )
    assert max(np.divide(stresses, limits)) == pytest.approx(1)


@given(laps, st.floats(1, 30), strains)
def test_lap_shear_integrates_to_the_plate_force_and_forces_balance(joint, lags, mismatch):
    length = lags * evaluate("XB_LAP_LAMBDA", *joint)
    x, given = crowded(length / 2), (1e5, *joint, length, mismatch)
    force = evaluate("XB_LAP_PLATE_STRESS", x[-1], *given) * joint[3]
    assert simpson(along("XB_LAP_TAU", x, *given), x=x) * joint[4] == pytest.approx(
        force, rel=1e-5, abs=1e-3
    )
    base = evaluate("XB_LAP_BASE_STRESS", x[-1], *given, initial_load=3e4) * joint[1]
    assert base + force == pytest.approx(1.3e5)


@given(strips, st.floats(25, 300), strains)
def test_patch_shear_integrates_to_the_plate_force_and_peel_to_zero(joint, length, mismatch):
    x, given = crowded(length / 2), (5e4, 2e5, *joint, length, mismatch)
    force = evaluate("XB_PATCH_PLATE_STRESS", x[-1], *given) * joint[5]
    assert simpson(along("XB_PATCH_TAU", x, *given), x=x) == pytest.approx(
        force, rel=1e-5, abs=1e-6
    )
    peel = along("XB_PATCH_PEEL", x, *given)
    assert abs(simpson(peel, x=x)) < 1e-4 * simpson(abs(peel), x=x)
    assert evaluate("XB_PATCH_PEEL", length, *given) == pytest.approx(peel[0])
    assert evaluate("XB_PATCH_TAU", length, *given) == pytest.approx(
        -evaluate("XB_PATCH_TAU", 0, *given)
    )


@given(laps, strips, st.floats(0, 50))
def test_a_very_long_bond_meets_the_long_bond_formula(lap, strip, x):
    for name, joint in (
        ("XB_LAP_TAU", (1e5, *lap)), ("XB_LAP_PLATE_STRESS", (1e5, *lap)),
        ("XB_PATCH_TAU", (5e4, 2e5, *strip)), ("XB_PATCH_PEEL", (5e4, 2e5, *strip)),
    ):  # fmt: skip
        assert evaluate(name, x, *joint, 1e8) == pytest.approx(evaluate(name, x, *joint))


def test_a_tapered_and_stepped_base_matches_a_numerical_solution():
    profile = [[0, 1100], [15, 1100], [40, 700], [40, 400], [60, 400]]
    mismatch, load = 2e-4, 1e5
    # One boundary-value problem for each smooth stretch, joined end to end.
    stretches = [
        (0, 15, 1100, 1100),
        (15, 40, 1100, 700),
        (40, 60, 400, 400),
        (60, 100, T1[1], T1[1]),
    ]

    def slopes(s, state):
        rates = []
        for (start, end, first, last), force, slip in zip(
            stretches, state[::2], state[1::2], strict=True
        ):
            base = (load - force) / (205000 * (first + (last - first) * s)) + mismatch
            rates += [
                (end - start) * 100 * 1130 / 0.66 * slip,
                (end - start) * (force / 59e6 - base),
            ]
        return rates

    def ends(a, b):
        return [a[0], *(b[:-2] - a[2:]), b[-1]]

    solved = solve_bvp(
        slopes, ends, np.linspace(0, 1, 100), np.zeros((8, 100)), tol=1e-6, max_nodes=20000
    )
    given = (load, *T1, 200, mismatch, profile)
    shears = along("XB_LAP_TAU", [0, 15, 40, 60], *given)
    assert shears == pytest.approx(1130 / 0.66 * solved.y[1::2, 0], rel=1e-4)
    assert evaluate("XB_LAP_TAU", 185, *given) == pytest.approx(-shears[1])
    assert evaluate("XB_LAP_BASE_STRESS", 40, *given) == pytest.approx(
        (load - solved.y[4, 0]) / 400, rel=1e-5
    )


@given(laps, st.none() | st.floats(50, 500))
def test_a_profile_of_constant_area_is_the_closed_form(joint, length):
    flat = [["x", "area"], [0, joint[1]], [None, None], [20, joint[1]]]
    for name in ("XB_LAP_TAU", "XB_LAP_PLATE_STRESS"):
        given = ([0, 7, 33], 1e5, *joint, length, 1e-4)
        assert along(name, *given, flat) == pytest.approx(along(name, *given), rel=1e-6, abs=1e-7)


def test_sizing_inverts_the_stresses():
    thickness = evaluate("XB_LAP_ADHESIVE_T", 162600, 20, *L1[:-1])
    assert thickness == pytest.approx(0.968 * (30.640 / 20) ** 2, rel=1e-4)  # τ goes as 1 / √t
    length = evaluate("XB_LAP_BOND_LENGTH", *L1, 0.95)
    full = evaluate("XB_LAP_PLATE_STRESS", 5000, 1e5, *L1)
    assert evaluate("XB_LAP_PLATE_STRESS", length / 2, 1e5, *L1, length) == pytest.approx(
        0.95 * full
    )


def test_temperature_and_prestress_act_as_a_load():
    strain = evaluate("XB_BOND_MISMATCH", "54 °F", "12e-6 /K", 0, "590 MPa", 295000)
    assert strain == pytest.approx(30 * 12e-6 + 0.002)
    as_load = evaluate("XB_LAP_TAU_MAX", L1[0] * L1[1] * strain, *L1)
    assert evaluate("XB_LAP_TAU_MAX", 0, *L1, mismatch_strain=strain) == pytest.approx(as_load)
    assert evaluate("XB_LAP_BASE_STRESS", 500, 0, *L1, mismatch_strain=strain) < 0


@pytest.mark.parametrize("plate_t", [2, 4, 6])
def test_the_length_that_counts_as_long(plate_t):
    """The paper reads about 100 mm off its figure for these three plates."""
    given = (60000, 0, *STRIP[:5], plate_t, *STRIP[6:])
    length = evaluate("XB_PATCH_LONG_LENGTH", *given)
    assert 55 < length < 100

    def difference(at):
        names = ("XB_PATCH_TAU_MAX", "XB_PATCH_SIGMA_Y")
        return max(abs(evaluate(n, *given, at) / evaluate(n, *given) - 1) for n in names)

    assert difference(length) == pytest.approx(0.01)
    assert max(map(difference, np.linspace(length + 0.1, 300, 50))) < 0.01


def test_debonding_criteria_by_hand():
    assert evaluate("XB_BOND_PRINCIPAL", 4, 6) == 8
    assert evaluate("XB_BOND_G_I", [10, -10], 2000, 0.6) == [[0.015], [0]]
    assert evaluate("XB_BOND_G_II", -10, 750, 0.6) == pytest.approx(0.04)
    assert evaluate("XB_BOND_ENERGY_RATIO", 0.015, 0.04, "100 J/m2", "0.2 kJ/m2") == pytest.approx(
        0.35
    )


@pytest.mark.parametrize(
    ("modulus", "shear", "peel"), [(5e4, 1.975, 1.244), (1e5, 2.740, 1.484), (2e5, 3.696, 1.713)]
)
def test_the_girder_of_smith_and_teng(modulus, shear, peel):
    """Recalled values. Their slip at the plate end has a lever of 150 mm, and ours of 152."""
    girder = (
        0,
        50 * 300 * 2700 / 2,
        50 * 1200,
        30000,
        60000,
        4.5e8,
        150,
        modulus,
        200,
        4,
        2000,
        2000 / 2.7,
        2,
    )
    assert evaluate("XB_GIRDER_TAU", *girder, line_load=50) == pytest.approx(shear, rel=0.015)
    assert evaluate("XB_GIRDER_SIGMA_Y", *girder, line_load=50) == pytest.approx(peel, rel=0.015)


def test_a_girder_far_from_the_plate_end_is_a_composite_section():
    """τ = V Q / (I b) for the transformed section, as the glue line's thickness vanishes."""
    ratio, area, inertia, face = 1.5, 8000, 2.4e8, 200
    plate, lever = ratio * 150 * 4, face + 2
    shift = plate * lever / (area + plate)
    whole = inertia + area * shift**2 + plate * ((lever - shift) ** 2 + 16 / 12)
    girder = (0, 0, 1e5, 2e5, area, inertia, face, 3e5, 150, 4, 2000, 740, 1e-4)
    expected = 1e5 * plate * (lever - shift) / (whole * 150)
    assert evaluate("XB_GIRDER_TAU", *girder, x=500) == pytest.approx(expected, rel=1e-5)


def test_a_rectangular_girder_is_a_strip():
    girder = (6e4, 1.2e5, 0, 200000, 600, 7200, 6, *STRIP[3:], 1e-4)
    for ours, theirs in (("TAU", "TAU_MAX"), ("SIGMA_Y", "SIGMA_Y")):
        strip = evaluate(f"XB_PATCH_{theirs}", 6e4, 1.2e5, *STRIP, None, 1e-4)
        assert evaluate(f"XB_GIRDER_{ours}", *girder) == pytest.approx(strip)


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("XB_LAP_TAU", (101, 1e5, *L1, 100), "x is 101 mm, beyond the bond"),
        ("XB_LAP_DEBOND_LOAD", (20, *L1, None, 0.003), "before any load is added"),
        ("XB_LAP_ADHESIVE_T", (1e6, 20, *L1[:-1]), "over 10 mm thick"),
        (
            "XB_LAP_TAU_MAX",
            (1e5, *L1, None, None, [[9, 500], [3, 600]]),
            r"x in row 2\) is 3 mm, after",
        ),
        ("XB_LAP_TAU_MAX", (1e5, *L1, 100, None, [[0, 500], [60, 600]]), "within half the bond"),
        (
            "XB_LAP_TAU_MAX",
            (1e5, *L1, None, None, [[0, 500], [6, None]]),
            r"area in row 2\) is blank",
        ),
        ("XB_BOND_MISMATCH", (0, 0, 0, 500), "plate_e is blank"),
        ("XB_BOND_MISMATCH", (20, 12, 0), "base_alpha is 12"),
        ("XB_GIRDER_TAU", (0, 1e7, 0, 2e5, 8337, 23500, 200, *STRIP[3:]), "check the three units"),
        ("XB_CHECK_RATIO", (5, -10), "capacity is -10"),
        ("XB_UNIT_VALUE", (5, "parsec"), "does not know"),
    ],
)
def test_refusals(name, arguments, message):
    with pytest.raises(XlbondError, match=message):
        evaluate(name, *arguments)


def test_a_utilisation_converts_units_and_ignores_the_sign():
    assert evaluate("XB_CHECK_RATIO", "-1 tf", 9806.65 * 2, "N") == pytest.approx(0.5)
    assert evaluate("XB_CHECK_RATIO", 2e6, 1e99, "cycles") == 0
    assert evaluate("XB_UNIT_VALUE", "2 in", "mm") == pytest.approx(50.8)
    assert math.isclose(evaluate("XB_UNIT_VALUE", "30%"), 0.3)
