id: sole_piece.bearing_force
title: {en: Force on the sole piece, ja: シューピースの支持反力}
clause: {IACS UR S10: "9.1.1"}
borrowed_by: [C, CS]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
let:
  B: >-
    B_1 if rudder_type in ("A", "B")
    else manual("Only a rudder of type A or B stands on a sole piece.", "rudder.type")
value: {symbol: B, unit: N, given: bearing_force}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 600000}
examples:
  - {title: type A, contract: 2027-01-01, inputs: {rudder_type: A}, expect: {value: 600000}}
  - {title: type B under Part CS, contract: 2016-06-30, book: CS, inputs: {rudder_type: B}, expect: {value: 600000}}
  - {title: type D hangs on a horn, contract: 2027-01-01, inputs: {rudder_type: D}, expect: {value: none}}
  - {title: given, contract: 2027-01-01, inputs: {B_1: ~, bearing_force: 450000}, expect: {value: 450000}}
  - title: a lower stated force gives way to the rudder's
    contract: 2027-01-01
    inputs: {rudder_type: B, bearing_force: 500000}
    expect: {value: 600000}
  - title: unless it comes from the designer's own analysis
    contract: 2027-01-01
    inputs: {rudder_type: B, bearing_force: 500000, rudder.own_load_analysis: true}
    expect: {value: 500000}
  - title: a given force stands where none can be worked out
    contract: 2027-01-01
    inputs: {rudder_type: B, B_1: ~, bearing_force: 100000}
    expect: {value: 100000}
