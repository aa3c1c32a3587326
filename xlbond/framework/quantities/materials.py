"""Quantities that more than one subject uses."""

from xlbond.framework.quantities.kinds import LENGTH, MODULUS, POISSON, Number
from xlbond.framework.quantities.quantity import Quantity

CONCRETE_STRENGTH = Quantity(
    "Cylinder strength of the concrete", "fc", Number("MPa", at_least=10, at_most=100)
)
ADHESIVE_E = Quantity("Young's modulus of the adhesive", "Ea", MODULUS)
ADHESIVE_T = Quantity("Thickness of the adhesive", "ta", LENGTH)
FRP_E_ALONG = Quantity("Young's modulus along the fibres", "Ef", MODULUS)
FRP_E_ACROSS = Quantity("Young's modulus across the fibres", "Ef2", MODULUS)
FRP_G = Quantity("Shear modulus of the FRP", "Gf", MODULUS)
FRP_NU = Quantity("Major Poisson's ratio", "νf", POISSON)
