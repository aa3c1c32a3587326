"""A centre-cracked plate with the same patches on both faces. Units are mm and MPa."""

from dataclasses import dataclass

from xlbond.fe.material import Material


@dataclass(frozen=True)
class Patch:
    """From `inner` to `outer` on each side of the centre line, and centred on the crack.

    The material's x runs along the crack and its y along the load.
    """

    inner: float
    outer: float
    length: float
    plies: int
    ply_thickness: float
    material: Material

    @property
    def thickness(self) -> float:
        """The plies on one face together, without the glue between them."""
        return self.plies * self.ply_thickness


@dataclass(frozen=True)
class Debond:
    """A rectangle about the crack's centre. With no half-width it reaches the crack's tips."""

    half_length: float
    half_width: float | None


@dataclass(frozen=True)
class Repair:
    """The steel plate, with its whole width and thickness, and what is bonded to it.

    `adhesive_g` is the adhesive's shear modulus, and `adhesive_t` the thickness of one glue line.
    """

    width: float
    thickness: float
    steel: Material
    adhesive_g: float
    adhesive_t: float
    patches: tuple[Patch, ...] = ()
    debond: Debond | None = None

    def slip_per_shear(self, patch: Patch) -> float:
        """The slip between the mean displacements of steel and patch per unit of shear, in mm/MPa.

        For n plies, with k from 1 to n, it is

            Σ (k/n)² ta / Ga + (ts / (2 Gs) + tp / Gp) / 3

        The first term is the glue lines. The second is the shear of the patch and of half the
        steel, across each of which the stress falls linearly to zero. This is xlbond's own
        derivation.
        """
        adherends = self.thickness / 2 / self.steel.g_xy + patch.thickness / patch.material.g_yz
        # The glue line between two plies carries only the share of the plies beyond it.
        glue_lines = sum((beyond / patch.plies) ** 2 for beyond in range(1, patch.plies + 1))
        return glue_lines * self.adhesive_t / self.adhesive_g + adherends / 3
