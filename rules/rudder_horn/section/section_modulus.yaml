id: rudder_horn.section_modulus
also_for: [rudder_horn_section]
title: {en: Horn section modulus, ja: ラダーホーンの断面係数}
clause: {C-former: "2.2.5-1(1)", C: "11.5.1.5-1(1)", IACS UR S10: "9.2"}
printed_in: [2016-rule-34-2]
symbols:
  M: .bending_moment in N*m
  K_rh: rudder_horn.material_factor
let:
  Z_x: M*K_rh/67
check: {actual: section_modulus, at_least: Z_x, unit: cm3}
revisions:
  - effective: {}
    applies: true
example_inputs: {M: 6700000, K_rh: 0.78, section_modulus: 78000}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 78000}
  - title: a further section
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {section_modulus: 77000}
    expect: {status: fail, limit: 78000}
