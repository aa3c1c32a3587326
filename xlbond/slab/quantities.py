"""The quantities that the slab's functions and its job share."""

from dataclasses import dataclass

from xlbond.framework.cells import Value
from xlbond.framework.quantities import materials
from xlbond.framework.quantities.kinds import (
    DISTANCE,
    FORCE,
    LENGTH,
    MODULUS,
    POISSON,
    Kind,
    Number,
)
from xlbond.framework.quantities.quantity import SHORT, SMALL, SOFT, THIN, Quantity, Usual
from xlbond.framework.quantities.systems import (
    PLAN_MM,
    PRESSURE_MPA,
)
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


_SIDE, _SIDES = Number(PLAN_MM, above=0), Usual(300, 2e5, "a slab", SHORT)
MODULI = Usual(3e3, 2.5e5, "a slab", SOFT)

SPAN_X = Quantity("Side along x", "Lx", _SIDE, usual=_SIDES)
SPAN_Y = Quantity("Side along y", "Ly", _SIDE, usual=_SIDES)
THICKNESS = Quantity("Thickness of the slab", "h", LENGTH, usual=Usual(4, 3000, "a slab", THIN))
EDGES = Quantity(
    "Supports at the edges",
    "",
    EdgesKind(),
    "x = 0, x = Lx, y = 0, y = Ly: S simple, C clamped, F free",
)
SLAB_E = Quantity("Young's modulus of the slab", "E", MODULUS, usual=MODULI)
SLAB_NU = Quantity("Its Poisson's ratio", "ν", POISSON, usual=materials.POISSON_RATIOS)
DENSITY = Quantity(
    "Density of its material",
    "ρ",
    Number("kg/m³", above=0),
    usual=Usual(300, 9000, "a slab", ("light", "heavy")),
)
PRESSURE = Quantity(
    "Uniform pressure",
    "q",
    Number(PRESSURE_MPA),
    "Positive downward",
    usual=Usual(2e-4, 0.5, "a floor"),
)
VOID_DIAMETER = Quantity(
    "Diameter of a void", "d", LENGTH, "Outside its tube", usual=Usual(15, 2000, "a void", SMALL)
)
VOID_SPACING = Quantity(
    "From the centre of one void to the next",
    "s",
    LENGTH,
    usual=Usual(20, 4000, "voids", ("close", "far apart")),
)
TUBE_T = Quantity(
    "Wall of a steel tube in each void", "", DISTANCE, usual=Usual(0.2, 30, "a tube", THIN)
).optional("no tube", 0.0)
TUBE_E = Quantity(
    "Young's modulus of the tube", "", MODULUS, usual=Usual(1e3, 2.5e5, "a tube", SOFT)
).defaulting_to(205000)
X, Y, X1, Y1, X2, Y2 = (
    Quantity(label, "", Number(PLAN_MM, at_least=0), usual=Usual(20, 2e5, "a plan", SMALL))
    for label in ("x", "y", "x1", "y1", "x2", "y2")
)
PATCH_PRESSURE = Quantity("Pressure", "", PRESSURE.kind, usual=Usual(2e-4, 10, "a patch load"))
POINT_LOAD = Quantity("Force", "", FORCE)
DEFLECTION_LIMIT = Quantity(
    "Deflection limit", "wlim", LENGTH, usual=Usual(0.2, 500, "a deflection", SMALL)
)
LEAST_FREQUENCY = Quantity(
    "Least first frequency", "fmin", Number("Hz", at_least=0), usual=Usual(1, 500, "a floor")
)
