id: rudder.jumping_clearance
title: {en: Gap at the jumping stopper, ja: ジャンピングストッパのすき間}
clause: {C-former: "C3.10.2"}
applies_to:
  - {if: steering_gear != "hand", otherwise: The ship has no power steering.}
check: {actual: jumping_clearance, at_most: 2, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.2"}
example_inputs: {steering_gear: other_power, jumping_clearance: 2}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 2}
  - title: too wide
    contract: 2016-07-01
    inputs: {jumping_clearance: 2.5}
    expect: {status: fail}
  - title: hand steering
    contract: 2016-07-01
    inputs: {steering_gear: hand}
    expect: {status: not-applicable}
