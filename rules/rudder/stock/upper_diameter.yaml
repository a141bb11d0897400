id: rudder.stock_upper_diameter
title: {en: Upper stock diameter, ja: 上部舵頭材}
clause: {C-former: "3.5.1", C: "13.2.5.1", IACS UR S10: "4.1"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  T_R: rudder.torque in N*m
  K_S: rudder.stock_material_factor
  hard_over: rudder.hard_over_factor
let:
  # A branch, so that other rudders do not come to rest on that clause.
  increase: hard_over if frequent_hard_over else 1
  d_u: 4.2*(T_R*K_S)**(1/3)
cases: {ahead: {}, astern: {}}
value: {symbol: d_u, unit: mm}
check: {actual: stock_upper_diameter, at_least: increase*d_u, unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {T_R: 1000000, K_S: 1, stock_upper_diameter: 420}
examples:
  - title: as printed in a tanker rudder sheet (scribd.com document 360227537)
    contract: 2020-01-01
    inputs: {T_R: 112705.7}
    expect: {status: pass, limit: 202.8763}
  - {title: at the limit, contract: 2020-01-01, expect: {status: pass, limit: 420}}
  - {title: a weaker steel, contract: 2020-01-01, inputs: {K_S: 1.1}, expect: {status: fail, limit: 433.5576}}
  - title: the increase goes into the limit alone
    contract: 2020-01-01
    inputs: {frequent_hard_over: true}
    expect: {status: fail, limit: 462, value: 420}
  - title: astern governs
    contract: 2020-01-01
    inputs: {T_R: ~, torque_ahead: 500000, torque_astern: 700000}
    expect: {limit: 372.9197}
  - title: Part CS at 24 m
    contract: 2024-07-01
    book: CS
    inputs: {ship.length: 24}
    expect: {status: pass, evidence: borrowed}
  - title: Part CS under 24 m from Rev.7
    contract: 2024-07-01
    book: CS
    inputs: {ship.length: 23.9}
    expect: {status: not-applicable}
  - title: Part CS under 24 m before it
    contract: 2024-06-30
    book: CS
    inputs: {ship.length: 23.9}
    expect: {status: pass}
  - title: not held for inland waterways
    contract: 2027-01-01
    book: inland
    inputs: {ship.length: 20}
    expect: {status: manual}
