kind: hatch_cover
scantlings: {top_plate_thickness: 0.5, lower_plate_thickness: 0.5, stiffener_spacing: 0.005,
  stiffener_net_section_modulus: 1, stiffener_net_shear_area: 0.1, stiffener_web_thickness: 0.5,
  buckling_stiffener_thickness: 0.5, stiffener_buckling_modulus: 1}
materials: {yield_stress: [235, 315, 355]}
loads: [accepted_wave_pressure, cargo_pressure, cargo_point_load, cargo_mass, top_plate_stress, girder_deflection,
  normal_stress_x_wave, normal_stress_y_wave, shear_stress_wave, equivalent_stress_wave, normal_stress_x_other,
  normal_stress_y_other, shear_stress_other, equivalent_stress_other, plate_buckling_ratio_wave,
  stiffener_compression_wave, stiffener_moment_wave, plate_buckling_ratio_other, stiffener_compression_other,
  stiffener_moment_other]
