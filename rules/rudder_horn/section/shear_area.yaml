id: rudder_horn.shear_area
also_for: [rudder_horn_section]
title: {en: Horn shear area, ja: ラダーホーンの断面積}
clause: {C-former: "2.2.5-1(2)", C: "11.5.1.5-1(2)", IACS UR S10: "9.2"}
printed_in: [2016-rule-34-2]
symbols:
  B: .shear_force in N
  K_rh: rudder_horn.material_factor
let:
  A_h: B*K_rh/48
check: {actual: shear_area, at_least: A_h, unit: mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {B: 1600000, K_rh: 0.78, shear_area: 26000}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 26000}
  - title: a further section
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {shear_area: 25000}
    expect: {status: fail, limit: 26000}
