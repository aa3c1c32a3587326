"""What the user gives for a concrete beam, its plate and its fatigue tests."""

from dataclasses import dataclass, replace
from typing import Annotated

from xlbond.beam import aci
from xlbond.codes import aci318, aci440, jsce
from xlbond.framework.quantities.kinds import (
    AREA,
    CYCLES,
    DISTANCE,
    FORCE,
    LENGTH,
    STRENGTH,
    Choice,
    Number,
    Switch,
)
from xlbond.framework.quantities.quantity import Quantity
from xlbond.framework.quantities.tables import Rows

_SAGGING = Number("N·mm", at_least=0)
_TENSION = Number("MPa", at_least=0)
_AREA_OR_NONE = Number("mm²", at_least=0)

# The beam
BEAM_WIDTH = Quantity("Width of the web or slab strip", "b", LENGTH)
HEIGHT = Quantity("Overall depth", "h", LENGTH, "The FRP lies at this depth")
FLANGE_WIDTH = Quantity("Effective width of a compressed flange", "bf", LENGTH).optional(
    "a rectangle"
)
FLANGE_T = Quantity("Thickness of that flange", "hf", LENGTH).optional("a rectangle")
CONCRETE_E = Quantity.like(aci318.MODULUS, Number("MPa", at_least=1e3, at_most=1e5))
CRUSHING_BLOCK = Quantity(
    "Stress block where the concrete crushes", "", Choice.of("parabola", "Whitney")
).defaulting_to("parabola")
SPAN = Quantity("Distance between the simple supports", "L", LENGTH)
SHEAR_SPAN = Quantity("From each support to its load", "a", LENGTH, "At most half the span")

# Its bars
BAR_AREA = Quantity("Area of the bars", "As", AREA)
BAR_DEPTH = Quantity("Depth of the bars", "d", LENGTH, "From the compressed face")
BAR_FY = Quantity("Yield stress of the bars", "fy", Number("MPa", at_least=100, at_most=2000))
BAR_E = Quantity("Young's modulus of the bars", "Es", Number("MPa", at_least=1e5, at_most=3e5))
BAR_FU = Quantity("Tensile strength of the bars", "fu", STRENGTH)
BAR_DIAMETER = Quantity("Diameter of the bars", "φ", Number("mm", at_least=4, at_most=60))
BAR_MATERIAL_FACTOR = Quantity("Material factor", "γs", Number(at_least=1)).defaulting_to(
    jsce.BAR_MATERIAL_FACTOR
)
RIB_FACTOR = Quantity(
    "Factor for the shape of the ribs", "k0", Number(at_least=0.5, at_most=1.2)
).defaulting_to(1)


@dataclass(frozen=True)
class BarLayer:
    area: Annotated[float, BAR_AREA]
    depth: Annotated[float, BAR_DEPTH]
    fy: Annotated[float, BAR_FY]
    e: Annotated[float, BAR_E.defaulting_to(200000)]


BARS = Quantity(
    "Layers of bars",
    "",
    Rows(BarLayer),
    "They may be in tension or compression. Depths are from the compressed face",
)

# A plate, by the JSCE method
PLATE_KIND = Quantity("What the plate is", "", Choice.of("FRP", "steel")).defaulting_to("FRP")
PLATE_AREA = Quantity("Cross-section of the plate", "Ap", _AREA_OR_NONE)
PLATE_WIDTH = Quantity("Width of the plate", "bp", DISTANCE)
PLATE_T = Quantity("Thickness of the plate", "t", LENGTH)
PLATE_DEPTH = Quantity("Depth of the plate", "dp", LENGTH, "At least that of the bars")
PLATE_E = Quantity("Young's modulus of the plate", "Ep", Number("MPa", at_least=1e3, at_most=1e6))
PLATE_STRENGTH = Quantity(
    "Tensile strength of the plate", "fp", STRENGTH, "For steel, its yield stress"
)
PLATE_AREA_IF_ANY, PLATE_DEPTH_IF_ANY, PLATE_E_IF_ANY, PLATE_STRENGTH_IF_ANY = (
    each.optional("no plate") for each in (PLATE_AREA, PLATE_DEPTH, PLATE_E, PLATE_STRENGTH)
)
HOLE_AREA = Quantity(
    "Area lost to anchor holes", "Ah", _AREA_OR_NONE, "In one section of the plate"
).defaulting_to(0)
INITIAL_STRAIN = Quantity.like(aci.INITIAL_STRAIN, Number(at_least=0, at_most=0.005)).defaulting_to(
    0
)
BOND_LENGTH = Quantity("From the load to the plate's end", "Lp", LENGTH)
BOND_LIMIT = Quantity("Limit on the mean bond stress", "τlim", STRENGTH)
PLATE_STRESS = Quantity("Stress in the plate under the load", "σp", _TENSION)

# FRP, by ACI 440.2R
FIBRE = Quantity("Kind of fibre", "", Choice.of(*aci440.ENVIRONMENTAL_FACTORS))
EXPOSURE = Quantity("Exposure", "", Choice.of(*aci440.ENVIRONMENTAL_FACTORS["carbon"]))
PLIES = Quantity("Plies of FRP", "n", Number(at_least=0, at_most=50, whole=True))
MOST_PLIES = replace(PLIES, label="Most plies to try", symbol="")
PLY_T = Quantity("Thickness of one ply", "tf", Number("mm", above=0, at_most=20))
FRP_WIDTH = Quantity("Width of the FRP", "wf", LENGTH, "At most that of the web")
FRP_E = replace(PLATE_E, symbol="Ef")
FRP_STRENGTH = Quantity("The maker's tensile strength", "f*fu", STRENGTH)
FRP_RUPTURE_STRAIN = Quantity(
    "The maker's rupture strain", "ε*fu", Number(above=0, at_most=0.1)
).optional("strength over modulus")
ENVIRONMENTAL_FACTOR = Quantity.like(
    aci440.ENVIRONMENTAL_FACTOR, Number(above=0, at_most=1), "As from XB_BEAM_ACI_CE"
)
EXTENSION = Quantity("Length past the cracking moment", "le", DISTANCE)
WRAPPED = Quantity("The ends have U-wraps", "", Switch())

# Actions
MOMENT = Quantity("The whole moment", "M", _SAGGING, "With the plate in tension")
REQUIRED_MOMENT = Quantity("Factored moment to reach", "Mu", Number("N·mm", above=0))
ULTIMATE_MOMENT_REQUIRED = Quantity(
    "Ultimate moment required", "Md", _SAGGING, "With all of your safety factors"
)
INITIAL_MOMENT = Quantity("Moment present at bonding", "M0", _SAGGING).defaulting_to(0)
DEAD_MOMENT = Quantity("Dead load moment", "MD", _SAGGING)
LIVE_MOMENT = Quantity("Live load moment", "ML", _SAGGING)
SUSTAINED_SHARE = Quantity(
    "Share of it sustained or cyclic", "ψs", Number(at_least=0, at_most=1), "For creep rupture"
)
LIMIT_FACTOR = Quantity(
    "Its factor in the strengthening limit",
    "γL",
    Number(at_least=aci440.LEAST_LIVE_FACTOR, at_most=1),
    "1 where the live load stays for long",
)
END_SHEAR = Quantity("Factored shear at the FRP's end", "Vu", FORCE)

# Fatigue
UPPER_MOMENT = Quantity("Upper moment in fatigue", "Mmax", _SAGGING)
LOWER_MOMENT = Quantity("Lower moment in fatigue", "Mmin", _SAGGING)
BAR_CYCLES = Quantity(
    "Cycles required", "N", Number("cycles", at_least=1, at_most=jsce.MOST_CYCLES)
)
BAR_STRESS_MIN = Quantity("Lower stress in the bars", "σmin", _TENSION, "0 if it is compression")
BAR_STRESS_RANGE = Quantity("Stress range in the bars", "Δσ", STRENGTH)
LIFE = Quantity("Life", "N", CYCLES)
SURVIVAL = Quantity("Share that survive", "p", Number(at_least=0.001, at_most=0.999)).defaulting_to(
    0.5
)
FIT_METHOD = Quantity(
    "How the line is fitted", "", Choice.of("censored", "means"), '"means" is the source\'s'
).defaulting_to("censored")
_RUN_OUT = Quantity("TRUE if it did not fail", "", Switch()).optional("it failed", False)


@dataclass(frozen=True)
class TestedLife:
    life: Annotated[float, LIFE]
    run_out: Annotated[bool, _RUN_OUT]


@dataclass(frozen=True)
class LoadedTest:
    load: Annotated[float, Quantity("Load, in any one unit", "", Number(above=0))]
    life: Annotated[float, LIFE]
    run_out: Annotated[bool, _RUN_OUT]


LIVES = Quantity("Tests at one load", "", Rows(TestedLife))
TESTS = Quantity("Fatigue tests", "", Rows(LoadedTest, least_rows=3), "Give two loads or more")
