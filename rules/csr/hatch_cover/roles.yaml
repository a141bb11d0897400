kind: csr_hatch_cover
scantlings: {girder_web_thickness: 0.5, girder_modulus: 10, girder_shear_area: 1, web_stiffener_thickness: 0.5}
materials: {yield_stress: [235, 315, 355, 390]}
loads: [deflection, pressure_sea, pressure_dynamic, pressure_static, girder_stress_sea, girder_stress_dynamic,
  girder_stress_static, girder_shear_sea, girder_shear_dynamic, girder_shear_static, stress_x_sea, stress_x_dynamic,
  stress_x_static, stress_y_sea, stress_y_dynamic, stress_y_static, shear_xy_sea, shear_xy_dynamic, shear_xy_static,
  axial_stress_sea, axial_stress_dynamic, axial_stress_static, plate_utilisation_sea, plate_utilisation_dynamic,
  plate_utilisation_static, stiffener_utilisation_sea, stiffener_utilisation_dynamic, stiffener_utilisation_static,
  web_utilisation_sea, web_utilisation_dynamic, web_utilisation_static]
