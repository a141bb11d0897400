hull: "1"
contract_signed: 2025-03-03
ship_type: general_cargo
length: 120
components:
  sole: {kind: sole_piece, length: 2000, bearing_force: 300, section_modulus_z: 5000}
  rudder: {kind: rudder, arm_spacing: 900, plate_thickness: 20}
  bow: {kind: bow, design_pressure: 0.25}
