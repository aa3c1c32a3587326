"""The quantities that the slab's functions and its job share."""

from dataclasses import dataclass

from xlbond.framework.cells import Value
from xlbond.framework.quantities.kinds import DISTANCE, LENGTH, MODULUS, POISSON, Kind, Number
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.units import tidy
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


SPAN_X = Quantity("Side along x", "Lx", LENGTH)
SPAN_Y = Quantity("Side along y", "Ly", LENGTH)
THICKNESS = Quantity("Thickness of the slab", "h", LENGTH)
EDGES = Quantity(
    "Supports at the edges",
    "",
    EdgesKind(),
    "x = 0, x = Lx, y = 0, y = Ly: S simple, C clamped, F free",
)
SLAB_E = Quantity("Young's modulus of the slab", "E", MODULUS)
SLAB_NU = Quantity("Its Poisson's ratio", "ν", POISSON)
DENSITY = Quantity("Density of its material", "ρ", Number("kg/m³", above=0))
PRESSURE = Quantity(
    "Uniform pressure", "q", Number("MPa"), "Positive downward; 0.01 MPa is 10 kN/m²"
)
VOID_DIAMETER = Quantity("Diameter of a void", "d", LENGTH, "Outside its tube")
VOID_SPACING = Quantity("From the centre of one void to the next", "s", LENGTH)
TUBE_T = Quantity("Wall of a steel tube in each void", "", DISTANCE).optional("no tube", 0.0)
TUBE_E = Quantity("Young's modulus of the tube", "", MODULUS).defaulting_to(205000)
