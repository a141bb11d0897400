id: rudder_horn.bearing_forces
title: {en: Forces on the horn's bearings, ja: ラダーホーンの支持反力}
clause: {C-former: "2.2.5-1(1)", C: "C11.5.1.5"}
printed_in: [2016-rule-34-2, s10-rev8]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  B_2: rudder.bearing_force_2 in N
let:
  F_A1:
    by: rudder_type
    table:
      A: B_2
      "D, E": B_1
      "B, C": manual("A rudder of type B or C does not bear on a horn.", "rudder.type")
  F_A2: >-
    B_2 if rudder_type in ("D", "E")
    else manual("Only a rudder of type D or E has two bearings in a horn.", "supports", "rudder.type")
values:
  rudder_horn.bearing_force: {symbol: F_A1, unit: N, given: bearing_force}
  rudder_horn.upper_bearing_force: {symbol: F_A2, unit: N, given: upper_bearing_force}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 1600000, B_2: 400000}
examples:
  - title: type A hangs its upper pintle in the horn
    contract: 2027-01-01
    inputs: {rudder_type: A}
    expect: {values: {rudder_horn.bearing_force: 400000, rudder_horn.upper_bearing_force: none}}
  - title: type D
    contract: 2027-01-01
    inputs: {rudder_type: D}
    expect: {values: {rudder_horn.bearing_force: 1600000, rudder_horn.upper_bearing_force: 400000}}
  - title: type E
    contract: 2027-01-01
    inputs: {rudder_type: E}
    expect: {values: {rudder_horn.bearing_force: 1600000, rudder_horn.upper_bearing_force: 400000}}
  - title: a spade rudder has no horn
    contract: 2027-01-01
    inputs: {rudder_type: C}
    expect: {values: {rudder_horn.bearing_force: none}}
  - title: lower stated forces give way to the rudder's
    contract: 2027-01-01
    inputs: {rudder_type: D, bearing_force: 900000, upper_bearing_force: 300000}
    expect: {values: {rudder_horn.bearing_force: 1600000, rudder_horn.upper_bearing_force: 400000}}
  - title: unless they come from the designer's own analysis
    contract: 2027-01-01
    inputs: {rudder_type: D, bearing_force: 900000, upper_bearing_force: 300000, rudder.own_load_analysis: true}
    expect: {values: {rudder_horn.bearing_force: 900000, rudder_horn.upper_bearing_force: 300000}}
  - title: given forces stand where none can be worked out
    contract: 2027-01-01
    inputs: {rudder_type: D, B_1: ~, B_2: ~, bearing_force: 300000, upper_bearing_force: 100000}
    expect: {values: {rudder_horn.bearing_force: 300000, rudder_horn.upper_bearing_force: 100000}}
