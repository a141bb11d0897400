id: rudder_pintle.bearing_force
title: {en: Force on the pintle, ja: ピントルの支持反力}
clause: {C-former: "3.8.1", IACS UR S10: "7.1"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  B_2: rudder.bearing_force_2 in N
  share: rudder.least_share
let:
  B:
    - {if: position == "lower", then: B_1}
    - {if: 'rudder_type in ("A", "E")', then: B_2}
    - else: manual("Only rudders of types A and E have an upper pintle.", "position", "rudder.type")
  is_there: position == "lower" and rudder_type != "C" or rudder_type in ("A", "E")
  B_taken:
    - if: given(rudder_type) and given(position) and share > 0 and is_there and bearing_force < share*B
      then: manual("The given force is far below that of the rudder described.", "bearing_force")
    - {else: bearing_force}
value: {symbol: B, unit: N, given: bearing_force, as_given: B_taken}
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
  - title: a given load at the least share of the computed one
    contract: 2027-01-01
    inputs: {position: lower, share: 0.5, bearing_force: 800000}
    expect: {value: 800000}
  - title: below that share
    contract: 2027-01-01
    inputs: {position: lower, share: 0.5, bearing_force: 799999}
    expect: {value: none}
  - title: type D's only pintle, below that share
    contract: 2027-01-01
    inputs: {position: lower, rudder_type: D, share: 0.5, bearing_force: 799999}
    expect: {value: none}
  - title: a given force stands on a pintle that the rudder's model lacks
    contract: 2027-01-01
    inputs: {position: upper, rudder_type: D, share: 0.5, bearing_force: 100000}
    expect: {value: 100000}
  - title: a given force stands where none can be worked out
    contract: 2027-01-01
    inputs: {position: lower, B_1: ~, bearing_force: 100000}
    expect: {value: 100000}
