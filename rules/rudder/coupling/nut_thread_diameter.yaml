id: rudder.nut_thread_diameter
title: {en: Thread diameter of the nut, ja: ナットのネジ谷における直径}
clause: {C-former: "3.7.2-2", IACS UR S10: "6.3.3"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  d_0: cone_large_diameter in mm
applies_to:
  - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
check: {actual: nut_thread_diameter, at_least: 0.65*d_0, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.3-3", CS: "3.9.3-3"}
example_inputs: {coupling: cone_keyed}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {d_0: 300, nut_thread_diameter: 195}
    expect: {status: pass, limit: 195}
  - title: too small
    contract: 2016-07-01
    inputs: {d_0: 320, nut_thread_diameter: 195}
    expect: {status: fail, limit: 208}
  - title: a hydraulic cone has no slugging nut
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
