id: rudder_pintle.taper
title: {en: Taper from the pintle's diameters, ja: 直径のテーパ}
clause: {C-former: "3.7.2-1", IACS UR S10: "6.3.1"}
printed_in: [2016-rule-34-2, s10-rev7]
note: Unless cone_taper or cone_whole_length is given, the cone is taken to be no longer than its contact with the gudgeon.
symbols:
  d_0: diameter in mm
  d_e: cone_small_diameter in mm
  l: cone_length in mm
  c_nominal: rudder_pintle.nominal_taper
let:
  l_c: cone_whole_length if given(cone_whole_length) else l
  c: c_nominal if c_nominal > 0 else (d_0 - d_e)/l_c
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
    contract: 2027-01-01
    inputs: {cone_taper: "1:20", d_e: ~}
    expect: {value: 0.05}
  - title: 1:12 with its small end rounded
    contract: 2027-01-01
    inputs: {d_0: 500, d_e: 433.3, l: 800}
    expect: {value: 0.08333333}
  - title: a cone that is longer than its contact
    contract: 2027-01-01
    inputs: {cone_whole_length: 640}
    expect: {value: 0.0625}
