id: rudder.jumping_clearance_standard
title: {en: Standard gap at the jumping stopper, ja: ジャンピングストッパのすき間の標準}
clause: {C-former: "C3.10.2"}
applies_to:
  - {if: steering_gear == "hand", otherwise: With power steering the gap has a limit instead.}
check: {actual: jumping_clearance, at_least: 2, at_most: 2, unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.2"}
example_inputs: {steering_gear: hand, jumping_clearance: 2}
examples:
  - title: the standard gap
    contract: 2016-06-30
    expect: {status: pass, limit: 2}
  - title: wider
    contract: 2016-07-01
    inputs: {jumping_clearance: 2.5}
    expect: {status: advice, limit: 2}
  - title: power steering
    contract: 2016-07-01
    inputs: {steering_gear: electro_hydraulic}
    expect: {status: not-applicable}
