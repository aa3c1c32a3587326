Option Explicit

Public Function XB_LAP_TAU_MAX(Optional load, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile) As Variant
    XB_LAP_TAU_MAX = xlbond_Call("XB_LAP_TAU_MAX", Array(load, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile))
End Function

Public Function XB_LAP_LAMBDA(Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t) As Variant
    XB_LAP_LAMBDA = xlbond_Call("XB_LAP_LAMBDA", Array(base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t))
End Function

Public Function XB_LAP_TAU(Optional x, Optional load, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile) As Variant
    XB_LAP_TAU = xlbond_Call("XB_LAP_TAU", Array(x, load, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile))
End Function

Public Function XB_LAP_PLATE_STRESS(Optional x, Optional load, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile) As Variant
    XB_LAP_PLATE_STRESS = xlbond_Call("XB_LAP_PLATE_STRESS", Array(x, load, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile))
End Function

Public Function XB_LAP_BASE_STRESS(Optional x, Optional load, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile, Optional initial_load) As Variant
    XB_LAP_BASE_STRESS = xlbond_Call("XB_LAP_BASE_STRESS", Array(x, load, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile, initial_load))
End Function

Public Function XB_LAP_DEBOND_LOAD(Optional tau_cr, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile) As Variant
    XB_LAP_DEBOND_LOAD = xlbond_Call("XB_LAP_DEBOND_LOAD", Array(tau_cr, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile))
End Function

Public Function XB_LAP_TAU_CR(Optional test_load, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional profile, Optional base_fy) As Variant
    XB_LAP_TAU_CR = xlbond_Call("XB_LAP_TAU_CR", Array(test_load, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, profile, base_fy))
End Function

Public Function XB_LAP_BOND_LENGTH(Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional share) As Variant
    XB_LAP_BOND_LENGTH = xlbond_Call("XB_LAP_BOND_LENGTH", Array(base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, share))
End Function

Public Function XB_LAP_ADHESIVE_T(Optional load, Optional tau_limit, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional bond_length, Optional mismatch_strain, Optional profile) As Variant
    XB_LAP_ADHESIVE_T = xlbond_Call("XB_LAP_ADHESIVE_T", Array(load, tau_limit, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, bond_length, mismatch_strain, profile))
End Function

Public Function XB_LAP_CAPACITY(Optional tau_cr, Optional base_fy, Optional plate_strength, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile, Optional initial_load, Optional limit) As Variant
    XB_LAP_CAPACITY = xlbond_Call("XB_LAP_CAPACITY", Array(tau_cr, base_fy, plate_strength, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile, initial_load, limit))
End Function

Public Function XB_LAP_MODE(Optional tau_cr, Optional base_fy, Optional plate_strength, Optional base_e, Optional base_area, Optional plate_e, Optional plate_area, Optional bond_width, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain, Optional profile, Optional initial_load) As Variant
    XB_LAP_MODE = xlbond_Call("XB_LAP_MODE", Array(tau_cr, base_fy, plate_strength, base_e, base_area, plate_e, plate_area, bond_width, adhesive_g, adhesive_t, bond_length, mismatch_strain, profile, initial_load))
End Function

Public Function XB_PATCH_TAU_MAX(Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain) As Variant
    XB_PATCH_TAU_MAX = xlbond_Call("XB_PATCH_TAU_MAX", Array(axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, bond_length, mismatch_strain))
End Function

Public Function XB_PATCH_SIGMA_Y(Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain) As Variant
    XB_PATCH_SIGMA_Y = xlbond_Call("XB_PATCH_SIGMA_Y", Array(axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, bond_length, mismatch_strain))
End Function

Public Function XB_PATCH_TAU(Optional x, Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain) As Variant
    XB_PATCH_TAU = xlbond_Call("XB_PATCH_TAU", Array(x, axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, bond_length, mismatch_strain))
End Function

Public Function XB_PATCH_PEEL(Optional x, Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain) As Variant
    XB_PATCH_PEEL = xlbond_Call("XB_PATCH_PEEL", Array(x, axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, bond_length, mismatch_strain))
End Function

Public Function XB_PATCH_PLATE_STRESS(Optional x, Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional bond_length, Optional mismatch_strain) As Variant
    XB_PATCH_PLATE_STRESS = xlbond_Call("XB_PATCH_PLATE_STRESS", Array(x, axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, bond_length, mismatch_strain))
End Function

Public Function XB_PATCH_LONG_LENGTH(Optional axial, Optional moment, Optional base_e, Optional base_width, Optional base_t, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional mismatch_strain, Optional tolerance) As Variant
    XB_PATCH_LONG_LENGTH = xlbond_Call("XB_PATCH_LONG_LENGTH", Array(axial, moment, base_e, base_width, base_t, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, mismatch_strain, tolerance))
End Function

Public Function XB_GIRDER_TAU(Optional axial, Optional moment, Optional shear, Optional base_e, Optional base_area, Optional base_inertia, Optional face_distance, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional mismatch_strain, Optional line_load, Optional x) As Variant
    XB_GIRDER_TAU = xlbond_Call("XB_GIRDER_TAU", Array(axial, moment, shear, base_e, base_area, base_inertia, face_distance, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, mismatch_strain, line_load, x))
End Function

Public Function XB_GIRDER_SIGMA_Y(Optional axial, Optional moment, Optional shear, Optional base_e, Optional base_area, Optional base_inertia, Optional face_distance, Optional plate_e, Optional plate_width, Optional plate_t, Optional adhesive_e, Optional adhesive_g, Optional adhesive_t, Optional mismatch_strain, Optional line_load, Optional x) As Variant
    XB_GIRDER_SIGMA_Y = xlbond_Call("XB_GIRDER_SIGMA_Y", Array(axial, moment, shear, base_e, base_area, base_inertia, face_distance, plate_e, plate_width, plate_t, adhesive_e, adhesive_g, adhesive_t, mismatch_strain, line_load, x))
End Function

Public Function XB_BOND_MISMATCH(Optional temperature_change, Optional base_alpha, Optional plate_alpha, Optional prestress, Optional plate_e) As Variant
    XB_BOND_MISMATCH = xlbond_Call("XB_BOND_MISMATCH", Array(temperature_change, base_alpha, plate_alpha, prestress, plate_e))
End Function

Public Function XB_BOND_PRINCIPAL(Optional tau, Optional sigma_y) As Variant
    XB_BOND_PRINCIPAL = xlbond_Call("XB_BOND_PRINCIPAL", Array(tau, sigma_y))
End Function

Public Function XB_BOND_G_I(Optional sigma_y, Optional adhesive_e, Optional adhesive_t) As Variant
    XB_BOND_G_I = xlbond_Call("XB_BOND_G_I", Array(sigma_y, adhesive_e, adhesive_t))
End Function

Public Function XB_BOND_G_II(Optional tau, Optional adhesive_g, Optional adhesive_t) As Variant
    XB_BOND_G_II = xlbond_Call("XB_BOND_G_II", Array(tau, adhesive_g, adhesive_t))
End Function

Public Function XB_BOND_ENERGY_RATIO(Optional g_i, Optional g_ii, Optional g_i_limit, Optional g_ii_limit) As Variant
    XB_BOND_ENERGY_RATIO = xlbond_Call("XB_BOND_ENERGY_RATIO", Array(g_i, g_ii, g_i_limit, g_ii_limit))
End Function

Public Function XB_CRACK_K(Optional stress, Optional half_length, Optional shape) As Variant
    XB_CRACK_K = xlbond_Call("XB_CRACK_K", Array(stress, half_length, shape))
End Function

Public Function XB_CRACK_LIFE(Optional stress_range, Optional a_initial, Optional a_final, Optional shape, Optional curve) As Variant
    XB_CRACK_LIFE = xlbond_Call("XB_CRACK_LIFE", Array(stress_range, a_initial, a_final, shape, curve))
End Function

Public Function XB_CRACK_LENGTH(Optional cycles, Optional stress_range, Optional a_initial, Optional shape, Optional curve) As Variant
    XB_CRACK_LENGTH = xlbond_Call("XB_CRACK_LENGTH", Array(cycles, stress_range, a_initial, shape, curve))
End Function

Public Function XB_CRACK_ARREST(Optional stress_range, Optional a_initial, Optional a_final, Optional shape, Optional curve) As Variant
    XB_CRACK_ARREST = xlbond_Call("XB_CRACK_ARREST", Array(stress_range, a_initial, a_final, shape, curve))
End Function

Public Function XB_CRACK_ALLOWABLE_RANGE(Optional cycles, Optional a_initial, Optional a_final, Optional shape, Optional curve) As Variant
    XB_CRACK_ALLOWABLE_RANGE = xlbond_Call("XB_CRACK_ALLOWABLE_RANGE", Array(cycles, a_initial, a_final, shape, curve))
End Function

Public Function XB_CRACK_EXTENSION(Optional stress_range, Optional a_initial, Optional a_final, Optional shape, Optional unrepaired, Optional curve) As Variant
    XB_CRACK_EXTENSION = xlbond_Call("XB_CRACK_EXTENSION", Array(stress_range, a_initial, a_final, shape, unrepaired, curve))
End Function

Public Function XB_CRACK_AN_CURVE(Optional stress_range, Optional a_initial, Optional a_final, Optional shape, Optional curve, Optional points) As Variant
    XB_CRACK_AN_CURVE = xlbond_Call("XB_CRACK_AN_CURVE", Array(stress_range, a_initial, a_final, shape, curve, points))
End Function

Public Function XB_CRACK_SN_CURVE(Optional a_initial, Optional a_final, Optional shape, Optional curve, Optional points) As Variant
    XB_CRACK_SN_CURVE = xlbond_Call("XB_CRACK_SN_CURVE", Array(a_initial, a_final, shape, curve, points))
End Function

Public Function XB_CRACK_CURVE(Optional curve, Optional coefficient, Optional exponent, Optional threshold) As Variant
    XB_CRACK_CURVE = xlbond_Call("XB_CRACK_CURVE", Array(curve, coefficient, exponent, threshold))
End Function

Public Function XB_CRACK_RAINFLOW(Optional history, Optional residual) As Variant
    XB_CRACK_RAINFLOW = xlbond_Call("XB_CRACK_RAINFLOW", Array(history, residual))
End Function

Public Function XB_CRACK_LIFE_BLOCKS(Optional histogram, Optional a_initial, Optional a_final, Optional shape, Optional curve) As Variant
    XB_CRACK_LIFE_BLOCKS = xlbond_Call("XB_CRACK_LIFE_BLOCKS", Array(histogram, a_initial, a_final, shape, curve))
End Function

Public Function XB_CRACK_EQUIVALENT_RANGE(Optional histogram, Optional exponent) As Variant
    XB_CRACK_EQUIVALENT_RANGE = xlbond_Call("XB_CRACK_EQUIVALENT_RANGE", Array(histogram, exponent))
End Function

Public Function XB_BEAM_MOMENT(Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_MOMENT = xlbond_Call("XB_BEAM_MOMENT", Array(beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_MODE(Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_MODE = xlbond_Call("XB_BEAM_MODE", Array(beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_REDUCED_MOMENT(Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_REDUCED_MOMENT = xlbond_Call("XB_BEAM_REDUCED_MOMENT", Array(beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_PLATE_AREA(Optional required_moment, Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_PLATE_AREA = xlbond_Call("XB_BEAM_PLATE_AREA", Array(required_moment, beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_STATE(Optional quantity, Optional moment, Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_STATE = xlbond_Call("XB_BEAM_STATE", Array(quantity, moment, beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_MOMENT_CURVATURE(Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain, Optional points) As Variant
    XB_BEAM_MOMENT_CURVATURE = xlbond_Call("XB_BEAM_MOMENT_CURVATURE", Array(beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain, points))
End Function

Public Function XB_BEAM_LOAD_DEFLECTION(Optional span, Optional shear_span, Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain, Optional points) As Variant
    XB_BEAM_LOAD_DEFLECTION = xlbond_Call("XB_BEAM_LOAD_DEFLECTION", Array(span, shear_span, beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain, points))
End Function

Public Function XB_BEAM_DUCTILITY(Optional span, Optional shear_span, Optional beam_width, Optional fc, Optional bar_area, Optional bar_depth, Optional bar_fy, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional plate_strength, Optional plate_kind, Optional hole_area, Optional initial_strain) As Variant
    XB_BEAM_DUCTILITY = xlbond_Call("XB_BEAM_DUCTILITY", Array(span, shear_span, beam_width, fc, bar_area, bar_depth, bar_fy, bar_e, plate_area, plate_depth, plate_e, plate_strength, plate_kind, hole_area, initial_strain))
End Function

Public Function XB_BEAM_CRACKED(Optional quantity, Optional moment, Optional beam_width, Optional concrete_e, Optional bar_area, Optional bar_depth, Optional bar_e, Optional plate_area, Optional plate_depth, Optional plate_e, Optional initial_strain) As Variant
    XB_BEAM_CRACKED = xlbond_Call("XB_BEAM_CRACKED", Array(quantity, moment, beam_width, concrete_e, bar_area, bar_depth, bar_e, plate_area, plate_depth, plate_e, initial_strain))
End Function

Public Function XB_BEAM_BOND_STRESS(Optional plate_stress, Optional plate_t, Optional bond_length) As Variant
    XB_BEAM_BOND_STRESS = xlbond_Call("XB_BEAM_BOND_STRESS", Array(plate_stress, plate_t, bond_length))
End Function

Public Function XB_BEAM_BAR_STRENGTH(Optional cycles, Optional stress_min, Optional bar_fu, Optional bar_diameter, Optional gamma_s, Optional k0) As Variant
    XB_BEAM_BAR_STRENGTH = xlbond_Call("XB_BEAM_BAR_STRENGTH", Array(cycles, stress_min, bar_fu, bar_diameter, gamma_s, k0))
End Function

Public Function XB_BEAM_BAR_LIFE(Optional stress_range, Optional stress_min, Optional bar_fu, Optional bar_diameter, Optional gamma_s, Optional k0) As Variant
    XB_BEAM_BAR_LIFE = xlbond_Call("XB_BEAM_BAR_LIFE", Array(stress_range, stress_min, bar_fu, bar_diameter, gamma_s, k0))
End Function

Public Function XB_BEAM_ACI_MOMENT(Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_MOMENT = xlbond_Call("XB_BEAM_ACI_MOMENT", Array(beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_MODE(Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_MODE = xlbond_Call("XB_BEAM_ACI_MODE", Array(beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_STATE(Optional quantity, Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_STATE = xlbond_Call("XB_BEAM_ACI_STATE", Array(quantity, beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_SERVICE(Optional quantity, Optional moment, Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_SERVICE = xlbond_Call("XB_BEAM_ACI_SERVICE", Array(quantity, moment, beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_CURVE(Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block, Optional points) As Variant
    XB_BEAM_ACI_CURVE = xlbond_Call("XB_BEAM_ACI_CURVE", Array(beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block, points))
End Function

Public Function XB_BEAM_ACI_PLIES(Optional required_moment, Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_PLIES = xlbond_Call("XB_BEAM_ACI_PLIES", Array(required_moment, beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_WIDTH(Optional required_moment, Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_WIDTH = xlbond_Call("XB_BEAM_ACI_WIDTH", Array(required_moment, beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_ADVICE(Optional required_moment, Optional beam_width, Optional height, Optional fc, Optional bars, Optional plies, Optional ply_t, Optional plate_width, Optional plate_e, Optional plate_strength, Optional environmental_factor, Optional rupture_strain, Optional initial_moment, Optional flange_width, Optional flange_t, Optional crushing_block) As Variant
    XB_BEAM_ACI_ADVICE = xlbond_Call("XB_BEAM_ACI_ADVICE", Array(required_moment, beam_width, height, fc, bars, plies, ply_t, plate_width, plate_e, plate_strength, environmental_factor, rupture_strain, initial_moment, flange_width, flange_t, crushing_block))
End Function

Public Function XB_BEAM_ACI_CE(Optional fibre, Optional exposure) As Variant
    XB_BEAM_ACI_CE = xlbond_Call("XB_BEAM_ACI_CE", Array(fibre, exposure))
End Function

Public Function XB_BEAM_ACI_CREEP_LIMIT(Optional fibre, Optional plate_strength, Optional environmental_factor) As Variant
    XB_BEAM_ACI_CREEP_LIMIT = xlbond_Call("XB_BEAM_ACI_CREEP_LIMIT", Array(fibre, plate_strength, environmental_factor))
End Function

Public Function XB_BEAM_ACI_DEVELOPMENT(Optional fc, Optional plies, Optional ply_t, Optional plate_e) As Variant
    XB_BEAM_ACI_DEVELOPMENT = xlbond_Call("XB_BEAM_ACI_DEVELOPMENT", Array(fc, plies, ply_t, plate_e))
End Function

Public Function XB_BEAM_ACI_END_SHEAR(Optional beam_width, Optional bar_depth, Optional fc) As Variant
    XB_BEAM_ACI_END_SHEAR = xlbond_Call("XB_BEAM_ACI_END_SHEAR", Array(beam_width, bar_depth, fc))
End Function

Public Function XB_FATIGUE_SURVIVAL(Optional lives) As Variant
    XB_FATIGUE_SURVIVAL = xlbond_Call("XB_FATIGUE_SURVIVAL", Array(lives))
End Function

Public Function XB_FATIGUE_LOGNORMAL(Optional lives) As Variant
    XB_FATIGUE_LOGNORMAL = xlbond_Call("XB_FATIGUE_LOGNORMAL", Array(lives))
End Function

Public Function XB_FATIGUE_LINE(Optional tests, Optional method) As Variant
    XB_FATIGUE_LINE = xlbond_Call("XB_FATIGUE_LINE", Array(tests, method))
End Function

Public Function XB_FATIGUE_STRENGTH(Optional cycles, Optional tests, Optional survival, Optional method) As Variant
    XB_FATIGUE_STRENGTH = xlbond_Call("XB_FATIGUE_STRENGTH", Array(cycles, tests, survival, method))
End Function

Public Function XB_SLAB_DEFLECTION(Optional pressure, Optional span_x, Optional span_y, Optional thickness, Optional modulus, Optional nu, Optional edges) As Variant
    XB_SLAB_DEFLECTION = xlbond_Call("XB_SLAB_DEFLECTION", Array(pressure, span_x, span_y, thickness, modulus, nu, edges))
End Function

Public Function XB_SLAB_FREQUENCY(Optional span_x, Optional span_y, Optional thickness, Optional modulus, Optional nu, Optional density, Optional edges, Optional mode) As Variant
    XB_SLAB_FREQUENCY = xlbond_Call("XB_SLAB_FREQUENCY", Array(span_x, span_y, thickness, modulus, nu, density, edges, mode))
End Function

Public Function XB_SLAB_VOID(Optional quantity, Optional thickness, Optional modulus, Optional nu, Optional void_diameter, Optional void_spacing, Optional tube_t, Optional tube_e, Optional density) As Variant
    XB_SLAB_VOID = xlbond_Call("XB_SLAB_VOID", Array(quantity, thickness, modulus, nu, void_diameter, void_spacing, tube_t, tube_e, density))
End Function

Public Function XB_SLAB_VOID_LAYER(Optional constant, Optional layer, Optional thickness, Optional modulus, Optional nu, Optional void_diameter, Optional void_spacing, Optional tube_t, Optional tube_e) As Variant
    XB_SLAB_VOID_LAYER = xlbond_Call("XB_SLAB_VOID_LAYER", Array(constant, layer, thickness, modulus, nu, void_diameter, void_spacing, tube_t, tube_e))
End Function

Public Function XB_UNIT_VALUE(Optional quantity, Optional unit, Optional least) As Variant
    XB_UNIT_VALUE = xlbond_Call("XB_UNIT_VALUE", Array(quantity, unit, least))
End Function

Public Function XB_CHECK_RATIO(Optional demand, Optional capacity, Optional unit) As Variant
    XB_CHECK_RATIO = xlbond_Call("XB_CHECK_RATIO", Array(demand, capacity, unit))
End Function
