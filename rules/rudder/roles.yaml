kind: rudder
scantlings: {stock_upper_diameter: 5, stock_lower_diameter: 5, plate_thickness: 0.5, end_plate_thickness: 0.5,
  web_thickness: 0.5, web_spacing_short: 0.01, main_piece_section_modulus: 50, main_piece_web_area: 100,
  cutout_section_modulus: 50, cutout_web_area: 100, housing_section_modulus: 50, housing_lower_plate_thickness: 0.5,
  housing_horizontal_web_thickness: 0.5, housing_side_plate_thickness: 0.5, housing_vertical_web_thickness: 0.5,
  arm_spacing: 0.01, arm_thickness: 0.5, arm_section_modulus: 5, main_piece_diameter: 5, main_piece_end_diameter: 5,
  seal_height: 0.05, carrier_bearing_area: 1000, carrier_bolt_area: 100, bolt_count: 1, bolt_diameter: 1,
  bolt_first_moment: 10, flange_thickness: 1, flange_edge_width: 1, cone_large_diameter: 5, cone_length: 5,
  gudgeon_outer_diameter: 5, gudgeon_wall_thickness: 1, push_up_length: 0.1, nut_thread_diameter: 5, nut_height: 5,
  nut_outer_diameter: 5, key_shear_area: 1, key_contact_area: 1, trunk_fillet_radius: 5, trunk_thickness: 0.5,
  slot_length: 5, slot_breadth: 1, slot_end_distance: 5, recess_radius: 5}
materials: {stock_yield: 5, stock_tensile: 5, bolt_yield: 5, flange_yield: 5, gudgeon_yield: 5, key_yield: 5,
  plate_material_factor: [1, 0.78, 0.72, 0.68], main_piece_material_factor: [1, 0.78, 0.72, 0.68],
  cutout_material_factor: [1, 0.78, 0.72, 0.68], arm_material_factor: [1, 0.78, 0.72, 0.68]}
loads: [force_ahead, force_astern, torque_ahead, torque_astern, lower_torque_ahead, lower_torque_astern, neck_moment,
  coupling_moment, blade_moment, blade_shear, bearing_force_1, bearing_force_2, bearing_force_3, cutout_moment,
  cutout_shear, cone_bending_moment, carrier_load, trunk_bending_stress, trunk_equivalent_stress]
