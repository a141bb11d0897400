id: ventilator.coaming_height
title: {en: Ventilator coaming height, ja: 通風筒の縁材の高さ}
clause: {C-former: "23.6.1"}
note: The heights of 23.6.1 are not held, so the least height is the one stated.
symbols:
  h_open: ventilator.open_coaming_height in m
applies_to:
  - if: given(ordinary_coaming_height) or position != "other"
    otherwise: It is in neither position I nor position II, and no ordinary_coaming_height is stated.
  - if: given(ordinary_coaming_height) or serves == "ordinary_space"
    otherwise: A ventilator of the emergency generator room comes under 23.6.7.
check:
  actual: coaming_height
  at_least: ordinary_coaming_height
  unit: m
  waived:
    if: not given(ordinary_coaming_height) and coaming_height >= h_open
    reason: The coaming has the much greater height that 23.6.5-2 sets for a ventilator left open.
printed_in: [2016-rule-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {position: 1, coaming_height: 0.9, ordinary_coaming_height: 0.9}
examples:
  - {title: at the limit, contract: 2014-04-01, expect: {status: pass, limit: 0.9}}
  - {title: too low, contract: 2014-04-01, inputs: {coaming_height: 0.89}, expect: {status: fail}}
  - title: low with no least height stated
    contract: 2014-04-01
    inputs: {coaming_height: 4.49, ordinary_coaming_height: ~}
    expect: {status: missing, missing: [ordinary_coaming_height]}
  - title: high with no least height stated
    contract: 2014-04-01
    inputs: {coaming_height: 4.5, ordinary_coaming_height: ~}
    expect: {status: pass}
  - title: high but under the stated height
    contract: 2014-04-01
    inputs: {position: 2, coaming_height: 2.4, ordinary_coaming_height: 2.5}
    expect: {status: fail, limit: 2.5}
  - title: sheltered
    contract: 2014-04-01
    inputs: {position: other, ordinary_coaming_height: ~}
    expect: {status: not-applicable}
  - title: sheltered with a stated height
    contract: 2014-04-01
    inputs: {position: other, coaming_height: 0.1}
    expect: {status: fail, limit: 0.9}
  - title: emergency generator
    contract: 2014-04-01
    inputs: {serves: emergency_generator_room, ordinary_coaming_height: ~}
    expect: {status: not-applicable}
  - title: emergency generator with a stated height
    contract: 2014-04-01
    inputs: {serves: emergency_generator_room, coaming_height: 0.1}
    expect: {status: fail, limit: 0.9}
