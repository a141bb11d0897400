id: hatch_beam.stress
title: {en: Equivalent stress in a hatch beam, ja: 倉口梁の等価応力}
clause: {C-former: "20.2.5-1(2)"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_Y: yield_stress in N/mm2
valid_for:
  - if: sigma_Y <= 355 or given(high_yield_accepted)
    otherwise: Above 355 N/mm² the Society sets the yield stress; 355 is taken if it does not accept this one.
    answer: [high_yield_accepted]
let:
  sigma_F: sigma_Y if sigma_Y <= 355 or high_yield_accepted else 355
check: {actual: equivalent_stress, at_most: 0.68*sigma_F, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {sigma_Y: 355, equivalent_stress: 241.4}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 241.4, actual: 241.4}}
  - title: mild steel
    contract: 2016-06-30
    inputs: {sigma_Y: 235}
    expect: {status: fail, limit: 159.8, actual: 241.4}
  - title: above 355
    contract: 2016-07-01
    inputs: {sigma_Y: 356}
    expect: {status: manual, missing: [high_yield_accepted]}
  - title: above 355 and refused
    contract: 2016-07-01
    inputs: {sigma_Y: 356, high_yield_accepted: false}
    expect: {status: pass, limit: 241.4}
  - title: above 355 and accepted
    contract: 2016-07-01
    inputs: {sigma_Y: 390, high_yield_accepted: true}
    expect: {status: pass, limit: 265.2}
