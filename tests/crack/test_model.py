"""The layered model of a patched crack."""

import math
from dataclasses import replace

import numpy as np
import pytest

from xlbond.crack.layered import analyse
from xlbond.crack.repair import Debond, Patch, Repair
from xlbond.crack.shape import REPAIRS, FiniteWidth, Fit, gusset_factor
from xlbond.fe.material import Material

CFRP = Material(8000, 188000, 8000, 5200, 5200, 5200, 0.34 * 8000 / 188000)
BARE = Repair(250, 9, Material.isotropic(204500, 0.3), 1500 / 2.6, 0.4)
OUTER = Patch(25, 50, 100, 1, 1.2, CFRP)
TESTED = {
    "S": replace(BARE, patches=(Patch(15, 40, 100, 1, 1.2, CFRP),)),
    "M1": replace(BARE, patches=(Patch(0, 25, 200, 1, 1.2, CFRP), OUTER)),
    "M5": replace(BARE, patches=(Patch(0, 25, 200, 5, 1.2, CFRP), OUTER)),
}
# From a separate program for the same kind of model, at 15, 25, 35 and 50 mm.
TRIAL = {
    "S": (0.902, 0.796, 0.705, 0.693),
    "M1": (0.719, 0.632, 0.570, 0.522),
    "M5": (0.596, 0.538, 0.482, 0.446),
}


@pytest.mark.parametrize("half_length", [5, 15, 50, 90, 112])
def test_a_bare_plate_is_within_one_per_cent_of_the_finite_width_formula(half_length):
    assert analyse(BARE, half_length).factor == pytest.approx(
        FiniteWidth(250).factor(half_length), rel=0.005
    )


@pytest.mark.parametrize("name", TESTED)
def test_the_tested_repairs_follow_the_paper_s_three_dimensional_analysis(name):
    factors = {a: analyse(TESTED[name], a).factor for a in range(15, 51, 5)}
    assert factors[50] == pytest.approx(REPAIRS[name].factor(50), rel=0.05)
    for a, factor in factors.items():
        assert factor * gusset_factor(a) == pytest.approx(REPAIRS[name].factor(a), rel=0.12)
    assert [factors[a] for a in (15, 25, 35, 50)] == pytest.approx(TRIAL[name], rel=0.012)


def test_a_long_crack_under_a_wide_patch_meets_the_one_dimensional_limit():
    """Far behind the tip, the patch carries all the load across an overlap joint."""
    film = Material(1e-3, 188000, 1e-3, 1e-3, 1e9, 1e9, 0)
    patch = Patch(0, 2000, 8000, 1, 1.2, film)
    repair = replace(BARE, width=4000, steel=Material.isotropic(204500, 0), patches=(patch,))
    steel, plate = 204500 * 4.5, 188000 * 1.2
    beta = math.sqrt((1 / steel + 1 / plate) / repair.slip_per_shear(patch))
    released = 4.5 * steel / (steel + plate)  # the steel's force per width, far from the crack
    half_opening = released * beta * repair.slip_per_shear(patch)
    result = analyse(repair, 1000)
    energy = result.factor**2 * math.pi * 1000 / 204500
    assert energy == pytest.approx(released * half_opening / 4.5, rel=0.02)
    assert result.patch_stress == pytest.approx(4.5 / 1.2, rel=0.03)


def test_the_mesh_is_converged_and_an_edge_beside_the_tip_does_no_harm():
    coarse, fine = (analyse(TESTED["M1"], 30, fineness) for fineness in (1, 2))
    assert coarse.factor == pytest.approx(fine.factor, rel=0.003)
    assert coarse[1:] == pytest.approx(fine[1:], rel=0.02)
    near = [analyse(TESTED["M5"], 25 + offset).factor for offset in (-0.3, -1e-7, 0, 0.01, 0.3)]
    assert near == pytest.approx([near[2]] * 5, rel=0.006)


def test_debonding_raises_f_towards_that_of_the_bare_plate():
    zones = [None, Debond(5, 10), Debond(5, None), Debond(30, 60), Debond(500, 125)]
    factors = [analyse(replace(TESTED["M1"], debond=zone), 30).factor for zone in zones]
    assert np.all(np.diff(factors) > 0.005)
    assert factors[-1] == pytest.approx(FiniteWidth(250).factor(30), rel=0.005)


def test_the_three_term_fit_recovers_the_paper_s_own_coefficients():
    lengths = np.linspace(15, 50, 8)
    fit, r_squared = Fit.through(lengths, np.array([*map(REPAIRS["S"].factor, lengths)]))
    assert (fit.a, fit.b, fit.c, r_squared) == pytest.approx((39.7, -17.7, 2.66, 1))
