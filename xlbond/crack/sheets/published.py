"""The crack workbook's sheet for the repairs that Nakamura and others tested."""

from dataclasses import replace

from xlbond.crack import quantities as q
from xlbond.crack.functions.constant_range import intensity
from xlbond.crack.sheets.life import INITIAL_FACTOR, LifeCase
from xlbond.crack.sources import FIT_SOURCE
from xlbond.framework.sheets.formulas import text
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import Heading, Input, Remark, Result

CASE = LifeCase("published", shape="published_repair", unrepaired=text("N"))
_REPAIRED, _INFINITE = (
    CASE.names.call(intensity, stress="1", half_length="published_a_initial", shape=shape)
    for shape in (CASE.shape, None)
)

PAGE = CalculationPage(
    "Published",
    "The published repairs of a gusset joint",
    prefix="published",
    lines=[
        Remark(
            "These hold only for the tested joint: a plate 250 mm wide and 9 mm thick, with an "
            "out-of-plane gusset on each face, and a crack of half-length 15 to 50 mm. This "
            "sheet stands alone."
        ),
        Heading("Check: utilisation and verdict"),
        CASE.check(),
        Heading("Repair"),
        Input("published_repair", q.PUBLISHED_REPAIR, "M5"),
        Input("published_a_initial", q.A_INITIAL, 15),
        Input("published_a_final", q.A_FINAL, 50),
        *CASE.loading(stress_range=64),
        Heading("Results"),
        Result(
            "published_factor_initial",
            replace(INITIAL_FACTOR, source=FIT_SOURCE),
            formula=f"{_REPAIRED}/{_INFINITE}",
        ),
        *CASE.results(),
        CASE.charts(),
    ],
    appendix=CASE.curves(),
    omits=("the adhesive", "the patches", "collapse", "fracture"),
)
