id: sole_piece.section_modulus_z
also_for: [sole_piece_section]
title: {en: Sole piece section modulus about the vertical axis, ja: シューピースの Z 軸まわりの断面係数}
clause: {IACS UR S10: "9.1"}
borrowed_by: [C, CS]
symbols:
  M_b: .bending_moment in N*m
  k: sole_piece.material_factor
let:
  Z_z: M_b*k/80
check: {actual: section_modulus_z, at_least: Z_z, unit: cm3}
revisions:
  - effective: {}
    applies: true
example_inputs: {M_b: 1440000, k: 0.78, section_modulus_z: 14040}
examples:
  - {title: exactly at the limit, contract: 2027-01-01, expect: {status: pass, limit: 14040, evidence: borrowed}}
  - title: a further section of softer steel
    contract: 2016-06-30
    kind: sole_piece_section
    inputs: {k: 1}
    expect: {status: fail, limit: 18000}
  - {title: Part CS, contract: 2027-01-01, book: CS, expect: {status: pass}}
  - {title: inland waterways, contract: 2027-01-01, book: inland, expect: {status: manual}}
