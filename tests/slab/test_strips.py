"""Strips obey their rules, and the search along a lane is exact."""

from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plate_theory import meshed, slab

from xlbond.errors import XlbondError
from xlbond.fe.material import Material
from xlbond.slab.floor import Box, Support
from xlbond.slab.layered import LayeredModel
from xlbond.slab.soffit import SoffitMembrane
from xlbond.slab.strip_design import _Lanes, design_strips
from xlbond.slab.strips import StripRules, Zone, area_of, covers_of, simple_layouts

ALONG_X = Material(165000, 9000, 9000, 5000, 5000, 5000, 0.3, 0.0)
OPENING, WALL = Box(3500, 1500, 4500, 2500), Box(1000, 0, 1000, 1500)
BARRED, REQUIRED = Box(2500, 2800, 3200, 3300), Box(4800, 1000, 5200, 2000)


def designed(rules, budget, edges="SSSS"):
    mesh = meshed(slab(edges), 12, 8, openings=(OPENING,), supports=(Support("wall", WALL),))
    membrane = SoffitMembrane(LayeredModel(mesh), [ALONG_X, ALONG_X.turned()], 1.2)
    return mesh, design_strips(membrane, np.full((2, len(mesh.active)), 0.1), rules, budget)


@settings(max_examples=8)
@given(
    st.sampled_from([50, 80, 120]),
    st.floats(0, 120),
    st.floats(300, 1500),
    st.floats(0, 300),
    st.floats(0, 150),
    st.floats(2e6, 7e6),
)
def test_strips_can_be_built(width, gap, least, anchorage, clearance, budget):
    rules = StripRules(
        width, gap, least, anchorage, clearance, 100, [Zone(BARRED, (0, 1))], [Zone(REQUIRED, (1,))]
    )
    mesh, strips = designed(rules, budget)
    assert 0.9 * budget < area_of(strips) <= budget * (1 + 1e-9)
    assert (covers_of(mesh, strips) * mesh.areas).sum() == pytest.approx(area_of(strips))
    for strip in strips:
        assert strip.length >= max(least, 2 * anchorage) - 1e-6
        assert strip.length / 100 == pytest.approx(round(strip.length / 100))
        clear = strip.box().grown(clearance - 1e-5)
        assert min(clear.x1, clear.y1, 6000 - clear.x2, 4000 - clear.y2) >= 0
        assert not (
            clear.enters(OPENING) or clear.enters(WALL) or strip.box().grown(-1e-5).enters(BARRED)
        )
    for first, second in combinations(strips, 2):
        assert first.axis != second.axis or not first.box().grown(gap - 1e-5).enters(second.box())
    anchored = [
        s
        for s in strips
        if s.axis and s.start <= 1000.001 - anchorage and s.end >= 1999.999 + anchorage
    ]
    assert sum(4800 <= s.offset <= 5200 for s in anchored) >= 400 // rules.pitch
    for layout in simple_layouts(mesh.floor, rules, area_of(strips)).values():
        assert area_of(layout) == pytest.approx(area_of(strips))


@given(st.lists(st.floats(0, 1), min_size=10, max_size=10), st.floats(0.05, 0.6))
def test_a_lane_s_strips_are_the_best_of_every_choice(worth, price):
    rules = StripRules(800, 200, 300, 100, 0, 100)
    lanes = _Lanes(meshed(slab("SSSS", 1000, 900, 50), 4, 4), rules, 0)

    def profit(pieces):
        return sum(sum(worth[start + 1 : end - 1]) - price * (end - start) for start, end in pieces)

    single = [(start, end) for start, end in combinations(range(11), 2) if end - start >= 3]
    double = [
        (first, second) for first, second in product(single, single) if second[0] - first[1] >= 2
    ]
    found = [
        (round(s.start / 100), round(s.end / 100))
        for s in lanes.best(np.array(worth)[:, None], price)
    ]
    assert profit(found) == pytest.approx(
        max(map(profit, [[], *([each] for each in single), *double])), abs=1e-12
    )


def test_no_strip_goes_where_the_soffit_is_in_compression():
    mesh = meshed(slab("CFFF", material=Material.isotropic(30000, 0)), 12, 8)
    membrane = SoffitMembrane(LayeredModel(mesh), [ALONG_X, ALONG_X.turned()], 1.2)
    assert (
        design_strips(membrane, np.full((2, 96), 0.1), StripRules(100, 50, 1000, 200, 50, 50), 5e6)
        == []
    )


@pytest.mark.parametrize(
    ("zone", "message"),
    [(Box(1500, 500, 3000, 3500), "raise it"), (Box(3600, 1600, 4400, 2400), "none fits")],
)
def test_a_zone_that_cannot_be_covered_is_refused(zone, message):
    with pytest.raises(XlbondError, match=message):
        designed(StripRules(100, 50, 1000, 200, 50, 50, required=[Zone(zone, (1,))]), 1e6)
