"""The slab workbook's inputs, results and checks, with the starter slab's values."""

from functools import partial

from xlbond.framework.functions.declaration import Argument
from xlbond.framework.quantities.kinds import LENGTH, Number
from xlbond.framework.sheets.formulas import job_input, names, number
from xlbond.framework.sheets.lines import Check, Governing, Heading, Input, Line, Message, Result
from xlbond.slab.job import SLAB
from xlbond.slab.job.plate_results import FREQUENCIES, MOST_MESH_ERROR

_input = partial(job_input, SLAB)
_WHOLE, _PERCENT = "#,##0", "0.0%"
_MOMENT, _SHEAR = "N·mm/mm", "N/mm"
_PLATE = names("slab", "span_x span_y thickness e nu")
_IS_PLAIN = (
    "AND(COUNTA(slab_openings,slab_columns,slab_line_supports,slab_e_y)=0,slab_void_diameter=0)"
)


def _gain(name: str, label: str, deflection: str) -> Result:
    formula = f"1-ABS({deflection}/layout_deflection_bare)"
    return Result(name, label, "", "", "Less deflection than the bare slab", _PERCENT, formula)


# fmt: off
CHECKS: list[Line] = [
    Heading("Checks: utilisation and verdict"),
    Check.of("slab_deflection", "Deflection with the strips", "layout_deflection_strips",
             "slab_deflection_limit", "mm", "Largest deflection over your limit"),
    Check("slab_frequency", "First frequency, no CFRP",
          f"{number('slab_frequency_limit', 'Hz')}/slab_frequency_1",
          "Your least frequency over the first frequency"),
    Check("strip_debonding", "Debonding of the strips", "strip_strain_ratio",
          "Highest strain over 0.41 √(fc / (Ef tf)) ≤ 0.9 εfu", "strip_count>0"),
    Check("strip_own_debonding", "Debonding of your own strips", "strip_own_strain_ratio", "",
          "COUNTA(strip_own)>0"),
    Governing("slab_governing"),
    Check("slab_mesh", "The mesh is fine enough", f"slab_mesh_error/{MOST_MESH_ERROR}",
          f"Mesh error over {MOST_MESH_ERROR:.0%}"),
    Check("layout_search", "The layout has settled",
          "IF(layout_converged,layout_steps/layout_max_steps,2)",
          "Steps taken over steps allowed; 2 if they ran out"),
]
HEADLINE: list[Line] = [
    Heading("Summary, over every load case"),
    Result("slab_max_deflection", "Largest deflection", "w", "mm",
           "Mindlin plate, no CFRP. Down is positive"),
    Result("slab_frequency_1", "First frequency", "f1", "Hz", "The slab's own mass only", "0.00"),
    Result("layout_deflection_bare", "Deflection, bare", "wb", "mm", "Solid model, at mid-depth"),
    Result("layout_deflection_optimised", "Deflection, optimised densities", "wd", "mm",
           "Solid model"),
    Result("layout_deflection_strips", "Deflection, strips", "ws", "mm", "Solid model"),
    _gain("layout_gain", "Gain from the densities", "layout_deflection_optimised"),
    _gain("layout_gain_strips", "Gain from the strips", "layout_deflection_strips"),
    Message("layout_gain_note"),
]
SLAB_INPUTS: list[Line] = [
    Heading("Slab (openings, columns and more loads are on the sheets Supports and Loads)"),
    _input("slab_span_x", "Lx", 6000),
    _input("slab_span_y", "Ly", 4000),
    _input("slab_thickness", "h", 200),
    _input("slab_edges", "", "SSSS", "x = 0, x = Lx, y = 0, y = Ly: S simple, C clamped, F free"),
    _input("slab_e", "E", 30000, "Along x, if orthotropic"),
    _input("slab_nu", "ν", 0.2),
    _input("slab_density", "ρ", 2400, "Of the concrete; voids are taken off"),
    _input("slab_fc", "fc", 30, "For debonding"),
    _input("slab_stiffness_factor", "", 1, "1 if uncracked. It scales every modulus"),
    Heading("Voids"),
    _input("slab_void_diameter", "d", 0, "0 for a solid slab"),
    _input("slab_void_spacing", "s", 200),
    _input("slab_void_direction", "", "x"),
    _input("slab_void_model", "", "unit cell",
           "An equivalent thickness is too stiff across the voids"),
    _input("slab_tube_t", "", None),
    _input("slab_tube_e", "", None),
    Heading("Or constants of your own, with no voids and the mean density"),
    _input("slab_e_y", "Ey", None, "Give all five, or none"),
    _input("slab_e_z", "Ez", None),
    _input("slab_g_xy", "Gxy", None),
    _input("slab_g_xz", "Gxz", None),
    _input("slab_g_yz", "Gyz", None),
    Heading("Load, limits and mesh"),
    _input("slab_pressure", "q", 0.01, "Positive downward; 0.01 MPa is 10 kN/m²"),
    _input("slab_self_weight", "", False),
    Input(Argument("slab_deflection_limit", "Deflection limit", LENGTH), "wlim", 8, "Yours"),
    Input(Argument("slab_frequency_limit", "Least first frequency", Number("Hz", at_least=0)),
          "fmin", 8, "Yours"),
    _input("slab_shown_case", "", None),
    _input("slab_mesh_x", "", 48, "More are added to follow openings, supports and loads"),
    _input("slab_mesh_y", "", 32),
    _input("slab_layers", "", 2, "An even number. Voids take at least 4"),
]
CFRP_INPUTS: list[Line] = [
    Heading("CFRP on the soffit (zones and your own strips are on the sheet Zones)"),
    _input("layout_area_fraction", "", 0.3, "Above 0, up to 1. Crossing strips count twice"),
    _input("layout_cfrp_t", "tf", 1.2),
    _input("layout_cfrp_e", "Ef", 165000),
    _input("layout_cfrp_e_across", "", 9000),
    _input("layout_cfrp_g", "", 5000),
    _input("layout_cfrp_nu", "νf", 0.3),
    _input("strip_rupture_strain", "εfu", 0.014, "With the environmental factor"),
    Heading("Strips"),
    _input("strip_width", "", 100),
    _input("strip_gap", "", 50),
    _input("strip_least_length", "", 1000),
    _input("strip_anchorage", "", 200, "Beyond where the strip is wanted"),
    _input("strip_clearance", "", 50),
    _input("strip_step", "", 50),
    Heading("Density search"),
    _input("layout_material", "", "isotropic",
           "Isotropic is the source's, and flatters real plates. Strips are always unidirectional"),
    _input("layout_filter_radius", "", None, "The least size of a patch"),
    _input("layout_penalty", "p", 3, "Stiffness in the search is cover to the power p"),
    _input("layout_tolerance", "", 0.01, "On the change of cover in one step"),
    _input("layout_max_steps", "", 100),
]
STRIP_RESULTS: list[Line] = [
    Heading("The strips (the cutting list is on the sheet Cutting)"),
    Result("strip_count", "Strips", "", "", "", "0"),
    Result("strip_length", "Their length", "", "m", "", "0.0"),
    Result("strip_area", "Their area", "", "mm²", "At most the area allowed", _WHOLE),
    Result("strip_strain_ratio", "Highest strain over its limit", "", "",
           "ACI 440.2R's debonding strain"),
    Result("strip_own_strain_ratio", "The same for your own strips", "", ""),
]
RESULTS: list[Line] = [
    Heading("Plate model, no CFRP: per unit width, over every load case"),
    *(
        Result(f"slab_{end}_moment_{axis}", f"{label} moment along {axis}", f"M{axis}", _MOMENT,
               note, _WHOLE)
        for axis in "xy"
        for end, label, note in (
            ("max", "Largest", "Positive puts the soffit in tension"),
            ("min", "Least", "Negative puts the top in tension"),
        )
    ),
    Result("slab_max_moment_xy", "Largest twisting moment", "|Mxy|", _MOMENT, "", _WHOLE),
    Result("slab_max_shear_x", "Largest shear along x", "|Qx|", _SHEAR, "", "0.00"),
    Result("slab_max_shear_y", "Largest shear along y", "|Qy|", _SHEAR, "", "0.00"),
    Message("slab_peak_note", lines=2),
    *(Result(f"slab_frequency_{mode}", f"Frequency of mode {mode}", f"f{mode}", "Hz", "",
             "0.00") for mode in range(2, FREQUENCIES + 1)),
    Heading("How far to trust the plate model"),
    Result("slab_drawn_case", "Load case that is drawn", "", "", "", "0"),
    Result("slab_total_load", "Its total load", "", "N", "", _WHOLE),
    Result("slab_total_reaction", "Sum of its reactions", "", "N",
           "Every case is on the sheet Tables", _WHOLE),
    Result("slab_elements", "Elements in plan", "", "", "", _WHOLE),
    Result("slab_mesh_error", "Mesh error", "", "",
           "In deflection or first frequency, estimated from a second mesh", "0.00%"),
    Heading("Solid model with the strips: principal stresses, tension positive"),
    Result("layout_concrete_tension", "Largest tension in the concrete", "", "MPa",
           "At either face. Above its tensile strength, the slab cracks", "0.00"),
    Result("layout_concrete_compression", "Largest compression in the concrete", "", "MPa",
           "Over a void, both are higher than these means", "0.00"),
    Result("layout_cfrp_stress", "Largest stress in the strips", "", "MPa", "", "0.0"),
    Message("layout_stress_note"),
    Heading("Solid model with the densities"),
    Result("layout_cfrp_area", "Area of CFRP", "", "mm²", "", _WHOLE),
    Result("layout_deflection_even", "Deflection, same CFRP spread evenly", "we", "mm",
           "Solid model"),
    _gain("layout_gain_even", "Gain from the even spread", "layout_deflection_even"),
    Result("layout_compressed_share", "Share of the densities in compression", "", "",
           "It stiffens this model, but design guides do not count on it", "0%"),
    Result("layout_steps", "Steps taken", "", "", "", "0"),
    Result("layout_converged", "Settled within the tolerance", "", "", "", "General"),
    Heading("Live formulas, for a plain solid slab only: uncracked, the pressure alone, no CFRP"),
    Result("slab_live_deflection", "Largest deflection", "w", "mm",
           "XB_SLAB_DEFLECTION, converged to 0.2%",
           formula=f"XB_SLAB_DEFLECTION(slab_pressure,{_PLATE},slab_edges)", when=_IS_PLAIN,
           needs_run=False),
    Result("slab_live_frequency", "First frequency", "f1", "Hz",
           "XB_SLAB_FREQUENCY, converged to 0.2%", "0.00",
           f"XB_SLAB_FREQUENCY({_PLATE},slab_density,slab_edges)",
           when=_IS_PLAIN, needs_run=False),
]
# fmt: on
