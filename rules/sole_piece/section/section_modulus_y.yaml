id: sole_piece.section_modulus_y
also_for: [sole_piece_section]
title: {en: Sole piece section modulus about the transverse axis, ja: シューピースの Y 軸まわりの断面係数}
clause: {IACS UR S10: "9.1"}
borrowed_by: [C, CS]
symbols:
  M_b: .bending_moment in N*m
  k: sole_piece.material_factor
let:
  Z_z: M_b*k/80
  Z_y: 0.5*Z_z
check: {actual: section_modulus_y, at_least: Z_y, unit: cm3}
revisions:
  - effective: {}
    applies: true
example_inputs: {M_b: 1440000, k: 0.78, section_modulus_y: 7020}
examples:
  - {title: exactly at the limit, contract: 2027-01-01, expect: {status: pass, limit: 7020}}
  - {title: a softer steel, contract: 2027-01-01, inputs: {k: 1}, expect: {status: fail, limit: 9000}}
