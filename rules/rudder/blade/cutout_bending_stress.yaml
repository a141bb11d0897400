id: rudder.cutout_bending_stress
title: {en: Bending stress of the main piece at the cut-out, ja: 切込み部の舵心材の曲げ応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 b)"}
printed_in: [2016-rule-34-2]
symbols:
  M_R: rudder.greatest_cutout_moment in N*m
  Z: cutout_section_modulus in cm3
  hard_over: rudder.hard_over_factor
  K_m: cutout_material_factor
let:
  # A branch, so that other rudders do not come to rest on that clause.
  increase: hard_over if frequent_hard_over else 1
  M: Abs(M_R)
  # Frequent hard-over steering asks for a larger section modulus, so less of the fitted one counts.
  sigma_b: M/(Z/increase)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'type in ("A", "D", "E")', otherwise: The blade has no cut-out.}
value: {symbol: sigma_b, unit: N/mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check: {actual: sigma_b, at_most: 75/K_m, unit: N/mm2}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Higher-tensile steel no longer raises the permissible stress at the cut-out.
    check: {actual: sigma_b, at_most: 75, unit: N/mm2}
example_inputs: {K_m: 0.8, type: D, M_R: 937500, Z: 10000}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 93.75, actual: 93.75}
  - title: frequent hard-over steering
    contract: 2016-07-01
    inputs: {frequent_hard_over: true}
    expect: {status: fail, limit: 75, actual: 103.125}
  - title: exactly at the limit from 2016
    contract: 2016-07-01
    inputs: {M_R: -750000}
    expect: {status: pass, limit: 75, actual: 75}
  - title: mild steel before 2016
    contract: 2016-06-30
    inputs: {K_m: 1}
    expect: {status: fail, limit: 75}
  - title: a spade
    contract: 2016-07-01
    inputs: {type: C}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
  - title: a given moment stands where the blade's cannot be worked out
    contract: 2020-01-01
    inputs: {M_R: ~, cutout_moment: 200000}
    expect: {status: pass, actual: 20}
