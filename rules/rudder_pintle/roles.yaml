kind: rudder_pintle
scantlings: {diameter: 5, cone_length: 5, push_up_length: 0.1, nut_thread_diameter: 5, nut_height: 5,
  nut_outer_diameter: 5, housing_horizontal_web_thickness: 0.5, housing_side_plate_thickness: 0.5,
  housing_vertical_web_thickness: 0.5}
materials: {yield_stress: 5, tensile_strength: 5}
loads: [bearing_force]
