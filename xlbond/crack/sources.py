"""The works behind the crack's stress intensity and its growth."""

from xlbond.sources import Certainty, Source, Work

NAKAMURA = Work(
    name="Nakamura and others",
    year=2010,
    authors="Nakamura, Jiang, Maeda, Suzuki, Irube and Fukuda",
    title="Fatigue Life Prediction for Fatigue Crack at Out-of-Plane Welded Gusset Joint Repaired "
    "with CFRP Strips",
    note="That its fits take the half-length in metres is inferred.",
)
ASTM_E1049 = Work(
    name="ASTM E1049",
    year=None,
    authors="ASTM International",
    title="Standard Practices for Cycle Counting in Fatigue Analysis (ASTM E1049)",
    note="The standard itself was not consulted. The Python package rainflow implements it.",
)
ENERGY_SOURCE = Source(NAKAMURA, "eq. 1", Certainty.READ)
INTENSITY_SOURCE = Source(NAKAMURA, "eq. 2", Certainty.READ)
FINITE_WIDTH_SOURCE = Source(NAKAMURA, "eq. 3", Certainty.READ)
FIT_SOURCE = Source(NAKAMURA, "eq. 4 and table 4", Certainty.READ)
LIFE_SOURCE = Source(NAKAMURA, "eqs. 5 and 6", Certainty.READ)
RAINFLOW_SOURCE = Source(ASTM_E1049, "rainflow counting", Certainty.SECOND_HAND)
MINER_SOURCE = Source.derived("Miner's rule")
COLLAPSE_SOURCE = Source.derived("Equilibrium of the uncracked section")
