"""The slab job: the plate model's results, then the CFRP layout, its strips and what they gain."""

from xlbond.framework.jobs.book import Progress
from xlbond.framework.jobs.job import Job, Outcome
from xlbond.framework.quantities.form import Form
from xlbond.slab.job import cfrp, floor, plate_results
from xlbond.slab.job.drawing import draw
from xlbond.slab.job.inputs import SlabInputs
from xlbond.slab.job.layout_results import layout_outcome


def _calculate(inputs: SlabInputs, progress: Progress) -> Outcome:
    mesh = floor.mesh_of(inputs, cfrp.zone_boxes(inputs))
    strengthening = cfrp.strengthening_of(inputs, mesh)
    progress("Plate model", 0.0)
    plate, shown = plate_results.plate_outcome(mesh, inputs.slab_shown_case)
    layout = layout_outcome(mesh, strengthening, shown, progress)
    return Outcome(
        plate.values | layout.values, plate.tables | layout.tables, plate.summary + layout.summary
    )


SLAB = Job(
    kind="slab",
    form=Form(SlabInputs),
    headline=(
        *plate_results.HEADLINE,
        *(f"layout_deflection_{kind}" for kind in ("bare", "optimised", "even", "strips")),
        *("strip_strain_ratio", "strip_own_strain_ratio", "strip_area", "strip_list"),
    ),
    calculate=_calculate,
    draw=draw,
)
