"""A slab, and the proportions within which plate theory describes it."""

from dataclasses import dataclass

from xlbond.errors import ValidityError
from xlbond.fe.material import Material
from xlbond.fe.mindlin import PlateSection
from xlbond.slab.edges import Edges

TONNES_PER_MM3 = 1e-12  # in one kg/m³

LEAST_SPAN_TO_THICKNESS = 4
MOST_SPAN_TO_THICKNESS = 10_000
MOST_ASPECT_RATIO = 50


@dataclass(frozen=True)
class Slab:
    """A plain rectangle held only at its edges. Lengths are in mm, and the density in kg/m³."""

    span_x: float
    span_y: float
    thickness: float
    material: Material
    density: float
    edges: Edges

    def __post_init__(self) -> None:
        for axis, (name, span) in enumerate((("span_x", self.span_x), ("span_y", self.span_y))):
            # Between two free edges the side is a strip's width, not a span.
            least = 1 if self.edges.ends(axis) == "FF" else LEAST_SPAN_TO_THICKNESS
            if not least <= span / self.thickness <= MOST_SPAN_TO_THICKNESS:
                raise ValidityError(
                    "thickness",
                    f"is {self.thickness:g} mm where {name} is {span:g} mm; the plate model "
                    f"needs that side to be {least} to {MOST_SPAN_TO_THICKNESS} thicknesses",
                )
            if not span <= MOST_ASPECT_RATIO * min(self.spans):
                raise ValidityError(
                    name,
                    f"is {span:g} mm, more than {MOST_ASPECT_RATIO} times the other side; "
                    "analyse a shorter length, or treat the member as a beam",
                )

    @property
    def spans(self) -> tuple[float, float]:
        """The two sides, indexed by axis."""
        return self.span_x, self.span_y

    @property
    def section(self) -> PlateSection:
        """The stiffness and inertia per unit width, with the density turned into t/mm³."""
        return PlateSection.solid(self.material, self.thickness, self.density * TONNES_PER_MM3)
