id: rudder.main_piece_bending_stress
title: {en: Bending stress of the main piece, ja: 舵心材の曲げ応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 a)"}
printed_in: [2016-rule-34-2]
symbols:
  M_R: rudder.greatest_blade_moment in N*m
  Z: main_piece_section_modulus in cm3
  hard_over: rudder.hard_over_factor
  K_m: main_piece_material_factor
let:
  # A branch, so that other rudders do not come to rest on that clause.
  increase: hard_over if frequent_hard_over else 1
  # Frequent hard-over steering asks for a larger section modulus, so less of the fitted one counts.
  sigma_b: M_R/(Z/increase)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
value: {symbol: sigma_b, unit: N/mm2}
check: {actual: sigma_b, at_most: 110/K_m, unit: N/mm2}
revisions:
  - effective: {}
    applies: true
example_inputs: {K_m: 0.8, M_R: 1375000, Z: 10000}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 137.5, actual: 137.5}
  - title: frequent hard-over steering
    contract: 2016-07-01
    inputs: {frequent_hard_over: true}
    expect: {status: fail, limit: 137.5, actual: 151.25}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
