id: rudder_pintle.nut_outer_diameter
title: {en: Outer diameter of the nut, ja: ナットの外径}
clause: {C-former: "3.8.2-2", IACS UR S10: "7.3"}
printed_in: [2016-rule-34-2]
symbols:
  d_e: cone_small_diameter in mm
  d_g: nut_thread_diameter in mm
check: {actual: nut_outer_diameter, at_least: "Max(1.2*d_e, 1.5*d_g)", unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.2-3"}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {d_e: 260, d_g: 200, nut_outer_diameter: 312}
    expect: {status: pass, limit: 312}
  - title: too small
    contract: 2016-07-01
    inputs: {d_e: 260, d_g: 220, nut_outer_diameter: 312}
    expect: {status: fail, limit: 330}
