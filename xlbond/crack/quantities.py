"""What the user gives for a crack, its loading and its repair."""

from dataclasses import dataclass, replace
from typing import Annotated

from xlbond.crack.growth import CURVES
from xlbond.crack.kinds import CURVE_CONSTANTS, CurveKind, DetailKind, ShapeKind, StartingLength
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
from xlbond.framework.quantities.quantity import NARROW, SHORT, SMALL, SOFT, THIN, Quantity, Usual
from xlbond.framework.quantities.tables import Numbers, Rows

DEFAULT_CURVE = "JSSC mean"
STRESSES = Usual(2, 1000, "a stress in steel")
THRESHOLDS = Usual(0.5, 12, "a threshold")
REQUIRED_LIVES = Usual(1e4, 1e10, "a life in fatigue", SHORT)
_HALF_LENGTHS = Usual(0.5, 3000, "a through crack", SHORT)
_TENSION = Number("MPa", at_least=0)

# The crack
HALF_LENGTH = Quantity("Half the length of the crack", "a", LENGTH, usual=_HALF_LENGTHS)
A_INITIAL = Quantity(
    "Half-length of the crack at the start",
    "ai",
    StartingLength("mm", above=0),
    usual=_HALF_LENGTHS,
)
A_FINAL = Quantity("Half-length that ends its life", "af", LENGTH, usual=_HALF_LENGTHS)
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
THRESHOLD = Quantity(
    "Threshold of the growth curve", "ΔKth", CURVE_CONSTANTS["threshold"], usual=THRESHOLDS
)
OWN_COEFFICIENT, OWN_EXPONENT, OWN_THRESHOLD = (
    each.optional("the named curve's") for each in (COEFFICIENT, EXPONENT, THRESHOLD)
)

# Loading
GROSS_STRESS = Quantity(
    "Tensile stress on the gross section",
    "σ",
    _TENSION,
    "Or a stress range",
    usual=Usual(0.5, STRESSES.high, STRESSES.subject),
)
STRESS_RANGE = Quantity(
    "Stress range on the gross section",
    "Δσ",
    _TENSION,
    "The largest stress less the smallest",
    usual=STRESSES,
)
LARGEST_STRESS = Quantity("Largest stress added after repair", "σmax", STRENGTH, usual=STRESSES)
PRESENT_STRESS = Quantity(
    "Stress present at repair",
    "σ0",
    _TENSION,
    "Dead load, and any residual stress",
    usual=Usual(0.5, STRESSES.high, STRESSES.subject),
)
CYCLES_APPLIED = Quantity("Cycles applied", "n", Number("cycles", at_least=0))
LIFE_REQUIRED = Quantity("Life required", "Nreq", CYCLES, usual=REQUIRED_LIVES)
BLOCKS_REQUIRED = Quantity(
    "Blocks of the histogram required",
    "",
    Number("blocks", above=0),
    usual=Usual(1, 1e10, "a number of blocks", SMALL),
)
REPEATS_REQUIRED = Quantity("Repeats of the history required", "", Number("repeats", above=0))
HISTORY = Quantity("Stress history", "", Numbers(STRESS, least=2), "Stresses are in order of time")


@dataclass(frozen=True)
class CountedRange:
    range: Annotated[float, replace(STRESS_RANGE, label="Stress range", usual=None)]
    count: Annotated[float, CYCLES_APPLIED]


HISTOGRAM = Quantity(
    "Histogram of one block", "", Rows(CountedRange), "A block is a period such as a day or a year"
)

# The plate and its repair
WIDTH = Quantity(
    "Full width of the steel plate", "W", LENGTH, usual=Usual(20, 1e4, "a steel plate", NARROW)
)
THICKNESS = Quantity(
    "Thickness of the steel plate", "t", LENGTH, usual=Usual(1, 150, "a steel plate", THIN)
)
STEEL_E = Quantity(
    "Young's modulus of the steel", "Es", MODULUS, usual=Usual(6e4, 2.5e5, "steel", SOFT)
)
STEEL_NU = Quantity("Poisson's ratio of the steel", "νs", POISSON, usual=materials.POISSON_RATIOS)
STEEL_FY = Quantity("Yield stress of the steel", "fy", STRENGTH, usual=materials.YIELD_STRESSES)
TOUGHNESS = Quantity(
    "Fracture toughness of the steel",
    "Kmat",
    Number("MPa·√m", above=0),
    "At its coldest",
    usual=Usual(15, 400, "the toughness of steel"),
)
DETAIL = Quantity(
    "The weld detail's factor on K",
    "",
    DetailKind(),
    'A number, "table" or "gusset". 1 is unsafe near a weld',
)
FACES = Quantity(
    "Faces that are patched", "", Number(at_least=1, at_most=2, whole=True), "One face is refused"
)
ADHESIVE_NU = Quantity(
    "Poisson's ratio of the adhesive", "νa", POISSON, usual=materials.POISSON_RATIOS
)
DEBOND_HALF_LENGTH = Quantity(
    "Debonded, on each side of the crack",
    "",
    DISTANCE,
    usual=Usual(0.5, 400, "a debonded zone", SHORT),
).optional("none", 0.0)
DEBOND_HALF_WIDTH = Quantity(
    "Debonded, from the centre line", "", LENGTH, usual=Usual(0.5, 3000, "a debonded zone", NARROW)
).optional("as far as the tips")
ADHESIVE_LIMIT = Quantity(
    "Limit on the adhesive's shear", "τlim", STRENGTH, usual=materials.ADHESIVE_STRENGTHS
)
PATCH_LIMIT = Quantity(
    "Limit on the patches' stress", "σlim", STRENGTH, usual=Usual(20, 7000, "a patch")
)


@dataclass(frozen=True)
class PatchRow:
    inner: Annotated[
        float,
        Quantity(
            "Inner edge, from the centre line", "", DISTANCE, usual=Usual(1, 5000, "a patch", SMALL)
        ),
    ]
    outer: Annotated[
        float,
        Quantity("Outer edge, from the centre line", "", LENGTH, usual=materials.PLATE_WIDTHS),
    ]
    length: Annotated[
        float, Quantity("Whole length", "", LENGTH, usual=Usual(10, 9000, "a patch", SHORT))
    ]
    plies: Annotated[int, Quantity("Plies", "", Number(at_least=1, at_most=50, whole=True))]
    ply_t: Annotated[float, Quantity("Ply thickness", "", LENGTH, usual=materials.PLY_THICKNESSES)]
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
