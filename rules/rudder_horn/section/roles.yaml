kind: rudder_horn
also_for: [rudder_horn_section]
scantlings: {section_modulus: 100, shear_area: 500, plate_thickness: 0.5}
loads: [bending_moment, shear_force, torque, torsional_stress]
