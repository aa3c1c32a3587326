"""From the slab job's inputs to the slab's section: solid, hollow, or of the user's own moduli."""

from xlbond.errors import InputError, ValidityError
from xlbond.fe.material import Material
from xlbond.slab.construction import Construction
from xlbond.slab.hollow import Hollow
from xlbond.slab.job.inputs import SlabInputs
from xlbond.slab.model import TONNES_PER_MM3, Slab


def construction_of(inputs: SlabInputs) -> Construction:
    thickness, count, material = inputs.slab_thickness, inputs.slab_layers, _material(inputs)
    # Refuses proportions that are not a plate's.
    Slab(inputs.slab_span_x, inputs.slab_span_y, thickness, material, 0.0, inputs.slab_edges)
    if count % 2:
        raise ValidityError(
            "slab_layers", f"is {count}; give an even number, so that nodes lie at mid-depth"
        )
    mass = inputs.slab_density * TONNES_PER_MM3
    if inputs.slab_void_diameter:
        built = _hollow(inputs, mass)
    else:
        built = Construction.solid(material, thickness, mass, count)
    return built.softened(inputs.slab_stiffness_factor)


def _hollow(inputs: SlabInputs, mass_per_volume: float) -> Construction:
    if inputs.slab_e_y is not None:
        raise InputError(
            "slab_void_diameter",
            "must be 0 when the orthotropic moduli are typed, or the voids would count twice",
        )
    if inputs.slab_void_spacing is None:
        raise InputError(
            "slab_void_spacing", "is blank; give the distance between the voids' centres"
        )
    hollow = Hollow(
        thickness=inputs.slab_thickness,
        modulus=inputs.slab_e,
        nu=inputs.slab_nu,
        mass_per_volume=mass_per_volume,
        void_diameter=inputs.slab_void_diameter,
        void_spacing=inputs.slab_void_spacing,
        tube_t=inputs.slab_tube_t,
        tube_e=inputs.slab_tube_e,
    )
    along_y = inputs.slab_void_direction == "y"
    across = inputs.slab_span_x if along_y else inputs.slab_span_y
    if across < 3 * hollow.void_spacing:
        raise ValidityError(
            "slab_void_spacing",
            f"is {hollow.void_spacing:g} mm; the slab needs at least three voids to act as one "
            "material",
        )
    if inputs.slab_void_model == "unit cell":
        built = hollow.by_unit_cell(inputs.slab_layers)
    else:
        built = hollow.by_equivalent_thickness(inputs.slab_layers)
    return built.turned() if along_y else built


def _material(inputs: SlabInputs) -> Material:
    typed = {
        "slab_e_y": inputs.slab_e_y,
        "slab_e_z": inputs.slab_e_z,
        "slab_g_xy": inputs.slab_g_xy,
        "slab_g_xz": inputs.slab_g_xz,
        "slab_g_yz": inputs.slab_g_yz,
    }
    moduli = [modulus for modulus in typed.values() if modulus is not None]
    if not moduli:
        return Material.isotropic(inputs.slab_e, inputs.slab_nu)
    if blank := [name for name, modulus in typed.items() if modulus is None]:
        raise InputError(
            blank[0], "is blank; give all five orthotropic moduli, or none for an isotropic slab"
        )
    e_y, e_z, g_xy, g_xz, g_yz = moduli
    material = Material(inputs.slab_e, e_y, e_z, g_xy=g_xy, g_xz=g_xz, g_yz=g_yz, nu=inputs.slab_nu)
    if not material.is_stable:
        raise ValidityError(
            "slab_nu",
            f"is {material.nu:g}, which no material can have with these three Young's moduli; "
            "check their units, or lower ν",
        )
    return material
