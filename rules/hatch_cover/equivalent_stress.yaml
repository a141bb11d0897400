id: hatch_cover.equivalent_stress
title: {en: Equivalent stress in a hatch cover, ja: 鋼製倉口蓋の等価応力}
clause: {C-former: "20.2.5-1"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_Y: yield_stress in N/mm2
valid_for:
  - if: sigma_Y <= 355 or given(high_yield_accepted)
    otherwise: Above 355 N/mm² the Society sets the yield stress; 355 is taken if it does not accept this one.
    answer: [high_yield_accepted]
cases:
  wave: {sigma_x: normal_stress_x_wave, sigma_y: normal_stress_y_wave, tau: shear_stress_wave}
  other: {sigma_x: normal_stress_x_other, sigma_y: normal_stress_y_other, tau: shear_stress_other}
let:
  sigma_F: sigma_Y if sigma_Y <= 355 or high_yield_accepted else 355
  sigma_E:
    - {if: analysis == "finite_element", then: sqrt(sigma_x**2 - sigma_x*sigma_y + sigma_y**2 + 3*tau**2)}
    - {else: sqrt(sigma_x**2 + 3*tau**2)}
  sigma_a:
    - {if: type == "pontoon", then: 0.68*sigma_F}
    - {if: analysis == "finite_element" and case == "other", then: 0.9*sigma_F}
    - {else: 0.8*sigma_F}
value: {symbol: sigma_E, unit: N/mm2, given: {wave: equivalent_stress_wave, other: equivalent_stress_other}}
values:
  hatch_cover.allowable_stress: {symbol: sigma_a, unit: N/mm2}
check: {actual: sigma_E, at_most: sigma_a, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: weathertight, sigma_Y: 355, analysis: finite_element, normal_stress_x_wave: 150,
  normal_stress_y_wave: -40, shear_stress_wave: 50, normal_stress_x_other: 120, normal_stress_y_other: 60,
  shear_stress_other: 30}
examples:
  - {title: elements under the wave load, contract: 2016-07-01, expect: {status: pass, limit: 284, actual: 193.9072}}
  - title: elements under other loads
    contract: 2016-06-30
    inputs: {normal_stress_x_other: 350}
    expect: {status: fail, limit: 319.5, actual: 328.3291}
  - title: grillage under the wave load
    contract: 2016-07-01
    inputs: {analysis: grillage, normal_stress_y_wave: ~, normal_stress_y_other: ~}
    expect: {status: pass, limit: 284, actual: 173.2051}
  - title: grillage under other loads
    contract: 2016-07-01
    inputs: {analysis: grillage, normal_stress_y_wave: ~, normal_stress_y_other: ~, normal_stress_x_other: 290}
    expect: {status: fail, limit: 284, actual: 294.6184}
  - title: pontoon
    contract: 2016-07-01
    inputs: {type: pontoon}
    expect: {status: pass, limit: 241.4, actual: 193.9072}
  - title: given at the limit
    contract: 2016-07-01
    inputs: {equivalent_stress_wave: 284}
    expect: {status: pass, limit: 284, actual: 284}
  - title: given below its parts
    contract: 2016-07-01
    inputs: {equivalent_stress_other: 200, normal_stress_x_other: 350}
    expect: {status: manual, limit: 319.5, actual: 328.3291}
  - title: given below what one part allows
    contract: 2016-07-01
    inputs: {equivalent_stress_wave: 200, normal_stress_x_wave: 340, normal_stress_y_wave: ~, shear_stress_wave: ~}
    expect: {status: manual, limit: 284, actual: 294.4486}
  - title: above 355
    contract: 2016-07-01
    inputs: {sigma_Y: 356}
    expect: {status: manual, missing: [high_yield_accepted]}
  - title: above 355 and refused
    contract: 2016-07-01
    inputs: {sigma_Y: 356, high_yield_accepted: false}
    expect: {status: pass, limit: 284}
  - title: above 355 and accepted
    contract: 2016-07-01
    inputs: {sigma_Y: 390, high_yield_accepted: true}
    expect: {status: pass, limit: 312, actual: 193.9072}
