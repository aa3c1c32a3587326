"""Every check of every workbook, just under a utilisation of 1 and just over it.

Each limit is put where the rule, written out again here, says that it lies.
"""

import math

import pytest
from designs import Trial

from xlbond import catalogue

NEAR = 1e-3
WRAPS = {
    "aci_wrapped": True,
    "aci_wrap_plies": 1,
    "aci_wrap_ply_t": 1.02,
    "aci_wrap_e": 37000,
    "aci_wrap_strain": 0.015,
    "aci_wrap_depth": 546.1,
    "aci_wrap_width": 700,
}
ROOT_FC_B_D = math.sqrt(34.5) * 305 * 546.1


def _on_one_face(prefix, case):
    """`case` is the start of its own names, such as "cold_"."""

    def energy(at, u):
        share = at[f"{prefix}_{case}g_i"] / 0.1 + at[f"{prefix}_{case}g_ii"] / 0.3
        scale = share * (1.5 / u) ** 2
        return {f"{prefix}_g_i_limit": 0.1 * scale, f"{prefix}_g_ii_limit": 0.3 * scale}

    def stress(at, u):
        return {f"{prefix}_strength": 1.5 * at[f"{prefix}_{case}principal"] / u}

    start = {
        f"{prefix}_temperature_fall": 120,
        f"{prefix}_temperature_change": 50,
        f"{prefix}_plate_alpha": 0,
    }
    return {
        f"{prefix}_{case}stress": ("bond", start, stress),
        f"{prefix}_{case}energy": ("bond", start, energy),
    }


def _on_both_faces(case):
    return {
        f"lap_{case}debonding": (
            "bond",
            {},
            lambda at, u: {"lap_tau_cr": 1.5 * at[f"lap_{case}tau_max"] / u},
        ),
        # Beyond the plates the steel carries it all: (P0 + P) / As.
        f"lap_{case}yield": ("bond", {}, lambda at, u: {"lap_load": u * (329 * 550.5 - 20000)}),
        f"lap_{case}rupture": (
            "bond",
            {"lap_plate_strength": 150},
            lambda at, u: {"lap_load": u * at[f"lap_{case}rupture_load"]},
        ),
    }


def _length(prefix):
    return "bond", {}, lambda at, u: {f"{prefix}_bond_length": at[f"{prefix}_length_needed"] / u}


def _limit(kind, name, demand, factor=1.0, start=None):
    return kind, start or {}, lambda at, u: {name: factor * at[demand] / u}


def _demand(kind, name, capacity, start=None):
    return kind, start or {}, lambda at, u: {name: u * at[capacity]}


def _concrete_in_service(at, u):
    """With no strain at bonding the section is linear, so the stress follows the moment."""
    moment = 274e6 * u * 0.6 * 34.5 / at["aci_concrete_stress"]
    return {"aci_live_moment": moment - 98e6}


def _fracture(at, u):
    nearness = at["crack_net_stress"] / 293
    line = (0.3 + 0.7 * math.exp(-0.6 * nearness**6)) / math.sqrt(1 + nearness**2 / 2)
    return {"crack_toughness": at["crack_largest_k"] / line / u}


# For each check: its workbook, inputs to start from, and the inputs that give a utilisation u.
CHECKS = {
    **_on_both_faces(""),
    **_on_both_faces("cold_"),
    **{
        name: row
        for p in ("patch", "girder")
        for c in ("", "cold_", "unloaded_", "cold_unloaded_")
        for name, row in _on_one_face(p, c).items()
    },
    **{f"{prefix}_length": _length(prefix) for prefix in ("lap", "patch", "girder")},
    "aci_flexure": _demand("beam", "aci_factored_moment", "aci_design_moment"),
    "aci_limit": (
        "beam",
        {"aci_factored_moment": 500e6},
        lambda at, u: {"aci_live_moment": (u * at["aci_bare_moment"] - 1.1 * 98e6) / 0.75},
    ),
    "aci_bar_service": (
        "beam",
        {},
        lambda at, u: {"aci_bars": [(1935, 546.1, at["aci_bar_stress"] / 0.8 / u)]},
    ),
    "aci_concrete_service": ("beam", {"aci_initial_moment": 0}, _concrete_in_service),
    "aci_creep": _limit(
        "beam",
        "aci_plate_strength",
        "aci_plate_stress",
        1 / (0.2 * 0.5),
        {"aci_fibre": "glass", "aci_exposure": "aggressive"},
    ),
    "aci_anchorage": (
        "beam",
        {},
        lambda at, u: {"aci_extension": math.sqrt(2 * 37000 * 1.02 / math.sqrt(34.5)) / u},
    ),
    "aci_end": ("beam", {}, lambda at, u: {"aci_end_shear": u * 0.67 * 0.17 * ROOT_FC_B_D}),
    "aci_wrap": _limit("beam", "aci_wrap_width", "aci_wrap_width_needed", start=WRAPS),
    "aci_section_shear": (
        "beam",
        WRAPS,
        lambda at, u: {"aci_end_shear": u * 0.75 * (0.17 + 0.66) * ROOT_FC_B_D},
    ),
    "beam_flexure": (
        "beam",
        {},
        lambda at, u: {"beam_required_moment": u * 0.9 * at["beam_moment"]},
    ),
    "beam_bond": _limit("beam", "beam_bond_limit", "beam_bond_stress"),
    "beam_elastic": _limit(
        "beam", "beam_bar_fy", "beam_stress_max", start={"beam_required_moment": 17e6}
    ),
    "beam_fatigue": (
        "beam",
        {},
        lambda at, u: {
            "beam_moment_max": 4e6 + 12e6 * u * at["beam_bar_strength"] / at["beam_stress_range"]
        },
    ),
    "crack_life": _demand("crack", "crack_cycles", "crack_life"),
    "crack_adhesive": _limit("crack", "crack_adhesive_limit", "crack_shear_ratio", 80),
    "crack_patch": _limit("crack", "crack_patch_limit", "crack_patch_stress_ratio", 80),
    "crack_histogram": _demand("crack", "crack_histogram_required", "crack_histogram_life"),
    "crack_history": _demand("crack", "crack_history_required", "crack_history_life"),
    "crack_collapse": (
        "crack",
        {"crack_present_stress": 70},
        lambda at, u: {"crack_steel_fy": (70 + 80) * 250 / (250 - 2 * 50) / u},
    ),
    "crack_fracture": ("crack", {"crack_present_stress": 70}, _fracture),
    "published_life": _demand("crack", "published_cycles", "published_life"),
}


def slab_at(u):
    """The job's own results are written as a run would write them."""
    slab = Trial("slab-opening")
    deflection, frequency = slab["layout_deflection_strips"], slab["slab_frequency_1"]
    slab.set(slab_deflection_limit=deflection / u, slab_frequency_limit=frequency * u)
    slab.set(strip_strain_ratio=u, strip_own_strain_ratio=u, slab_mesh_error=0.02 * u)
    return slab.set(layout_steps=100, layout_converged=u < 1)


SLAB_CHECKS = (
    "slab_deflection",
    "slab_frequency",
    "strip_debonding",
    "strip_own_debonding",
    "slab_mesh",
)
both_sides = pytest.mark.parametrize(("u", "verdict"), [(1 - NEAR, "OK"), (1 + NEAR, "NG")])


def test_no_check_is_left_out_here():
    pages = (page for design in catalogue.designs() for page in design.layout.calculations)
    every = {check.name for page in pages for check in page.checks}
    assert every == {*CHECKS, *SLAB_CHECKS, "layout_search"}


@pytest.mark.parametrize("check", CHECKS)
def test_a_check_turns_at_its_limit(check):
    kind, start, inputs_for = CHECKS[check]
    trial = Trial(kind, **start)
    sides = [(u, inputs_for(trial, u)) for u in (1 - NEAR, 1 + NEAR)]
    for (u, inputs), verdict in zip(sides, ("OK", "NG"), strict=True):
        trial.set(**inputs)
        assert trial[f"{check}_utilisation"] == pytest.approx(u, rel=1e-6)
        assert trial[f"{check}_verdict"] == verdict, trial.said()
    assert f'{check}_verdict is "NG"' in trial.said()


@both_sides
def test_the_slab_s_checks_turn_at_their_limits(u, verdict):
    slab = slab_at(u)
    for check in SLAB_CHECKS:
        assert slab[f"{check}_utilisation"] == pytest.approx(u, rel=1e-6), check
    assert {slab[f"{check}_verdict"] for check in (*SLAB_CHECKS, "layout_search")} == {verdict}
    assert slab["slab_headline"].startswith("NG in 6 of" if verdict == "NG" else "OK in")


def test_a_utilisation_of_exactly_one_passes():
    trial = Trial("crack")
    trial.set(published_cycles=trial["published_life"])
    assert (trial["published_life_utilisation"], trial["published_life_verdict"]) == (1, "OK")
