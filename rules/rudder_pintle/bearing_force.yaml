id: rudder_pintle.bearing_force
title: {en: Force on the pintle, ja: ピントルの支持反力}
clause: {C-former: "3.8.1", IACS UR S10: "7.1"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  B_2: rudder.bearing_force_2 in N
let:
  B:
    - {if: position == "lower", then: B_1}
    - {if: 'rudder_type in ("A", "E")', then: B_2}
    - else: manual("Only rudders of types A and E have an upper pintle.", "position", "rudder.type")
value: {symbol: B, unit: N, given: bearing_force}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.1", C: "13.2.9.1", CS: "3.10.1"}
example_inputs: {B_1: 1600000, B_2: 500000, rudder_type: E}
examples:
  - title: the lower pintle
    contract: 2016-06-30
    inputs: {position: lower}
    expect: {value: 1600000}
  - title: the upper pintle
    contract: 2016-07-01
    inputs: {position: upper}
    expect: {value: 500000}
  - title: type D has no upper pintle
    contract: 2024-07-01
    inputs: {position: upper, rudder_type: D}
    expect: {value: none}
  - title: given
    contract: 2024-07-01
    inputs: {bearing_force: 900000}
    expect: {value: 900000}
  - title: a lower stated force gives way to the rudder's
    contract: 2027-01-01
    inputs: {position: lower, bearing_force: 1500000}
    expect: {value: 1600000}
  - title: unless it comes from the designer's own analysis
    contract: 2027-01-01
    inputs: {position: lower, bearing_force: 1500000, rudder.own_load_analysis: true}
    expect: {value: 1500000}
  - title: a given force stands on a pintle that the rudder's model lacks
    contract: 2027-01-01
    inputs: {position: upper, rudder_type: D, bearing_force: 100000}
    expect: {value: 100000}
  - title: a given force stands where none can be worked out
    contract: 2027-01-01
    inputs: {position: lower, B_1: ~, bearing_force: 100000}
    expect: {value: 100000}
