"""The form in which standards give the growth of a fatigue crack."""

import math
from dataclasses import dataclass

METRES_PER_MM = 1e-3


@dataclass(frozen=True)
class GrowthCurve:
    """da/dN = C (ΔK^m − ΔK_th^m), or C ΔK^m if `plain_paris`, in m/cycle and MPa·√m.

    Either way there is no growth at or below the threshold.
    """

    coefficient: float
    exponent: float
    threshold: float
    plain_paris: bool = False

    @property
    def relief(self) -> float:
        """What the threshold takes off ΔK^m."""
        return 0.0 if self.plain_paris else math.pow(self.threshold, self.exponent)

    def rate(self, intensity_range: float) -> float:
        """da/dN in mm/cycle, for a range above the threshold."""
        driving = math.pow(intensity_range, self.exponent) - self.relief
        return self.coefficient * driving / METRES_PER_MM
