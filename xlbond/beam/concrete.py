"""Concrete in compression, in MPa. Strain and stress are positive, and it carries no tension."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from xlbond.codes import aci318, aci440, jsce


class Concrete(Protocol):
    """A stress–strain law."""

    @property
    def crushing_strain(self) -> float:
        """The strain at which it fails."""

    @property
    def kink(self) -> float:
        """The law is a polynomial of at most second degree on each side of this strain."""

    def stress(self, strain: float) -> float:
        """The stress at a strain between 0 and crushing."""


@dataclass(frozen=True)
class ParabolaRectangle:
    """JSCE's law: a parabola up to its peak, then flat."""

    fc: float
    crushing_strain = jsce.CRUSHING_STRAIN
    kink = jsce.PEAK_STRAIN

    def stress(self, strain: float) -> float:
        """σ = σpeak s (2 − s), where s is the strain over that at the peak, and at most 1."""
        share = min(strain / self.kink, 1.0)
        return jsce.PEAK_STRESS_SHARE * self.fc * share * (2 - share)


@dataclass(frozen=True)
class Parabola:
    """ACI 440.2R's law, with fc at ε0. On a rectangle it gives the guide's α1 and β1 exactly."""

    fc: float
    crushing_strain = aci318.CRUSHING_STRAIN

    @cached_property
    def kink(self) -> float:
        """2 ε0, where the parabola has fallen to 0 again."""
        return 2 * aci440.peak_strain(self.fc)

    def stress(self, strain: float) -> float:
        """σ = 4 fc s (1 − s), with s = ε / (2 ε0)."""
        share = min(strain / self.kink, 1.0)
        return 4 * self.fc * share * (1 - share)


@dataclass(frozen=True)
class Whitney:
    """ACI 318's rectangle, over the depth β1 c. It means something only at crushing."""

    fc: float
    crushing_strain = aci318.CRUSHING_STRAIN

    @cached_property
    def kink(self) -> float:
        """The strain at the rectangle's lower edge."""
        return self.crushing_strain * (1 - aci318.block_depth_share(self.fc))

    def stress(self, strain: float) -> float:
        """The rectangle's stress within it, and 0 below it."""
        return aci318.BLOCK_STRESS_SHARE * self.fc if strain > self.kink else 0.0


@dataclass(frozen=True)
class Elastic:
    """The law of the cracked section in service."""

    modulus: float
    crushing_strain = 1.0  # far beyond any load that is meant
    kink = math.inf

    def stress(self, strain: float) -> float:
        """σ = Ec ε."""
        return self.modulus * strain
