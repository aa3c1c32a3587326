"""The four-node plate model against series solutions and published coefficients."""

from types import SimpleNamespace

import numpy as np
import pytest
from plate_theory import HOLLOW, meshed, navier, navier_frequencies, slab

from xlbond.errors import SolutionError
from xlbond.fe import mindlin
from xlbond.fe.assembly import assemble, freedoms_of
from xlbond.fe.grid import Grid
from xlbond.fe.material import Material
from xlbond.fe.solver import Structure
from xlbond.slab.plate import PlateModel

STEEL = Material.isotropic(200000, 0.3)


def model(plate, count_x, count_y, pressure=0.01):
    """With each field as a plan."""
    solved = PlateModel(meshed(plate, count_x, count_y, pressure=pressure))
    fields = {"deflection": solved.deflection} | solved.forces
    plans = {name: field.reshape(count_x + 1, count_y + 1) for name, field in fields.items()}
    return SimpleNamespace(**plans, solved=solved)


def test_deflection_moment_and_frequency_converge_at_second_order():
    plate = slab(material=HOLLOW)
    exact = navier(plate, 0.01, 3000, 2000)
    errors = []
    for n in (8, 16, 32):
        response = model(plate, n, n)
        errors.append([
            response.deflection[n // 2, n // 2] - exact["deflection"],
            response.moment_y[n // 2, n // 2] - exact["moment_y"],
            response.solved.modes(1)[0][0] - navier_frequencies(plate, 1)[0],
        ])  # fmt: skip
    assert np.log2(np.divide(errors[1], errors[2])) == pytest.approx(2, abs=0.1)
    assert np.log2(np.divide(errors[0], errors[1])) == pytest.approx(2, abs=0.3)


@pytest.mark.parametrize("node", [(12, 8), (30, 20), (6, 24), (0, 12), (20, 0)])
def test_every_field_of_an_orthotropic_slab_matches_navier_in_size_and_sign(node):
    plate = slab(material=HOLLOW, thickness=300)
    response = model(plate, 48, 32)
    for name, exact in navier(plate, 0.01, 125 * node[0], 125 * node[1]).items():
        field = getattr(response, name)
        assert field[node] == pytest.approx(exact, abs=0.005 * abs(field).max()), name


@pytest.mark.parametrize(
    ("edges", "alpha", "beta"), [("SSSS", 0.00406235, 0.0478864), ("CCCC", 0.00126532, 0.022905)]
)
def test_no_locking_at_a_span_of_1000_thicknesses(edges, alpha, beta):
    """Published thin-plate coefficients; the tolerance is this mesh's discretisation error."""
    response = model(slab(edges, 1000, 1000, 1, STEEL), 32, 32, 1.0)
    rigidity = 200000 / (12 * (1 - 0.3**2))
    assert response.deflection[16, 16] * rigidity / 1000**4 == pytest.approx(alpha, rel=1e-3)
    assert response.moment_x[16, 16] / 1000**2 == pytest.approx(beta, rel=3e-3)


def test_a_cantilever_has_the_moment_and_shear_of_statics():
    plate = slab("CFFF", 3000, 2000, material=Material.isotropic(30000, 0.0))
    response = model(plate, 24, 6)
    overhang = 3000 - np.linspace(0, 3000, 25)[:, None] * np.ones(7)
    assert response.moment_x == pytest.approx(-0.01 * overhang**2 / 2, abs=25)
    assert response.shear_x == pytest.approx(0.01 * overhang, abs=1e-6)


def test_a_simply_supported_slab_shows_no_hogging():
    response = model(slab(), 12, 8)
    assert response.moment_x.min() == response.moment_y.min() == 0


@pytest.mark.parametrize("edges", ["SSSS", "CCCC", "SFSF", "FFFC", "CSFS"])
def test_reactions_balance_the_load(edges):
    response = model(slab(edges), 10, 14)
    assert response.solved.reactions.sum() == pytest.approx(0.01 * 6000 * 4000, rel=1e-9)


@pytest.mark.parametrize("reaction", [239000.0, float("nan")])
def test_a_solution_out_of_balance_is_refused(reaction):
    with pytest.raises(SolutionError, match="do not balance"):
        meshed(slab(), 4, 4).require_balance(np.array([[reaction]]))


def test_free_plate_has_three_rigid_modes_and_the_frequencies_of_nafems_fv12():
    grid, section = Grid.uniform(10000, 10000, 40, 40), mindlin.PlateSection.solid(STEEL, 50, 8e-9)
    freedoms, size = freedoms_of(grid.elements, 3), 3 * grid.node_count
    stiffness = assemble(grid.per_element(lambda s: mindlin.stiffness(s, section)), freedoms, size)
    mass = assemble(grid.per_element(lambda s: mindlin.mass(s, section)), freedoms, size)
    # Adding (2π)² M makes the free plate solvable, and adds 1 Hz² to every squared frequency.
    shifted = Structure(stiffness + (2 * np.pi) ** 2 * mass, np.zeros(size, dtype=bool))
    squares = shifted.frequencies(mass, 8) ** 2 - 1
    assert squares[:3] == pytest.approx(0, abs=1e-4)
    assert np.sqrt(squares[3:]) == pytest.approx([1.622, 2.360, 2.922, 4.190, 4.190], rel=5e-3)


def test_mode_shapes_are_the_sine_waves_of_a_simple_slab():
    solved = model(slab(), 24, 16).solved
    x, y = (solved.mesh.grid.points * np.pi / [6000, 4000]).T
    waves = np.column_stack([np.sin(m * x) * np.sin(n * y) for m, n in ((1, 1), (2, 1), (1, 2))])
    assert solved.modes(3)[1] == pytest.approx(waves, abs=1e-6)
