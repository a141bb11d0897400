id: container_section.combined_stress
title: {en: Combined bending and torsion stress, ja: 曲げ捩り強度}
clause: {C-former: "C32.3.1-1(1)"}
reconstructed: true
symbols:
  Z_V: vertical_modulus in cm3
  Z_H: horizontal_modulus in cm3
  K: material_factor
  sigma_cargo: cargo_warping_stress in N/mm2
  M_H: container_section.horizontal_moment in kN*m
  sigma_omega: container_hull.warping_stress in N/mm2
  direct_required: container_hull.direct_assessment_required
  direct_passed: container_hull.direct_assessment_passed
let:
  sigma_S: 1000*M_S/Z_V + sigma_cargo
  sigma_V: 1000*M_W/Z_V
  sigma_H: 1000*M_H/Z_H
  sigma: sqrt((0.75*sigma_V)**2 + sigma_H**2 + sigma_omega**2) + sigma_S
cases:
  hogging: {M_S: still_water_hogging}
  sagging: {M_S: still_water_sagging}
applies_to:
  - {if: direct_required == 0, otherwise: The ship needs a direct assessment in place of the formula.}
check:
  actual: sigma
  at_most: 1000/(5.72*K)
  unit: N/mm2
  waived: {if: given(direct_passed) and direct_passed, reason: The hull passes a direct assessment instead.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    cases:
      hogging: {M_W: former_wave_hogging}
      sagging: {M_W: former_wave_sagging}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The vertical moments are those of the hogging and sagging cases of 32.2.3-8, no longer those of 15.2.1-1.
    cases:
      hogging: {M_W: wave_hogging}
      sagging: {M_W: wave_sagging}
example_inputs: {Z_V: 22000000, Z_H: 36000000, K: 0.72, sigma_cargo: 5, M_H: 1350000, sigma_omega: 60,
                 direct_required: 0, still_water_hogging: 2000000, still_water_sagging: 200000,
                 former_wave_hogging: 1900000, former_wave_sagging: 2300000, wave_hogging: 2100000,
                 wave_sagging: 2900000}
examples:
  - {title: hogging before, contract: 2016-06-30, expect: {status: pass, limit: 242.8127, actual: 191.8349}}
  - {title: hogging after, contract: 2016-07-01, expect: {status: pass, limit: 242.8127, actual: 196.5645}}
  - title: sagging before
    contract: 2016-06-30
    inputs: {still_water_sagging: 2900000}
    expect: {status: pass, actual: 242.4318}
  - title: sagging after
    contract: 2016-07-01
    inputs: {still_water_sagging: 2900000}
    expect: {status: fail, actual: 258.3923}
  - title: exactly at the limit
    contract: 2016-07-01
    inputs: {K: 1, Z_V: 5720000, sigma_cargo: 0, M_H: 0, sigma_omega: 0, still_water_hogging: 700000,
             wave_hogging: 400000, wave_sagging: 400000}
    expect: {status: pass, limit: 174.8252, actual: 174.8252}
  - title: too high but assessed directly
    contract: 2016-07-01
    inputs: {K: 1, direct_passed: true}
    expect: {status: pass}
  - {title: too high either way, contract: 2016-07-01, inputs: {K: 1, direct_passed: false}, expect: {status: fail}}
  - title: a direct assessment is required
    contract: 2016-07-01
    inputs: {direct_required: 1}
    expect: {status: not-applicable}
