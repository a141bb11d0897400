id: sole_piece.section_area
also_for: [sole_piece_section]
title: {en: Sole piece sectional area, ja: シューピースの断面積}
clause: {IACS UR S10: "9.1"}
borrowed_by: [C, CS]
symbols:
  B_1: sole_piece.bearing_force in N
  k: sole_piece.material_factor
let:
  A_s: B_1*k/48
check: {actual: section_area, at_least: A_s, unit: mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 600000, k: 0.78, section_area: 9750}
examples:
  - {title: exactly at the limit, contract: 2027-01-01, expect: {status: pass, limit: 9750}}
  - {title: a softer steel, contract: 2027-01-01, inputs: {k: 1}, expect: {status: fail, limit: 12500}}
