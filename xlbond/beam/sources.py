"""The paper behind the plated beam's capacity, bond stress and fatigue."""

from xlbond.sources import Certainty, Source, Work

INOUE = Work(
    name="Inoue and others",
    year=None,
    authors="Inoue, Nishibayashi, Yoshino and Omata",
    title="CFRP 板で補強した RC はりの変形性状と静的および疲労強度",
    note="Three misprints are corrected: two constants in eq. 2, and the modular ratio in eq. 3.",
)
CAPACITY_SOURCE = Source(INOUE, "section 3.2.1", Certainty.READ)
SURVIVAL_SOURCE = Source(INOUE, "eq. 1", Certainty.READ)
STATISTICS_SOURCE = Source(INOUE, "section 3.3.1", Certainty.READ)
BAR_FATIGUE_SOURCE = Source(INOUE, "eq. 2", Certainty.READ)
CRACKED_SOURCE = Source(INOUE, "eq. 3", Certainty.READ)
BOND_SOURCE = Source(INOUE, "eq. 4", Certainty.READ)
DEFLECTION_SOURCE = Source.derived("Curvature integrated along the span")
LIKELIHOOD_SOURCE = Source.derived("Maximum likelihood with censored lives")
