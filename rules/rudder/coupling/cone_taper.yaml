id: rudder.cone_taper
title: {en: Taper of the cone, ja: コーンのテーパ}
clause: {C-former: "3.7.2-1, -4", IACS UR S10: "6.3.1, 6.4.1"}
printed_in: [2016-rule-34-2, s10-rev7]
note: Unless cone_taper or cone_whole_length is given, the cone is taken to be no longer than its contact with the gudgeon.
symbols:
  d_0: cone_large_diameter in mm
  d_e: cone_small_diameter in mm
  l: cone_length in mm
  c_nominal: rudder.nominal_taper
let:
  l_c: cone_whole_length if given(cone_whole_length) else l
  c: c_nominal if c_nominal > 0 else (d_0 - d_e)/l_c
  c_min:
    - {if: coupling == "cone_keyed", then: 1/12}
    - if: book == "CS"
      then: manual("The taper that Part CS asks of a hydraulic cone is not held.", "verified")
    - {else: 1/20}
  c_max:
    - {if: coupling == "cone_keyed", then: 1/8}
    - {if: book == "CS", then: c_min}
    - {else: 1/12}
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: c, given: cone_taper}
check: {actual: c, at_least: c_min, at_most: c_max}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.3-1, 3.8.4-1", C: "13.2.8.3-1, 13.2.8.4", CS: "3.9.3-1, 3.9.4"}
example_inputs: {coupling: cone_hydraulic}
examples:
  - title: from the end diameters
    contract: 2016-06-30
    inputs: {d_0: 760, d_e: 680, l: 1200}
    expect: {status: pass, actual: 0.06666667, value: 0.06666667}
  - title: the slenderest hydraulic cone
    contract: 2016-07-01
    inputs: {cone_taper: "1:20"}
    expect: {status: pass, limit: 0.05}
  - title: too steep for a hydraulic cone
    contract: 2016-07-01
    inputs: {cone_taper: "1:11"}
    expect: {status: fail, limit: 0.08333333}
  - title: the steepest keyed cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, cone_taper: "1:8"}
    expect: {status: pass, limit: 0.125}
  - title: too slender for a keyed cone
    contract: 2024-07-01
    book: CS
    inputs: {coupling: cone_keyed, cone_taper: "1:15"}
    expect: {status: fail, limit: 0.08333333}
  - title: a hydraulic cone under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {cone_taper: "1:15"}
    expect: {status: manual, value: 0.06666667}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - title: 1:12 with its small end rounded
    contract: 2027-01-01
    inputs: {d_0: 500, d_e: 433.3, l: 800}
    expect: {status: pass, actual: 0.08333333}
  - title: steeper than rounding explains
    contract: 2027-01-01
    inputs: {d_0: 500, d_e: 433.2, l: 800}
    expect: {status: fail, actual: 0.0835}
  - title: a cone that is longer than its contact
    contract: 2027-01-01
    inputs: {d_0: 500, d_e: 440, l: 700, cone_whole_length: 900}
    expect: {status: pass, actual: 0.06666667}
