id: rudder_pintle.cone_taper
title: {en: Taper of the pintle, ja: ピントルのテーパ}
clause: {C-former: "3.8.2-1", IACS UR S10: "7.2.1"}
printed_in: [2016-rule-34-2]
symbols:
  c: rudder_pintle.taper
let:
  c_min: 1/12 if fitting == "slugging_nut" else 1/20
  c_max: 1/8 if fitting == "slugging_nut" else 1/12
check: {actual: c, at_least: c_min, at_most: c_max}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.2-1"}
example_inputs: {fitting: oil_injection}
examples:
  - title: the slenderest for oil injection
    contract: 2016-06-30
    inputs: {cone_taper: "1:20"}
    expect: {status: pass, limit: 0.05}
  - title: too steep for a hydraulic nut
    contract: 2016-07-01
    inputs: {fitting: hydraulic_nut, cone_taper: "1:11"}
    expect: {status: fail, limit: 0.08333333}
  - title: the steepest for a slugging nut
    contract: 2016-07-01
    inputs: {fitting: slugging_nut, cone_taper: "1:8"}
    expect: {status: pass, limit: 0.125}
  - title: too slender for it
    contract: 2024-07-01
    inputs: {fitting: slugging_nut, cone_taper: "1:15"}
    expect: {status: fail, limit: 0.08333333}
