id: rudder.main_piece_shear_stress
title: {en: Shear stress of the main piece, ja: 舵心材のせん断応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 a)"}
printed_in: [2016-rule-34-2]
symbols:
  Q_1: rudder.blade_shear in N
  A_w: main_piece_web_area in mm2
  K_m: main_piece_material_factor
let:
  tau: Abs(Q_1)/A_w
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
value: {symbol: tau, unit: N/mm2}
check: {actual: tau, at_most: 50/K_m, unit: N/mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {K_m: 0.8, Q_1: -1250000, A_w: 20000}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 62.5, actual: 62.5}
  - title: thinner webs
    contract: 2016-07-01
    inputs: {A_w: 16000}
    expect: {status: fail, limit: 62.5, actual: 78.125}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
