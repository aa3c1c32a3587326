"""Which of the formulas that could not be verified have had their inputs changed under them."""

from collections.abc import Mapping

from xlbond.recalculation.evaluation import Evaluation
from xlbond.recalculation.language.translation import Translation
from xlbond.recalculation.marks import CellMarks
from xlbond.xlsx.address import Cell

_MOST_SWEEPS = 8


def stale_formulas(
    evaluation: Evaluation, translations: Mapping[Cell, Translation], known: set[Cell]
) -> set[Cell]:
    """Such a formula was given up part way, so every range that it names counts as read."""
    reads = {at: [*doubt.reads, *translations[at].reads] for at, doubt in evaluation.doubts.items()}
    stale = known | {at for at, areas in reads.items() if evaluation.changed.touches(areas)}
    if stale or evaluation.changed:
        stale.update(at for at in reads if translations[at].tree.has_unknown_reach)
    marks = CellMarks(evaluation.areas[at] for at in stale)
    others = [at for at in reads if at not in stale]
    for _ in range(_MOST_SWEEPS):
        before = len(stale)
        for at in others:
            if marks.touches(reads[at]):
                stale.add(at)
                marks.add(evaluation.areas[at])
        if len(stale) == before:
            return stale
        others = [at for at in reversed(others) if at not in stale]
    return set(reads)  # too tangled to follow, and this errs on the safe side
