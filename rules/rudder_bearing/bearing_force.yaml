id: rudder_bearing.bearing_force
title: {en: Force on the bearing, ja: ベアリングの支持反力}
clause: {C-former: "C3.4.1", C: "C13.2.4.1", CS: "CS3.4.1", IACS UR S10: "8.2"}
printed_in: [2016-guidance-34-3, s10-rev7]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  B_2: rudder.bearing_force_2 in N
  B_3: rudder.bearing_force_3 in N
let:
  B:
    by: position
    table:
      pintle: B_1
      upper_pintle: >-
        B_2 if rudder_type in ("A", "E")
        else manual("Only a rudder of type A or E has an upper pintle.", "position", "rudder.type")
      neck: >-
        B_2 if rudder_type in ("B", "C", "D")
        else manual("A rudder of type A or E has no neck bearing.", "position", "rudder.type")
      upper: B_3
value: {symbol: B, unit: N, given: bearing_force}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 900000, B_2: 600000, B_3: 200000, rudder_type: D}
examples:
  - title: the pintle
    contract: 2016-06-30
    inputs: {position: pintle}
    expect: {value: 900000}
  - title: the neck
    contract: 2027-01-01
    inputs: {position: neck}
    expect: {value: 600000}
  - title: the upper bearing
    contract: 2027-01-01
    inputs: {position: upper}
    expect: {value: 200000}
  - title: an upper pintle
    contract: 2027-01-01
    inputs: {position: upper_pintle, rudder_type: E}
    expect: {value: 600000}
  - title: type D has no upper pintle
    contract: 2027-01-01
    inputs: {position: upper_pintle}
    expect: {value: none}
  - title: type A has no neck bearing
    contract: 2027-01-01
    inputs: {position: neck, rudder_type: A}
    expect: {value: none}
  - title: a lower stated force gives way to the rudder's
    contract: 2027-01-01
    inputs: {position: neck, bearing_force: 500000}
    expect: {value: 600000}
  - title: unless it comes from the designer's own analysis
    contract: 2027-01-01
    inputs: {position: neck, bearing_force: 500000, rudder.own_load_analysis: true}
    expect: {value: 500000}
  - title: no analysis lowers the force of a spade
    contract: 2027-01-01
    inputs: {position: neck, rudder_type: C, bearing_force: 500000, rudder.own_load_analysis: true}
    expect: {value: 600000}
  - title: a given force stands on an upper pintle that type D lacks
    contract: 2027-01-01
    inputs: {position: upper_pintle, bearing_force: 100000}
    expect: {value: 100000}
  - title: and on a neck bearing that type A lacks
    contract: 2027-01-01
    inputs: {position: neck, rudder_type: A, bearing_force: 100000}
    expect: {value: 100000}
  - title: a given force stands where none can be worked out
    contract: 2027-01-01
    inputs: {position: neck, B_2: ~, bearing_force: 100000}
    expect: {value: 100000}
