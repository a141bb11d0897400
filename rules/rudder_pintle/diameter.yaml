id: rudder_pintle.diameter
title: {en: Pintle diameter, ja: ピントルの径}
clause: {C-former: "3.8.1", IACS UR S10: "7.1"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  B: rudder_pintle.bearing_force in N
  K_p: rudder_pintle.material_factor
  increase: rudder.hard_over_factor
let:
  d_p: 0.35*sqrt(B*K_p)
value: {symbol: d_p, unit: mm}
check: {actual: diameter, at_least: increase*d_p, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.1", C: "13.2.9.1", CS: "3.10.1"}
example_inputs: {B: 1800000, K_p: 0.8, diameter: 420}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 420, clause: "3.8.1"}
  - title: frequent hard-over steering
    contract: 2024-07-01
    inputs: {rudder.frequent_hard_over: true}
    expect: {status: fail, limit: 462, value: 420, clause: "13.2.9.1"}
  - title: Part CS points to it
    contract: 2024-07-01
    book: CS
    expect: {status: pass, evidence: borrowed}
