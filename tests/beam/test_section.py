"""The section solver on random sections, against a sum over thin fibres."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlbond.beam.concrete import Parabola, ParabolaRectangle
from xlbond.beam.section import Frp, Section, Steel


@st.composite
def sections(draw):
    def between(low, high):
        return draw(st.floats(low, high))

    width, height = between(100, 600), between(150, 900)
    bars = (
        Steel(between(0.002, 0.03) * width * height, 0.9 * height, 2e5, between(250, 600)),
        Steel(between(1e-4, 0.01) * width * height, between(0.05, 0.8) * height, 2e5, 400),
    )
    plate = (between(1e-4, 0.01) * width * height, height, between(2e4, 3e5))
    bonded = draw(
        st.sampled_from([Frp(*plate, between(0.002, 0.015), between(0, 0.001)), Steel(*plate, 300)])
    )
    concrete = draw(st.sampled_from([Parabola, ParabolaRectangle]))(between(12, 80))
    return Section(concrete, width, bars, bonded, width * between(1, 4), height * between(0, 0.3))


@given(sections())
def test_forces_balance_and_no_strain_passes_its_limit(section):
    state, by_plate = section.ultimate
    marks = np.unique(
        [
            *np.linspace(0, state.neutral_axis, 801),
            min(section.flange_thickness, state.neutral_axis),
        ]
    )
    depths = (marks[1:] + marks[:-1]) / 2
    widths = np.where(depths < section.flange_thickness, section.flange_width, section.width)
    stresses = [section.concrete.stress(state.curvature * (state.neutral_axis - y)) for y in depths]
    fibres = stresses * widths * np.diff(marks)
    forces = np.array([layer.area * state.stress(layer) for layer in section.layers])
    assert forces.sum() == pytest.approx(fibres.sum(), rel=2e-5)
    about_the_top = forces @ [layer.depth for layer in section.layers] - fibres @ depths
    assert section.moment(state) == pytest.approx(about_the_top, rel=2e-5)
    used = (
        state.top_strain / section.concrete.crushing_strain,
        state.strain(section.plate) / section.plate.limit_strain,
    )
    assert max(used) == pytest.approx(1) == used[by_plate]
    for share in (0.3, 0.6, 0.9):
        earlier = section.at_top_strain(share * state.top_strain)
        assert earlier.strain(section.plate) <= section.plate.limit_strain * 1.001


@given(
    sections().filter(lambda section: section.concrete.fc > 30 and isinstance(section.plate, Frp))
)
def test_capacity_is_continuous_where_the_failure_mode_changes(section):
    balanced = section.at_top_strain(section.concrete.crushing_strain).strain(section.plate)
    if balanced < 1e-3:
        return
    below, above = (
        replace(section, plate=replace(section.plate, limit_strain=balanced * k))
        for k in (0.99999, 1.00001)
    )
    assert (below.ultimate[1], above.ultimate[1]) == (True, False)
    assert below.moment(below.ultimate[0]) == pytest.approx(
        above.moment(above.ultimate[0]), rel=1e-4
    )
