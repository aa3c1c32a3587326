"""The adhesive functions against reference values and a numerical solution of their equations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_bvp

from xlbond import XlbondError, evaluate

L1 = (162600, 205000, 90.7 * 6.07, 295000, 200, 100, 1130, 0.968)
PATCH = {
    "base_e": 200000, "base_width": 50, "base_t": 12, "plate_e": 200000, "plate_width": 50,
    "plate_t": 4, "adhesive_e": 2000, "adhesive_g": 2000 / 2.7, "adhesive_t": 0.6,
}  # fmt: skip


def patch(axial, moment, **changes):
    names = ("XB_PATCH_TAU_MAX", "XB_PATCH_SIGMA_Y")
    return [evaluate(name, axial, moment, **PATCH | changes) for name in names]


@pytest.mark.parametrize(
    ("arguments", "expected", "last_digit"),
    [
        (L1, 30.640, 1e-3),
        ((*L1, 40), 24.503, 1e-3),
        ((202900, 205000, 90.8 * 6.05, 295000, 200, 100, 1130, 1.844), 27.752, 1e-3),
        ((201900, 205000, 179.2 * 5.94, 295000, 200, 100, 1130, 0.66), 26.09, 1e-2),
    ],
)
def test_lap_specimens_of_tamai(arguments, expected, last_digit):
    """Calculated independently from the paper's equations, with G_a back-calculated."""
    assert evaluate("XB_LAP_TAU_MAX", *arguments) == pytest.approx(expected, abs=last_digit / 2)


def test_lap_matches_a_numerical_solution_of_shear_lag():
    load, base_e, base_area, plate_e, plate_area, width, shear_modulus, layer = L1
    mismatch = 4e-4

    def slopes(x, state):
        force, slip = state
        base_strain = (load - force) / (base_e * base_area) + mismatch
        return [width * shear_modulus / layer * slip, force / (plate_e * plate_area) - base_strain]

    x = np.linspace(0, 60, 200)
    solved = solve_bvp(slopes, lambda a, b: [a[0], b[0]], x, np.zeros((2, 200)), tol=1e-7)
    expected = shear_modulus / layer * solved.y[1, 0]
    assert evaluate("XB_LAP_TAU_MAX", *L1, 60, mismatch) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("plate_t", "axial", "moment", "length", "shear", "peel"),
    [
        (4, 60000, 0, None, 8.816967, 4.102595),
        (4, 60000, 0, 50, 8.300351, 3.803033),
        (4, 60000, 0, 20, 5.329302, 1.951942),
        (2, 60000, 0, None, 8.056289, 3.808839),
        (6, 60000, 0, None, 8.877061, 3.385137),
        (4, 0, 120000, None, 11.336101, 10.154265),
    ],
)
def test_patch_model_of_sakamoto(plate_t, axial, moment, length, shear, peel):
    """From an independent boundary-value solution of the paper's model."""
    stresses = patch(axial, moment, plate_t=plate_t, bond_length=length)
    assert stresses == pytest.approx([shear, peel], rel=1e-6)


def test_narrow_short_cfrp_patch_matches_a_numerical_solution_of_two_beams():
    """Unknowns: the plate's force, moment and shear, the slip, and the gap and its slope."""
    axial, moment, mismatch, length = 40000, -90000, 3e-4, 35
    b, tp, ts, h = 30, 2.0, 12, 0.6
    base, plate = 200000 * 50 * ts, 150000 * b * tp
    base_bending, plate_bending = base * ts**2 / 12, plate * tp**2 / 12
    arm = (ts + tp) / 2

    def slopes(x, state):
        force, slip, plate_moment, plate_shear, gap, gap_slope = state
        shear, peel = PATCH["adhesive_g"] / h * slip, 2000 / h * gap
        bending = moment - force * (arm + h)
        curvature = bending / (base_bending + plate_bending)
        return [
            b * shear,
            force / plate - (axial - force) / base - mismatch - arm * curvature,
            plate_shear - b * shear * tp / 2,
            b * peel,
            gap_slope,
            # The base's moment here ignores the adhesive's thickness, as the paper's J does.
            (moment - force * arm - plate_moment) / base_bending - plate_moment / plate_bending,
        ]

    def free_ends(a, z):
        return [a[0], z[0], a[2], z[2], a[3], z[3]]

    x = np.linspace(0, length, 400)
    solved = solve_bvp(slopes, free_ends, x, np.zeros((6, 400)), tol=1e-6, max_nodes=20000)
    expected = [abs(PATCH["adhesive_g"] / h * solved.y[1, 0]), 2000 / h * solved.y[4, 0]]
    changes = {"plate_e": 150000, "plate_width": b, "plate_t": tp, "mismatch_strain": mismatch}
    assert patch(axial, moment, bond_length=length, **changes) == pytest.approx(expected, rel=1e-5)


@given(st.floats(3, 9))
def test_a_very_long_bond_is_the_long_bond_without_overflow(decades):
    assert patch(6e4, 1e5, bond_length=10**decades) == pytest.approx(patch(6e4, 1e5), rel=1e-12)
    long = evaluate("XB_LAP_TAU_MAX", *L1)
    assert evaluate("XB_LAP_TAU_MAX", *L1, 10**decades) == pytest.approx(long, rel=1e-12)


@given(st.floats(-1e5, 1e5), st.floats(-1e6, 1e6), st.floats(8, 300))
def test_reversing_the_load_keeps_the_shear_and_reverses_the_peel(axial, moment, length):
    shear, peel = patch(axial, moment, bond_length=length)
    assert shear >= 0
    assert patch(-axial, -moment, bond_length=length) == pytest.approx([shear, -peel])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"plate_width": 51}, "plate_width is 51 mm, wider than the base"),
        ({"adhesive_e": 740, "adhesive_g": 2000}, "adhesive_g .* check the order"),
        ({"bond_length": 5}, "bond_length is 5 mm.* at least 8 mm"),
        ({"bond_length": 0}, "bond_length is 0"),
        ({"mismatch_strain": 300}, "mismatch_strain is 300"),
    ],
)
def test_a_patch_outside_the_theory_is_refused(changes, message):
    with pytest.raises(XlbondError, match=message):
        patch(60000, 0, **changes)
