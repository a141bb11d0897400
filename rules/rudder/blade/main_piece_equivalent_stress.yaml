id: rudder.main_piece_equivalent_stress
title: {en: Equivalent stress of the main piece, ja: 舵心材の等価応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 a)"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_b: rudder.main_piece_bending_stress in N/mm2
  tau: rudder.main_piece_shear_stress in N/mm2
  K_m: main_piece_material_factor
let:
  sigma_e: sqrt(sigma_b**2 + 3*tau**2)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check: {actual: sigma_e, at_most: 120/K_m, unit: N/mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {K_m: 0.8, tau: 45}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    inputs: {sigma_b: 128.16005618}
    expect: {status: pass, limit: 150, actual: 150}
  - title: overstressed
    contract: 2016-07-01
    inputs: {sigma_b: 135}
    expect: {status: fail, limit: 150, actual: 155.8846}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
