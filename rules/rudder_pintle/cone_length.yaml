id: rudder_pintle.cone_length
title: {en: Length of the pintle's cone, ja: ピントルのテーパ長さ}
clause: {C-former: "3.8.2-3"}
printed_in: [2016-rule-34-2]
check: {actual: cone_length, at_least: diameter, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.2-4"}
example_inputs: {diameter: 480}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {cone_length: 480}
    expect: {status: pass, limit: 480}
  - title: too short
    contract: 2016-07-01
    inputs: {cone_length: 450}
    expect: {status: fail}
