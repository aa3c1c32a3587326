"""Openings, supports and loads, against beam theory and statics. With ν = 0 a strip is a beam."""

import numpy as np
import pytest
from plate_theory import meshed, slab

from xlbond.errors import XlbondError
from xlbond.fe.material import Material
from xlbond.slab.floor import Box, Case, Load, Support
from xlbond.slab.layered import LayeredModel
from xlbond.slab.peaks import peak_of
from xlbond.slab.plate import PlateModel
from xlbond.slab.stability import require_stable

Q, SPAN, WIDTH = 0.01, 6000, 1000
RIGIDITY = 30000 * 40**3 / 12
both_models = pytest.mark.parametrize("model", [PlateModel, LayeredModel])


def strip(edges, **features):
    return meshed(slab(edges, SPAN, WIDTH, 40, Material.isotropic(30000, 0)), 96, 2, **features)


def across(x):
    return Box(x, 0, x, WIDTH)


@both_models
def test_a_line_support_makes_a_two_span_beam(model):
    solved = model(mesh := strip("SSFF", supports=(Support("middle", across(3000)),)))
    assert solved.reactions[mesh.supports["middle"]].sum() == pytest.approx(
        1.25 * Q * 3000 * WIDTH, rel=1e-3
    )
    if model is PlateModel:
        assert solved.forces["moment_x"].min() == pytest.approx(-Q * 3000**2 / 8, rel=2e-3)
        assert abs(solved.forces["shear_x"]).max() == pytest.approx(5 / 8 * Q * 3000, rel=1e-3)


@both_models
def test_spring_edges_add_their_settlement_and_their_restraint(model):
    settling, turning = 0.5, 2 * RIGIDITY / SPAN  # the second halves the clamping moment
    springs = tuple(Support(f"at {x}", across(x), settling, turning) for x in (0, SPAN))
    solved = model(strip("FFFF", supports=springs))
    bending = (5 / 384 - 1 / 24 / 8) * Q * SPAN**4 / RIGIDITY
    assert solved.deflection.max() == pytest.approx(bending + Q * SPAN / 2 / settling, rel=1e-3)
    if model is PlateModel:
        assert solved.forces["moment_x"].min() == pytest.approx(-Q * SPAN**2 / 24, rel=2e-3)


@both_models
def test_line_and_patch_loads_off_the_regular_mesh_in_separate_cases(model):
    cases = (
        Case(1, loads=(Load(across(1234), 2.0),)),
        Case(2, loads=(Load(Box(2222, 0, 3778, WIDTH), Q),)),
    )
    solved = model(mesh := strip("SSFF", cases=cases))
    assert {1234, 2222, 3778} <= set(mesh.grid.x)
    near = solved.reactions[mesh.supports["Edge x = 0"]].sum(axis=0)
    assert near == pytest.approx([2000 * (1 - 1234 / SPAN), Q * 1556 * WIDTH / 2], rel=1e-5)
    line = 2 * 1234 * (SPAN**2 - 1234**2) ** 1.5 / (9 * 3**0.5 * SPAN)
    patch = Q * 1556 * (8 * SPAN**3 - 4 * SPAN * 1556**2 + 1556**3) / 384
    assert solved.deflection.max(axis=0) == pytest.approx(
        np.array([line, patch]) / RIGIDITY, rel=2e-3
    )


@both_models
def test_three_columns_carry_a_point_load_as_statics_says(model):
    places = np.array([[500.0, 300], [5600, 900], [2100, 3700]])
    columns = tuple(
        Support(str(n), Box(*at, *at), [None, 2e4, 9e5][n]) for n, at in enumerate(places)
    )
    cases = (Case(loads=(Load(Box(2900, 1700, 2900, 1700), 1e4),)),)
    solved = model(mesh := meshed(slab("FFFF"), 12, 8, supports=columns, cases=cases))
    expected = np.linalg.solve(np.vstack([np.ones(3), places.T]), 1e4 * np.array([1, 2900, 1700]))
    assert [solved.reactions[mesh.supports[n]].sum() for n in "012"] == pytest.approx(
        expected, rel=1e-6
    )


@both_models
def test_an_opening_along_one_side_leaves_a_narrower_slab(model):
    cut = model(meshed(slab("CSSF"), 12, 8, openings=(Box(0, 3000, 6000, 4000),)))
    narrow = model(meshed(slab("CSSF", span_y=3000), 12, 6))
    assert cut.deflection[cut.mesh.attached] == pytest.approx(narrow.deflection, abs=1e-8)
    if model is PlateModel:
        assert cut.modes(2)[0] == pytest.approx(narrow.modes(2)[0])
        for name, field in narrow.forces.items():
            assert cut.forces[name][cut.mesh.attached] == pytest.approx(field, abs=1e-4)


def test_a_peak_that_is_called_singular_does_grow_with_the_mesh():
    def peak(count, **features):
        moment = (solved := PlateModel(meshed(slab(), 3 * count, 2 * count, **features))).forces[
            "moment_y"
        ]
        return peak_of(solved.mesh, moment, moment)

    coarse, fine = (peak(n, openings=(Box(2500, 1500, 3500, 2500),)) for n in (12, 24))
    assert coarse.singularity == fine.singularity == "an opening's corner"
    assert fine.value > 1.1 * coarse.value
    assert peak(12).singularity == ""


def column(x, y):
    return Support("column", Box(x, y, x, y))


@pytest.mark.parametrize(
    ("edges", "features", "message"),
    [
        ("FFFF", {}, "free to fall"),
        ("FFFF", {"supports": (column(100, 200),)}, r"tip about the point \(100, 200\)"),
        (
            "FFFF",
            {"supports": (column(0, 0), column(3000, 2000), column(6000, 4000))},
            r"line through \(0, 0\) and \(6000, 4000\)",
        ),
        ("FSFF", {}, "rotate about the edge x = span_x"),
        ("SSFF", {"openings": (Box(0, 0, 500, 4000),)}, "rotate about the edge x = span_x"),
        ("SSSS", {"openings": (Box(2000, 0, 2500, 4000),)}, "into 2 pieces"),
        (
            "SSSS",
            {"openings": (Box(1000, 1000, 2000, 2000), Box(2000, 2000, 3000, 3000))},
            "meet at the point",
        ),
    ],
)
def test_an_unstable_slab_is_refused_with_its_free_motion(edges, features, message):
    with pytest.raises(XlbondError, match=message):
        require_stable(meshed(slab(edges), 6, 4, **features))


@pytest.mark.parametrize(
    "support",
    [Support("wall", Box(0, 0, 6000, 0), None, 1e6), Support("pier", Box(2800, 1800, 3200, 2200))],
)
def test_one_support_that_stops_rotation_is_enough(support):
    require_stable(mesh := meshed(slab("FFFF"), 6, 4, supports=(support,)))
    assert LayeredModel(mesh).reactions.sum() == pytest.approx(240000, rel=1e-5)
