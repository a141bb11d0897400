id: rudder_pintle.taper
title: {en: Taper from the pintle's diameters, ja: 直径のテーパ}
clause: {C-former: "3.7.2-1", IACS UR S10: "6.3.1"}
printed_in: [2016-rule-34-2, s10-rev7]
note: Unless cone_taper is given, the cone is taken to be no longer than its contact with the gudgeon.
symbols:
  d_0: diameter in mm
  d_e: cone_small_diameter in mm
  l: cone_length in mm
let:
  c: (d_0 - d_e)/l
value: {symbol: c, given: cone_taper}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.3-1", C: "13.2.8.3-1", CS: "3.9.3-1"}
example_inputs: {d_0: 480, d_e: 440, l: 600}
examples:
  - title: from the end diameters
    contract: 2016-06-30
    expect: {value: 0.06666667}
  - title: given
    contract: 2024-07-01
    inputs: {cone_taper: "1:20"}
    expect: {value: 0.05}
