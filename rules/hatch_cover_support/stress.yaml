id: hatch_cover_support.stress
title: {en: Equivalent stress in hatch cover supports, ja: 支持部材の応力}
clause: {C-former: "20.2.11(3)(f)"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_Y: yield_stress in N/mm2
valid_for:
  - if: sigma_Y <= 355 or given(high_yield_accepted)
    otherwise: Above 355 N/mm² the Society sets the yield stress; 355 is taken if it does not accept this one.
    answer: [high_yield_accepted]
let:
  sigma_F: sigma_Y if sigma_Y <= 355 or high_yield_accepted else 355
  sigma_a: (0.9 if analysis == "finite_element" else 0.8)*sigma_F
check: {actual: equivalent_stress, at_most: sigma_a, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {sigma_Y: 355, equivalent_stress: 284, analysis: beam}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 284, actual: 284}}
  - title: finite elements
    contract: 2016-07-01
    inputs: {analysis: finite_element, sigma_Y: 315}
    expect: {status: fail, limit: 283.5, actual: 284}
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
    expect: {status: pass, limit: 312}
