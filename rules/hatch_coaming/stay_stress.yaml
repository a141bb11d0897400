id: hatch_coaming.stay_stress
title: {en: Equivalent stress in coaming stays, ja: 倉口縁材ステイの応力}
clause: {C-former: "20.2.9-2(5)(b)"}
symbols:
  sigma_Y: yield_stress in N/mm2
valid_for:
  - if: sigma_Y <= 355 or given(high_yield_accepted)
    otherwise: Above 355 N/mm² the Society sets the yield stress; 355 is taken if it does not accept this one.
    answer: [high_yield_accepted]
let:
  sigma_F: sigma_Y if sigma_Y <= 355 or high_yield_accepted else 355
  sigma_a: (0.9 if analysis == "finite_element" else 0.8)*sigma_F
check: {actual: stay_equivalent_stress, at_most: sigma_a, unit: N/mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    applies_to:
      - {if: stay_height >= 1.6, otherwise: A stay below 1.6 m is sized by formula.}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Direct calculation is for stays that are no simple beams, in place of those of 1.6 m or more.
    applies_to:
      - {if: stay_design == "other", otherwise: A stay that is a simple beam is sized by formula.}
example_inputs: {stay_design: other, sigma_Y: 355, stay_equivalent_stress: 284, analysis: beam}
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
  - {title: a simple beam, contract: 2016-07-01, inputs: {stay_design: simple_beam}, expect: {status: not-applicable}}
  - {title: no stress stated, contract: 2016-07-01, inputs: {stay_equivalent_stress: ~}, expect: {status: missing}}
  - title: a high stay before 2016
    contract: 2016-06-30
    inputs: {stay_height: 1.6}
    expect: {status: pass, limit: 284, actual: 284}
  - title: a high stay needs its stress
    contract: 2016-06-30
    inputs: {stay_height: 1.6, stay_equivalent_stress: ~}
    expect: {status: missing}
  - {title: a low stay before 2016, contract: 2016-06-30, inputs: {stay_height: 1.59}, expect: {status: not-applicable}}
  - title: above 355 and accepted
    contract: 2016-07-01
    inputs: {sigma_Y: 390, high_yield_accepted: true}
    expect: {status: pass, limit: 312}
