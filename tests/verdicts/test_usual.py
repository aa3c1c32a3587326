"""No slip of a thousand passes, and no sound design is queried."""

import random

import pytest
from designs import COARSE_SLAB, Trial

from xlbond import catalogue
from xlbond.errors import XlbondError
from xlbond.framework.quantities.systems import SI
from xlbond.framework.quantities.tables import Rows
from xlbond.framework.queries.asking import Asker, Given
from xlbond.framework.sheets.lines import Input
from xlbond.framework.sheets.twins import as_entered
from xlbond.hosts.file.judging.formulas import queries_about

SEED = 20261219
WRAPS = {
    "aci_wrapped": True,
    "aci_wrap_plies": 1,
    "aci_wrap_ply_t": 1.02,
    "aci_wrap_e": 37000,
    "aci_wrap_strain": 0.015,
    "aci_wrap_depth": 500,
    "aci_wrap_width": 700,
}
# For each sheet: its workbook, inputs that the starter leaves blank or 0, and ways to fail it.
FAILING = {
    "Both faces": (
        "bond",
        {"lap_prestress": 20, "lap_plate_alpha": 5e-7},
        [{"lap_load": 120e3}, {"lap_bond_length": 120}, {"lap_initial_load": 130e3}],
    ),
    "One face": (
        "bond",
        {"patch_moment": 2e4, "patch_temperature_change": 20},
        [{"patch_axial": 110e3}, {"patch_bond_length": 100}],
    ),
    "Girder": (
        "bond",
        {"girder_axial": 50e3},
        [{"girder_moment": 160e6}, {"girder_prestress": 300}, {"girder_temperature_change": 70}],
    ),
    "ACI": (
        "beam",
        {"aci_flange_width": 400, "aci_flange_t": 100},
        [
            {"aci_factored_moment": 600e6},
            {"aci_end_shear": 150e3},
            {"aci_extension": 80},
            {"aci_live_moment": 280e6},
            WRAPS | {"aci_wrap_width": 400},
        ],
    ),
    "JSCE": (
        "beam",
        {"beam_initial_strain": 2e-4},
        [{"beam_required_moment": 45e6}, {"beam_moment_max": 21e6}, {"beam_bond_limit": 1.0}],
    ),
    "Repair": (
        "crack",
        {"crack_present_stress": 40, "crack_threshold": 2.9, "crack_lengths": 4},
        [
            {"crack_stress_range": 100},
            {"crack_cycles": 2e7},
            {"crack_stress_max": 130},
            {"crack_histogram_required": 200},
            {"crack_history_required": 2e7},
            {"crack_toughness": 20},
        ],
    ),
    "Published": ("crack", {}, [{"published_stress_range": 100}, {"published_cycles": 2e7}]),
    "Slab": (
        "slab",
        COARSE_SLAB,
        [
            {"slab_pressure": 0.12},
            {"slab_frequency_limit": 40},
            {"slab_thickness": 90},
            {"slab_point_loads": [[3000, 2000, 8e5]]},
            {"slab_line_loads": [[0, 2000, 6000, 2000, 300]]},
            {"slab_patch_loads": [[2800, 1800, 3200, 2200, 5]]},
        ],
    ),
}
# Any count of cycles is possible, and so is a history that passes near 0.
ANY_SIZE = {("crack_histogram", "count"), ("crack_history", None)}


def starter_inputs(kind, sheet):
    layout = catalogue.starter(kind).layout
    (page,) = (page for page in layout.calculations if page.name == sheet)
    return {
        line.name: line.value if isinstance(line, Input) else [list(row) for row in line.rows]
        for line in (*page.inputs, *layout.shared_with(page))
    }


def queried(kind, inputs):
    """Whether any input is queried or refused on sight, which needs no calculation."""
    design = catalogue.starter(kind)
    given = [
        Given(design.layout.arguments[name], value)
        for name, value in inputs.items()
        if value not in (None, [])
    ]
    try:
        for argument, value in given:
            argument.read(value)
    except XlbondError as error:
        return [str(error)]
    asker = Asker(given, design.relations, SI)
    return [
        f"{argument.name}: {query}"
        for argument, value in given
        if (query := asker.query(argument, value))
    ]


def slips(kind, inputs):
    """Each input, or each cell of a table, times and over 1,000."""
    arguments = catalogue.starter(kind).layout.arguments
    for name, value in inputs.items():
        for factor in (1e3, 1e-3):
            if type(value) in (int, float) and value:
                yield name, value * factor
            for at_row, row in enumerate(value if isinstance(value, list) else ()):
                for at, cell in enumerate(row):
                    table = arguments[name].kind
                    column = table.columns[at].name if isinstance(table, Rows) else None
                    if type(cell) in (int, float) and cell and (name, column) not in ANY_SIZE:
                        changed = [*row[:at], cell * factor, *row[at + 1 :]]
                        yield name, [*value[:at_row], changed, *value[at_row + 1 :]]


def passes(kind, changes):
    design = catalogue.starter(kind)
    typed = {
        name: as_entered(value, design.layout.arguments[name].quantity, SI)
        if isinstance(value, list)
        else value
        for name, value in changes.items()
    }
    trial = Trial(kind, **typed)
    try:
        if design.job and changes.keys() & {each.name for each in design.job.inputs}:
            trial.run()
    except XlbondError:
        return False
    return not trial.findings()


@pytest.mark.parametrize("sheet", FAILING)
def test_a_slip_of_a_thousand_never_turns_a_failing_design_into_a_silent_pass(sheet):
    """Every slip of every failing design is put to the queries. Of those that get past them,
    each input is calculated for one failing design, drawn at random."""
    kind, extra, ways = FAILING[sheet]
    unqueried = {}
    for way in ways:
        inputs = starter_inputs(kind, sheet) | extra | way
        assert queried(kind, inputs) == []
        for name, value in slips(kind, inputs):
            if not queried(kind, inputs | {name: value}):
                unqueried.setdefault((name, str(value)), []).append(extra | way | {name: value})
    draw = random.Random(SEED)
    assert not passes(kind, extra | draw.choice(ways))
    assert [slip for slip, designs in unqueried.items() if passes(kind, draw.choice(designs))] == []


SOUND = {
    "a double-strap coupon": (
        "bond",
        "Both faces",
        {
            "lap_load": 6e3,
            "lap_initial_load": 0,
            "lap_base_area": 75,
            "lap_plate_area": 8.35,
            "lap_plate_e": 230000,
            "lap_plate_strength": 3400,
            "lap_bond_width": 50,
            "lap_bond_length": 80,
            "lap_adhesive_t": 0.2,
            "lap_temperature_change": 0,
            "lap_temperature_fall": 0,
        },
    ),
    "a truss chord with steel plates": (
        "bond",
        "Both faces",
        {
            "lap_load": 2.5e6,
            "lap_initial_load": 4e6,
            "lap_base_area": 48000,
            "lap_plate_area": 16000,
            "lap_plate_e": 205000,
            "lap_plate_strength": 355,
            "lap_bond_width": 1000,
            "lap_bond_length": 12000,
            "lap_adhesive_t": 3,
            "lap_adhesive_g": 4000,
            "lap_plate_alpha": 1.2e-5,
        },
    ),
    "an aluminium coupon": (
        "bond",
        "One face",
        {
            "patch_axial": 4e3,
            "patch_base_e": 72000,
            "patch_base_width": 25,
            "patch_base_t": 1.6,
            "patch_plate_width": 25,
            "patch_plate_t": 0.26,
            "patch_bond_length": 50,
            "patch_adhesive_t": 0.1,
            "patch_base_alpha": 2.3e-5,
            "patch_plate_alpha": -5e-7,
            "patch_g_i_limit": 2.5,
            "patch_g_ii_limit": 6,
        },
    ),
    "a bridge girder, beside its bearing": (
        "bond",
        "Girder",
        {
            "girder_moment": 90e6,
            "girder_shear": 1.2e6,
            "girder_line_load": 60,
            "girder_base_area": 110000,
            "girder_base_inertia": 2.2e11,
            "girder_face_distance": 1500,
            "girder_plate_e": 450000,
            "girder_plate_width": 700,
            "girder_plate_t": 16,
            "girder_bond_length": 48000,
            "girder_adhesive_e": 11000,
            "girder_adhesive_g": 4200,
            "girder_adhesive_t": 2,
            "girder_prestress": 1000,
        },
    ),
    "a cast-iron floor beam": (
        "bond",
        "Girder",
        {
            "girder_moment": 8e6,
            "girder_shear": 15e3,
            "girder_line_load": 4,
            "girder_base_e": 100000,
            "girder_base_area": 15000,
            "girder_base_inertia": 3e8,
            "girder_face_distance": 130,
            "girder_plate_e": 640000,
        },
    ),
    "a laboratory prism": (
        "beam",
        "ACI",
        {
            "aci_beam_width": 76,
            "aci_height": 127,
            "aci_bars": [[33, 111, 517]],
            "aci_plies": 1,
            "aci_ply_t": 0.111,
            "aci_plate_width": 42,
            "aci_plate_e": 230000,
            "aci_plate_strength": 3400,
            "aci_extension": 100,
            "aci_initial_moment": 0,
            "aci_dead_moment": 5e4,
            "aci_live_moment": 1e6,
            "aci_factored_moment": 2e6,
            "aci_end_shear": 4e3,
        },
    ),
    "a slab strip": (
        "beam",
        "ACI",
        {
            "aci_beam_width": 1000,
            "aci_height": 180,
            "aci_bars": [[393, 150, 500], [142, 25, 500]],
            "aci_plies": 1,
            "aci_ply_t": 1.2,
            "aci_plate_width": 100,
            "aci_plate_e": 165000,
            "aci_plate_strength": 2800,
            "aci_initial_moment": 9e6,
            "aci_dead_moment": 12e6,
            "aci_live_moment": 10e6,
            "aci_factored_moment": 31e6,
            "aci_end_shear": 28e3,
            "aci_sustained_share": 0.3,
        },
    ),
    "a bridge T girder": (
        "beam",
        "ACI",
        WRAPS
        | {
            "aci_beam_width": 500,
            "aci_height": 2200,
            "aci_flange_width": 2800,
            "aci_flange_t": 220,
            "aci_bars": [[6434, 2120, 420], [6434, 2040, 420], [3217, 1960, 420], [2000, 60, 420]],
            "aci_plies": 5,
            "aci_plate_width": 480,
            "aci_plate_e": 96000,
            "aci_plate_strength": 986,
            "aci_rupture_strain": 0.01,
            "aci_extension": 2500,
            "aci_initial_moment": 4e9,
            "aci_dead_moment": 5e9,
            "aci_live_moment": 3.5e9,
            "aci_factored_moment": 1.24e10,
            "aci_end_shear": 1.6e6,
            "aci_wrap_depth": 1800,
        },
    ),
    "a deck with a steel plate": (
        "beam",
        "JSCE",
        {
            "beam_width": 1000,
            "beam_fc": 24,
            "beam_concrete_e": 25000,
            "beam_bar_area": 1324,
            "beam_bar_depth": 160,
            "beam_span": 2800,
            "beam_shear_span": 1400,
            "beam_plate_kind": "steel",
            "beam_plate_width": 1000,
            "beam_plate_t": 4.5,
            "beam_hole_area": 0,
            "beam_plate_depth": 195,
            "beam_plate_e": 200000,
            "beam_plate_strength": 245,
            "beam_bond_length": 1300,
            "beam_required_moment": 110e6,
            "beam_moment_max": 45e6,
            "beam_moment_min": 6e6,
        },
    ),
    "a cracked coupon": (
        "crack",
        "Repair",
        {
            "crack_width": 50,
            "crack_thickness": 3,
            "crack_a_initial": 2.5,
            "crack_a_final": 18,
            "crack_detail": 1,
            "crack_patches": [[0, 25, 100, 2, 0.167, 230000, 10000, 4000, 0.3]],
            "crack_stress_range": 150,
            "crack_stress_max": 170,
            "crack_cycles": 5e4,
            "crack_histogram": [],
            "crack_history": [],
        },
    ),
    "a bridge's flange": (
        "crack",
        "Repair",
        {
            "crack_width": 900,
            "crack_thickness": 60,
            "crack_a_initial": 40,
            "crack_a_final": 150,
            "crack_detail": 1.3,
            "crack_patches": [[0, 400, 1500, 8, 4, 450000, 6000, 4500, 0.3]],
            "crack_stress_range": 18,
            "crack_stress_max": 45,
            "crack_present_stress": 120,
            "crack_toughness": 180,
            "crack_cycles": 3e8,
            "crack_coefficient": 1.65e-11,
            "crack_exponent": 3,
            "crack_threshold": 2,
            "crack_histogram": [[0.25, 4e7], [1, 8e6], [5, 1e6], [30, 2e4]],
            "crack_histogram_required": 50,
        },
    ),
    "a model slab": (
        "slab",
        "Slab",
        {
            "slab_span_x": 900,
            "slab_span_y": 900,
            "slab_thickness": 40,
            "slab_pressure": 0.04,
            "slab_deflection_limit": 3,
            "layout_cfrp_t": 0.167,
            "strip_width": 25,
            "strip_gap": 10,
            "strip_least_length": 200,
            "strip_anchorage": 50,
            "strip_clearance": 10,
            "strip_step": 5,
            "slab_point_loads": [[450, 450, 5e3, None]],
        },
    ),
    "a floor on columns": (
        "slab",
        "Slab",
        {
            "slab_span_x": 45000,
            "slab_span_y": 30000,
            "slab_thickness": 260,
            "slab_density": 1800,
            "slab_e": 17000,
            "slab_pressure": 0.0015,
            "slab_deflection_limit": 30,
            "slab_frequency_limit": 3,
            "slab_columns": [[7500, 7500, 400, 400, 1.5e6]],
            "slab_line_loads": [[0, 100, 9000, 100, 3, None]],
            "slab_point_loads": [[300, 300, 1.5e3, None]],
        },
    ),
    "a bridge deck under a wheel": (
        "slab",
        "Slab",
        {
            "slab_span_x": 2500,
            "slab_span_y": 12000,
            "slab_thickness": 220,
            "slab_pressure": 0.002,
            "slab_deflection_limit": 2.5,
            "slab_patch_loads": [[1000, 5000, 1400, 5400, 0.9375, None]],
        },
    ),
}


@pytest.mark.parametrize("design", SOUND)
def test_a_sound_design_raises_no_query(design):
    kind, sheet, inputs = SOUND[design]
    assert queried(kind, starter_inputs(kind, sheet) | inputs) == []


@pytest.mark.parametrize("name", catalogue.functions())
def test_no_function_s_own_example_is_queried(name):
    function = catalogue.functions()[name]
    assert list(queries_about(function, function.example)) == []
