id: sole_piece.bearing_force
title: {en: Force on the sole piece, ja: シューピースの支持反力}
clause: {IACS UR S10: "9.1.1"}
borrowed_by: [C, CS]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  share: rudder.least_share
let:
  B: >-
    B_1 if rudder_type in ("A", "B")
    else manual("Only a rudder of type A or B stands on a sole piece.", "rudder.type")
  B_taken:
    - if: given(rudder_type) and rudder_type in ("A", "B") and share > 0 and bearing_force < share*B
      then: manual("The given force is far below that of the rudder described.", "bearing_force")
    - {else: bearing_force}
value: {symbol: B, unit: N, given: bearing_force, as_given: B_taken}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 600000}
examples:
  - {title: type A, contract: 2027-01-01, inputs: {rudder_type: A}, expect: {value: 600000}}
  - {title: type B under Part CS, contract: 2016-06-30, book: CS, inputs: {rudder_type: B}, expect: {value: 600000}}
  - {title: type D hangs on a horn, contract: 2027-01-01, inputs: {rudder_type: D}, expect: {value: none}}
  - {title: given, contract: 2027-01-01, inputs: {B_1: ~, bearing_force: 450000}, expect: {value: 450000}}
  - title: a given load at the least share of the computed one
    contract: 2027-01-01
    inputs: {rudder_type: B, share: 0.5, bearing_force: 300000}
    expect: {value: 300000}
  - title: below that share
    contract: 2027-01-01
    inputs: {rudder_type: B, share: 0.5, bearing_force: 299999}
    expect: {value: none}
  - title: a given force stands where none can be worked out
    contract: 2027-01-01
    inputs: {rudder_type: B, B_1: ~, bearing_force: 100000}
    expect: {value: 100000}
