"""Worksheet functions for plain rectangular slabs."""

from dataclasses import dataclass
from typing import Annotated

from xlbond.fe.material import Material
from xlbond.framework.functions.declaration import declare
from xlbond.framework.quantities.kinds import Number
from xlbond.framework.quantities.quantity import Quantity
from xlbond.slab import converged, model, sources
from xlbond.slab import quantities as q
from xlbond.slab.edges import Edges

_Edges = Annotated[Edges, q.EDGES.defaulting_to("SSSS")]
_MODE = Quantity(
    "Which frequency, counting up from the lowest",
    "",
    Number(at_least=1, at_most=converged.MOST_MODES, whole=True),
).defaulting_to(1)
_METHOD = (
    "An isotropic, uncracked, linear Mindlin plate with shear factor 5/6, solved on splines that "
    "are refined until the result is within 0.2%. S is the hard simple support. The edges must "
    f"hold the slab: one C, or two S. A span must be {model.LEAST_SPAN_TO_THICKNESS} to "
    f"{model.MOST_SPAN_TO_THICKNESS} thicknesses (a width between free edges, at least one), and "
    f"at most {model.MOST_ASPECT_RATIO} times the other side."
)


@dataclass(frozen=True)
class PlainSlab:
    span_x: Annotated[float, q.SPAN_X]
    span_y: Annotated[float, q.SPAN_Y]
    thickness: Annotated[float, q.THICKNESS]
    modulus: Annotated[float, q.SLAB_E]
    nu: Annotated[float, q.SLAB_NU]

    def supported(self, edges: Edges, density: float = 0.0) -> model.Slab:
        material = Material.isotropic(self.modulus, self.nu)
        return model.Slab(self.span_x, self.span_y, self.thickness, material, density, edges)


@declare(
    "XB_SLAB_DEFLECTION",
    "Largest deflection of a rectangular slab under uniform pressure",
    unit="mm",
    method=f"{_METHOD} The result has the sign of the pressure. Membrane action is left out, so "
    "a result above about half the thickness is too large.",
    sources=(sources.PLATE_SOURCE,),
    example=("10 kPa", 6000, 4000, 200, 30000, 0.2),
)
def deflection(pressure: Annotated[float, q.PRESSURE], slab: PlainSlab, edges: _Edges) -> float:
    return converged.largest_deflection(slab.supported(edges), pressure)


@declare(
    "XB_SLAB_FREQUENCY",
    "A natural frequency of a rectangular slab",
    unit="Hz",
    method=f"{_METHOD} Rotary inertia is included. Equal frequencies count as separate modes.",
    sources=(sources.PLATE_SOURCE, sources.VIBRATION_SOURCE),
    example=(6000, 4000, 200, 30000, 0.2, 2400),
)
def frequency(
    slab: PlainSlab,
    density: Annotated[float, q.DENSITY],
    edges: _Edges,
    mode: Annotated[int, _MODE],
) -> float:
    return converged.frequency(slab.supported(edges, density), mode)
