id: rudder.cone_length
title: {en: Length of a keyed cone, ja: キー付コーンカップリングの長さ}
clause: {C-former: "3.7.2-1", IACS UR S10: "6.3.1"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  d_0: cone_large_diameter in mm
applies_to:
  - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
check: {actual: cone_length, at_least: 1.5*d_0, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.3-1", C: "13.2.8.3-1", CS: "3.9.3-1"}
example_inputs: {coupling: cone_keyed, d_0: 300, cone_length: 450}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 450}
  - title: too short
    contract: 2024-07-01
    book: CS
    inputs: {cone_length: 440}
    expect: {status: fail, clause: "3.9.3-1"}
  - title: a hydraulic cone
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
