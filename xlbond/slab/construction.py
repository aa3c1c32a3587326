"""What a slab is made of through its depth, as the plate and the solid model each see it.

Units are N, mm, MPa and tonnes.
"""

from dataclasses import dataclass, replace

import numpy as np

from xlbond.fe.material import Material
from xlbond.fe.mindlin import PlateSection

GRAVITY = 9806.65  # mm/s²


@dataclass(frozen=True, eq=False)
class Construction:
    """The plate model reads `section`, and the solid model reads `layers`.

    `layers` are thicknesses and materials from the top. `face` is the concrete itself, which gives
    the stresses at the faces even where a layer stands for concrete and voids together.
    """

    section: PlateSection
    layers: tuple[tuple[float, Material], ...]
    face: Material

    @classmethod
    def solid(
        cls, material: Material, thickness: float, mass_per_volume: float, count: int
    ) -> "Construction":
        """A slab with no voids, which the solid model cuts into `count` equal layers."""
        section = PlateSection.solid(material, thickness, mass_per_volume)
        return cls(section, ((thickness / count, material),) * count, material)

    @property
    def self_weight(self) -> float:
        """The mass per unit of plan times g: a pressure, in MPa."""
        return float(self.section.inertia[0]) * GRAVITY

    def softened(self, factor: float) -> "Construction":
        """The same slab with every stiffness multiplied by `factor`, and its mass unchanged."""
        section = replace(
            self.section, bending=factor * self.section.bending, shear=factor * self.section.shear
        )
        layers = tuple((depth, material.scaled(factor)) for depth, material in self.layers)
        return Construction(section, layers, self.face.scaled(factor))

    def turned(self) -> "Construction":
        """The same slab turned by a right angle in plan, which exchanges x and y."""
        swap = np.ix_((1, 0, 2), (1, 0, 2))
        section = replace(
            self.section, bending=self.section.bending[swap], shear=self.section.shear[::-1]
        )
        layers = tuple((depth, material.turned()) for depth, material in self.layers)
        return Construction(section, layers, self.face.turned())
