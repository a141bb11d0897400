id: sole_piece.equivalent_stress
also_for: [sole_piece_section]
title: {en: Sole piece equivalent stress, ja: シューピースの等価応力}
clause: {IACS UR S10: "9.1.1"}
borrowed_by: [C, CS]
symbols:
  M_b: .bending_moment in N*m
  B_1: sole_piece.bearing_force in N
  k: sole_piece.material_factor
  Z_z: section_modulus_z in cm3
  A_s: section_area in mm2
let:
  sigma_b: M_b/Z_z
  tau: B_1/A_s
  sigma_e: sqrt(sigma_b**2 + 3*tau**2)
check: {actual: sigma_e, at_most: 115/k, unit: N/mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {M_b: 1440000, B_1: 600000, k: 1, Z_z: 18000, A_s: 12500}
examples:
  - title: the least modulus and the least area together are too little
    contract: 2027-01-01
    expect: {status: fail, limit: 115, actual: 115.3776}
  - title: a stronger steel
    contract: 2027-01-01
    inputs: {k: 0.78}
    expect: {status: pass, limit: 147.4359}
  - title: exactly at the limit
    contract: 2027-01-01
    inputs: {Z_z: 25043.4782609, A_s: 10434.7826087}
    expect: {status: pass, actual: 115}
