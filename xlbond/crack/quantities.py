"""What the user gives for a crack, its loading and its repair."""

from dataclasses import dataclass
from typing import Annotated

from xlbond.crack.growth import CURVES
from xlbond.crack.kinds import CURVE_CONSTANTS, CurveKind, DetailKind, ShapeKind
from xlbond.crack.shape import REPAIRS, Shape
from xlbond.framework.quantities import materials
from xlbond.framework.quantities.kinds import (
    CYCLES,
    DISTANCE,
    LENGTH,
    MODULUS,
    POISSON,
    STRENGTH,
    STRESS,
    Choice,
    Number,
)
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.tables import Numbers, Rows

DEFAULT_CURVE = "JSSC mean"
_TENSION = Number("MPa", at_least=0)

# The crack
HALF_LENGTH = Quantity("Half the length of the crack", "a", LENGTH)
A_INITIAL = Quantity("Half-length of the crack at the start", "ai", LENGTH)
A_FINAL = Quantity("Half-length that ends its life", "af", LENGTH)
SHAPE = Quantity("What sets the factor F", "", ShapeKind())
SHAPE_OR_INFINITE = SHAPE.optional("an infinite plate", Shape())
PUBLISHED_REPAIR = Quantity(
    "Repair",
    "",
    Choice.of(*REPAIRS),
    "N none; S one ply over each tip; M1 and M5 one and five plies over the weld",
)

# Its growth
CURVE = Quantity("Growth curve", "", CurveKind()).defaulting_to(DEFAULT_CURVE)
NAMED_CURVE = Quantity("Growth curve", "", Choice(CURVES), "A mean curve has no safety margin")
COEFFICIENT = Quantity("Coefficient of the growth curve", "C", CURVE_CONSTANTS["C"])
EXPONENT = Quantity("Exponent of the growth curve", "m", CURVE_CONSTANTS["m"])
THRESHOLD = Quantity("Threshold of the growth curve", "ΔKth", CURVE_CONSTANTS["threshold"])
OWN_COEFFICIENT, OWN_EXPONENT, OWN_THRESHOLD = (
    each.optional("the named curve's") for each in (COEFFICIENT, EXPONENT, THRESHOLD)
)

# Loading
GROSS_STRESS = Quantity("Tensile stress on the gross section", "σ", _TENSION, "Or a stress range")
STRESS_RANGE = Quantity(
    "Stress range on the gross section", "Δσ", _TENSION, "The largest stress less the smallest"
)
LARGEST_STRESS = Quantity("Largest stress added after repair", "σmax", STRENGTH)
CYCLES_APPLIED = Quantity("Cycles applied", "n", Number("cycles", at_least=0))
LIFE_REQUIRED = Quantity("Life required", "Nreq", CYCLES)
BLOCKS_REQUIRED = Quantity("Blocks of the histogram required", "", Number(above=0))
REPEATS_REQUIRED = Quantity("Repeats of the history required", "", Number(above=0))
HISTORY = Quantity("Stress history", "", Numbers(STRESS, least=2), "Stresses are in order of time")


@dataclass(frozen=True)
class CountedRange:
    range: Annotated[float, STRESS_RANGE]
    count: Annotated[float, CYCLES_APPLIED]


HISTOGRAM = Quantity(
    "Histogram of one block", "", Rows(CountedRange), "A block is a period such as a day or a year"
)

# The plate and its repair
WIDTH = Quantity("Full width of the steel plate", "W", LENGTH)
THICKNESS = Quantity("Thickness of the steel plate", "t", LENGTH)
STEEL_E = Quantity("Young's modulus of the steel", "Es", MODULUS)
STEEL_NU = Quantity("Poisson's ratio of the steel", "νs", POISSON)
DETAIL = Quantity(
    "The weld detail's factor on K",
    "",
    DetailKind(),
    'A number, "table" or "gusset". 1 is unsafe near a weld',
)
FACES = Quantity(
    "Faces that are patched", "", Number(at_least=1, at_most=2, whole=True), "One face is refused"
)
ADHESIVE_NU = Quantity("Poisson's ratio of the adhesive", "νa", POISSON)
DEBOND_HALF_LENGTH = Quantity("Debonded, on each side of the crack", "", DISTANCE).optional(
    "none", 0.0
)
DEBOND_HALF_WIDTH = Quantity("Debonded, from the centre line", "", LENGTH).optional(
    "as far as the tips"
)
ADHESIVE_LIMIT = Quantity("Limit on the adhesive's shear", "τlim", STRENGTH)
PATCH_LIMIT = Quantity("Limit on the patches' stress", "σlim", STRENGTH)


@dataclass(frozen=True)
class PatchRow:
    inner: Annotated[float, Quantity("Inner edge, from the centre line", "", DISTANCE)]
    outer: Annotated[float, Quantity("Outer edge, from the centre line", "", LENGTH)]
    length: Annotated[float, Quantity("Whole length", "", LENGTH)]
    plies: Annotated[int, Quantity("Plies", "", Number(at_least=1, at_most=50, whole=True))]
    ply_t: Annotated[float, Quantity("Ply thickness", "", LENGTH)]
    e_along: Annotated[float, materials.FRP_E_ALONG]
    e_across: Annotated[float, materials.FRP_E_ACROSS]
    g: Annotated[float, materials.FRP_G]
    nu: Annotated[float, materials.FRP_NU]


@dataclass(frozen=True)
class DetailRow:
    half_length: Annotated[float, Quantity("Half-length", "", DISTANCE)]
    factor: Annotated[float, Quantity("Factor", "", DetailKind.FACTOR)]


PATCHES = Quantity(
    "Patches",
    "",
    Rows(PatchRow),
    "Each is mirrored about the centre line, centred on the crack, and on both faces, with its "
    "fibres along the load",
).optional("no repair", ())
DETAIL_TABLE = Quantity(
    "The detail's factor",
    "",
    Rows(DetailRow, least_rows=2),
    'Only if the factor is "table": K with the detail over K without it',
).optional("not used", ())
