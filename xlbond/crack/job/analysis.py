"""The crack job: F(a) for the user's own patches, and the stresses in them."""

import numpy as np

from xlbond.arrays import Floats
from xlbond.crack import layered
from xlbond.crack.job.inputs import (
    MOST_LENGTHS,
    MOST_PATCHES,
    CrackInputs,
    detail_factors,
    half_lengths,
    repair_of,
)
from xlbond.crack.shape import FiniteWidth, Fit
from xlbond.framework.cells import Table, Value
from xlbond.framework.jobs.book import Progress
from xlbond.framework.jobs.job import Job, Outcome, padded
from xlbond.framework.quantities.form import Form

TABLE_ROWS = MOST_LENGTHS + 2 * MOST_PATCHES


def _calculate(inputs: CrackInputs, progress: Progress) -> Outcome:
    repair = repair_of(inputs)
    lengths = half_lengths(inputs, repair)
    detail = detail_factors(inputs, lengths)
    results = []
    for number, length in enumerate(lengths.tolist()):
        progress(f"Crack of half-length {length:.3g} mm", number / len(lengths))
        results.append(layered.analyse(repair, length))
    plain, shears, stresses = np.array(results).T
    # The detail raises the stress around the crack, and so what the patches take.
    factors, shears, stresses = plain * detail, shears * detail, stresses * detail
    bare = np.array([FiniteWidth(repair.width).factor(length) for length in lengths]) * detail
    fit, r_squared = Fit.through(lengths, factors)
    values: dict[str, Value] = {
        "crack_fit_a": fit.a,
        "crack_fit_b": fit.b,
        "crack_fit_c": fit.c,
        "crack_fit_r_squared": r_squared,
        "crack_factor_initial": float(factors[0]),
        "crack_factor_final": float(factors[-1]),
        "crack_shear_ratio": float(shears.max()),
        "crack_patch_stress_ratio": float(stresses.max()),
    }
    tables = {
        "crack_shape": _padded(lengths, factors),
        "crack_shape_unrepaired": _padded(lengths, bare),
        "crack_details": _padded(
            plain, detail, np.array([*map(fit.factor, lengths)]), shears, stresses
        ),
    }
    summary = [
        f"F is {factors[0]:.3f} at {lengths[0]:g} mm and {factors[-1]:.3f} at {lengths[-1]:g} mm "
        f"(with no repair, {bare[0]:.3f} and {bare[-1]:.3f})",
        f"Stress over that on the section: {shears.max():.3g} in the adhesive, "
        f"{stresses.max():.3g} in the patches",
    ]
    return Outcome(values, tables, summary)


def _padded(*columns: Floats) -> Table:
    return padded(np.column_stack(columns).tolist(), TABLE_ROWS, len(columns))


CRACK = Job(
    kind="crack",
    form=Form(CrackInputs),
    headline=(
        "crack_shape",
        "crack_shape_unrepaired",
        "crack_factor_initial",
        "crack_factor_final",
        "crack_shear_ratio",
        "crack_patch_stress_ratio",
    ),
    calculate=_calculate,
)
