id: rudder.quick_steering
title: {en: Increase for a short steering time, ja: 操舵時間が短い場合の増径}
clause: {C-former: "3.1.3-2"}
applies_to:
  - {if: quick_steering, otherwise: The steering time is not unusually short.}
check: {answer: quick_steering_confirmed, requirement: The stock is made suitably thicker than the formulas ask.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.1.5-2"}
example_inputs: {quick_steering: true}
examples:
  - {title: unanswered, contract: 2016-06-30, expect: {status: manual, clause: "3.1.3-2"}}
  - title: enlarged
    contract: 2016-07-01
    inputs: {quick_steering_confirmed: true}
    expect: {status: pass, clause: "3.1.5-2"}
  - {title: ordinary steering, contract: 2020-01-01, inputs: {quick_steering: ~}, expect: {status: not-applicable}}
