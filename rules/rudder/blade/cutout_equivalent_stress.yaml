id: rudder.cutout_equivalent_stress
title: {en: Equivalent stress of the main piece at the cut-out, ja: 切込み部の舵心材の等価応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 b)"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_b: rudder.cutout_bending_stress in N/mm2
  tau: rudder.cutout_shear_stress in N/mm2
  K_m: cutout_material_factor
let:
  sigma_e: sqrt(sigma_b**2 + 3*tau**2)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'type in ("A", "D", "E")', otherwise: The blade has no cut-out.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check: {actual: sigma_e, at_most: 100/K_m, unit: N/mm2}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Higher-tensile steel no longer raises the permissible stress at the cut-out.
    check: {actual: sigma_e, at_most: 100, unit: N/mm2}
example_inputs: {K_m: 0.8, type: D, tau: 45}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    inputs: {sigma_b: 97.7241014285}
    expect: {status: pass, limit: 125, actual: 125}
  - title: overstressed
    contract: 2016-07-01
    inputs: {sigma_b: 135}
    expect: {status: fail, limit: 100, actual: 155.8846}
  - title: exactly at the limit of 2016
    contract: 2016-07-01
    inputs: {sigma_b: 62.6498204307}
    expect: {status: pass, limit: 100}
  - title: mild steel before 2016
    contract: 2016-06-30
    inputs: {K_m: 1, sigma_b: 70}
    expect: {status: fail, limit: 100}
  - title: a spade
    contract: 2016-07-01
    inputs: {type: C}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
