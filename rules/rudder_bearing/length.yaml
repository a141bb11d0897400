id: rudder_bearing.length
title: {en: Bearing length, ja: ベアリング面の長さと径の比}
clause: {C-former: "3.9.2", IACS UR S10: "8.3"}
printed_in: [s10-rev7]
symbols:
  L: bearing_length in mm
  d: rudder_bearing.sleeve_diameter in mm
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    books: [C]
    check:
      actual: L
      at_least: 1.0*d
      at_most: 1.2*d
      unit: mm
      waived: {if: L > d and length_accepted, reason: The Society has accepted the longer bearing.}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A bearing may be shorter than its diameter, and none may be longer than 1.2 diameters.
    clause: {C-former: "3.10.3", C: "13.2.10.3", CS: "3.11.3"}
    check: {actual: L, at_most: 1.2*d, unit: mm}
example_inputs: {L: 480, d: 400}
examples:
  - title: exactly 1.2 diameters before 2016
    contract: 2016-06-30
    expect: {status: pass, limit: 480, clause: "3.9.2"}
  - title: exactly one diameter
    contract: 2016-06-30
    inputs: {L: 400}
    expect: {status: pass, limit: 400}
  - title: too short even if accepted
    contract: 2016-06-30
    inputs: {L: 390, length_accepted: true}
    expect: {status: fail, limit: 400}
  - title: too long
    contract: 2016-06-30
    inputs: {L: 500}
    expect: {status: fail, limit: 480}
  - title: long but accepted
    contract: 2016-06-30
    inputs: {L: 500, length_accepted: true}
    expect: {status: pass}
  - title: short from 2016
    contract: 2016-07-01
    inputs: {L: 300}
    expect: {status: pass, limit: 480}
  - title: no acceptance from 2016
    contract: 2016-07-01
    inputs: {L: 500, length_accepted: true}
    expect: {status: fail}
  - title: exactly 1.2 diameters under Part CS
    contract: 2024-07-01
    book: CS
    expect: {status: pass}
