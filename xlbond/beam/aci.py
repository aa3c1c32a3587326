"""A beam with FRP on its soffit, at failure by ACI 440.2R, in N, mm and MPa.

The guide's factors and limits are in `codes.aci440`. This module applies them to the section.
"""

from dataclasses import dataclass, replace
from functools import cached_property

from xlbond.beam.concrete import Parabola, Whitney
from xlbond.beam.section import Frp, Section, State
from xlbond.codes import aci318, aci440
from xlbond.errors import ValidityError
from xlbond.steps import Step, larger

CRUSHING, DEBONDING, RUPTURE = "crushing", "debonding", "rupture"

INITIAL_STRAIN = Step("Strain of the soffit at bonding", "εbi")
NEUTRAL_AXIS = Step("Depth of the neutral axis", "c", "mm")
COMPRESSION_DEPTH = Step("Depth of the concrete's force", "z", "mm")
CONCRETE_STRAIN = Step("Strain in the concrete", "εc")
PLATE_STRAIN = Step("Strain in the FRP", "εfe")
BAR_STRAIN = Step("Strain in the deepest bars", "εs")
BAR_MOMENT = Step("Moment of the bars", "Mns", "N·mm")
PLATE_MOMENT = Step("Moment of the FRP", "Mnf", "N·mm")
PLATE_FORCE = Step("Force in the FRP at failure", "Tf", "N")
TENSION_DEPTH = Step("Depth of the tension bars' centroid", "dv", "mm")
BAR_SHARE = Step("Highest share of yield in any layer", "ηs")


@dataclass(frozen=True, kw_only=True)
class AciBeam:
    """`bare` has the parabola as its concrete. `rupture_strain` already includes C_E."""

    bare: Section
    fc: float
    plies: int
    ply_t: float
    plate_width: float
    plate_depth: float
    plate_e: float
    rupture_strain: float
    initial_moment: float = 0.0
    whitney_at_crushing: bool = False

    @cached_property
    def initial_strain(self) -> float:
        """εbi, at the FRP's depth, from the cracked elastic section under the moment at bonding."""
        if not self.initial_moment:
            return 0.0
        elastic = self.bare.elastic(aci318.modulus(self.fc))
        state = elastic.at_moment(self.initial_moment)
        for bar in self.bare.bars:
            if (stress := bar.modulus * state.strain(bar)) > bar.yield_stress:
                raise ValidityError(
                    "initial_moment",
                    f"is {self.initial_moment:g} N·mm, which yields the bars ({stress:.4g} MPa); "
                    "prop or unload the beam before bonding, or check the unit",
                )
        strain = state.curvature * (self.plate_depth - state.neutral_axis)
        return INITIAL_STRAIN.found(strain, self.initial_moment)

    @cached_property
    def debonding_strain(self) -> float:
        """εfd, for all the plies together."""
        stiffness = self.plies * self.plate_e * self.ply_t
        return aci440.debonding_strain(self.fc, stiffness, self.rupture_strain)

    @cached_property
    def plated(self) -> Section:
        """The section with its FRP, which fails at εfd."""
        area = self.plies * self.ply_t * self.plate_width
        plate = Frp(
            area, self.plate_depth, self.plate_e, self.debonding_strain, self.initial_strain
        )
        return replace(self.bare, concrete=Parabola(self.fc), plate=plate if area else None)

    @property
    def in_service(self) -> Section:
        """The cracked elastic section with its FRP."""
        return self.plated.elastic(aci318.modulus(self.fc))

    def bar_share(self, moment: float) -> float:
        """The largest |fs| / fy in service. A shallower layer governs if it is weak enough."""
        state, shares = self.in_service.at_moment(moment), []
        for number, bar in enumerate(self.bare.bars, 1):
            step = Step(f"Stress in layer {number} of the bars", f"fs{number}", "MPa")
            stress = step.found(abs(bar.modulus * state.strain(bar)) if moment else 0.0, moment)
            shares.append(stress / bar.yield_stress)
        return BAR_SHARE.of(larger(*shares) if len(shares) > 1 else shares[0])

    @property
    def tension_depth(self) -> float:
        """d for shear: the centroid of the layers in the lower half, or else the deepest."""
        lower = [bar for bar in self.bare.bars if bar.depth > self.plate_depth / 2]
        bars = lower or [self.bare.deepest_bar]
        return TENSION_DEPTH.of(sum(b.area * b.depth for b in bars) / sum(b.area for b in bars))

    @cached_property
    def at_failure(self) -> Section:
        """With no FRP it is an ACI 318 beam, and has that code's rectangle."""
        section, rectangle = self.plated, replace(self.plated, concrete=Whitney(self.fc))
        if section.plate is None:
            return rectangle
        if not self.whitney_at_crushing or section.ultimate[1]:
            return section
        # The rectangle holds only at crushing, so it cannot be used if the FRP would fail first.
        crushed = rectangle.at_top_strain(Whitney.crushing_strain)
        return section if crushed.strain(section.plate) > self.debonding_strain else rectangle

    @cached_property
    def state(self) -> State:
        """The strains at which the forces balance, as the concrete or the FRP reaches its limit."""
        section = self.at_failure
        if isinstance(section.concrete, Whitney):
            state = section.at_top_strain(Whitney.crushing_strain)
        else:
            state = section.ultimate[0]
        limit = self.debonding_strain if section.plate else self.fc
        return State(
            CONCRETE_STRAIN.found(state.top_strain, limit),
            NEUTRAL_AXIS.found(state.neutral_axis, limit),
        )

    @cached_property
    def compression_depth(self) -> float:
        """z: where the concrete's force acts, which in a rectangle is β1 c / 2."""
        depth = self.at_failure.compression(self.state)[1]
        return COMPRESSION_DEPTH.found(depth, self.state.neutral_axis)

    @property
    def mode(self) -> str:
        """What fails first."""
        if not self.plated.ultimate[1]:
            return CRUSHING
        is_at_rupture = self.debonding_strain == aci440.usable_strain(self.rupture_strain)
        return RUPTURE if is_at_rupture else DEBONDING

    @property
    def bar_strain(self) -> float:
        """εs = εc (d − c) / c, in the deepest layer."""
        return BAR_STRAIN.of(self.state.strain(self.bare.deepest_bar))

    @property
    def plate_strain(self) -> float:
        """εfe = εc (h − c) / c − εbi, and never less than 0."""
        plate = self.plated.plate
        return PLATE_STRAIN.of(max(self.state.strain(plate), 0.0)) if plate else 0.0

    @property
    def bar_moment(self) -> float:
        """Mns = Σ As fs (d − z)."""
        state, centre = self.state, self.compression_depth
        return BAR_MOMENT.of(sum(state.moment(bar, centre) for bar in self.bare.bars))

    @property
    def plate_force(self) -> float:
        """Af Ef εfe."""
        plate = self.plated.plate
        return PLATE_FORCE.of(plate.area * plate.stress(self.plate_strain)) if plate else 0.0

    @property
    def plate_moment(self) -> float:
        """Mnf = Af Ef εfe (h − z)."""
        if self.plated.plate is None:
            return 0.0
        return PLATE_MOMENT.of(self.plate_force * (self.plate_depth - self.compression_depth))

    @property
    def nominal_moment(self) -> float:
        """Mn, with ψf but not φ."""
        return aci440.nominal_moment(self.bar_moment, self.plate_moment)

    @property
    def phi(self) -> float:
        """φ, from the strain in the deepest bars."""
        bar = self.bare.deepest_bar
        return aci440.strength_reduction(self.bar_strain, bar.yield_stress / bar.modulus)

    @property
    def design_moment(self) -> float:
        """φMn. FRP on concrete that is too weak to hold it is refused."""
        if self.plated.plate and self.fc < aci440.LEAST_FC:
            raise ValidityError(
                "fc",
                f"is {self.fc:g} MPa; the guide allows no bonded FRP on concrete below "
                f"{aci440.LEAST_FC:g} MPa, so strengthen it another way",
            )
        return aci440.design_moment(self.phi, self.nominal_moment)
