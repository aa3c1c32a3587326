"""Worksheet functions for plain rectangular slabs."""

from dataclasses import dataclass

from xlbond.fe.material import Material
from xlbond.framework.cells import Value
from xlbond.framework.functions.declaration import Argument, declare
from xlbond.framework.quantities.kinds import LENGTH, MODULUS, POISSON, Kind, Number
from xlbond.framework.quantities.units import tidy
from xlbond.slab import converged, model
from xlbond.slab.edges import EDGES_ALLOWED, Edges


@dataclass(frozen=True)
class EdgesKind(Kind):
    only_support: bool = True

    @property
    def allowed(self) -> str:
        return EDGES_ALLOWED

    def read(self, name: str, value: Value) -> Edges:
        letters = tidy(value).upper().replace(" ", "") if isinstance(value, str) else ""
        if len(letters) != 4 or set(letters) - set("SCF"):
            raise self.unreadable(name, value)
        if self.only_support:
            Edges(letters).require_stable()
        return Edges(letters)


PRESSURE = Number("MPa")
DENSITY = Number("kg/m³", above=0)

_PLATE = (
    Argument("span_x", "Side along x", LENGTH),
    Argument("span_y", "Side along y", LENGTH),
    Argument("thickness", "Thickness of the slab", LENGTH),
    Argument("modulus", "Young's modulus", MODULUS),
    Argument("nu", "Poisson's ratio", POISSON),
)
_EDGES = Argument(
    "edges", "Supports: S simple, C clamped, F free", EdgesKind(), '"SSSS"', Edges("SSSS")
)
KOIZUMI = "Koizumi, CFRP を用いた中空スラブの最適補強に関する研究"
_SOURCE = f"Mindlin plate theory, as in {KOIZUMI}"
_METHOD = (
    "An isotropic, uncracked, linear Mindlin plate with shear factor 5/6, solved on splines that "
    "are refined until the result is within 0.2%. S is the hard simple support. The edges must "
    f"hold the slab: one C, or two S. A span must be {model.LEAST_SPAN_TO_THICKNESS} to "
    f"{model.MOST_SPAN_TO_THICKNESS} thicknesses (a width between free edges, at least one), and "
    f"at most {model.MOST_ASPECT_RATIO} times the other side."
)


@declare(
    "XB_SLAB_DEFLECTION",
    "Largest deflection of a rectangular slab under uniform pressure",
    Argument("pressure", "Uniform pressure, positive downward", PRESSURE),
    *_PLATE,
    _EDGES,
    unit="mm",
    method=f"{_METHOD} The result has the sign of the pressure. Membrane action is left out, so "
    "a result above about half the thickness is too large.",
    source=_SOURCE,
    example=("10 kPa", 6000, 4000, 200, 30000, 0.2),
)
def slab_deflection(
    pressure: float,
    span_x: float,
    span_y: float,
    thickness: float,
    modulus: float,
    nu: float,
    edges: Edges,
) -> float:
    slab = model.Slab(span_x, span_y, thickness, Material.isotropic(modulus, nu), 0.0, edges)
    return converged.largest_deflection(slab, pressure)


@declare(
    "XB_SLAB_FREQUENCY",
    "A natural frequency of a rectangular slab",
    *_PLATE,
    Argument("density", "Mass density", DENSITY),
    _EDGES,
    Argument(
        "mode",
        "Which frequency, counting up from the lowest",
        Number(at_least=1, at_most=converged.MOST_MODES, whole=True),
        "1",
        1,
    ),
    unit="Hz",
    method=f"{_METHOD} Rotary inertia is included. Equal frequencies count as separate modes.",
    source=_SOURCE,
    example=(6000, 4000, 200, 30000, 0.2, 2400),
)
def slab_frequency(
    span_x: float,
    span_y: float,
    thickness: float,
    modulus: float,
    nu: float,
    density: float,
    edges: Edges,
    mode: int,
) -> float:
    slab = model.Slab(span_x, span_y, thickness, Material.isotropic(modulus, nu), density, edges)
    return converged.frequency(slab, mode)
