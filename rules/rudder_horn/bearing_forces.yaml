id: rudder_horn.bearing_forces
title: {en: Forces on the horn's bearings, ja: ラダーホーンの支持反力}
clause: {C-former: "2.2.5-1(1)", C: "C11.5.1.5"}
printed_in: [2016-rule-34-2, s10-rev8]
symbols:
  rudder_type: rudder.type
  B_1: rudder.bearing_force_1 in N
  B_2: rudder.bearing_force_2 in N
  share_1: rudder.least_bearing_1_share
  share_2: rudder.least_bearing_2_share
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
  is_semi_spade: given(rudder_type) and rudder_type in ("D", "E")
  lower: share_1 if is_semi_spade else share_2 if given(rudder_type) and rudder_type == "A" else 0
  upper: share_2 if is_semi_spade else 0
  F_A1_taken:
    - if: lower > 0 and bearing_force < lower*F_A1
      then: manual("The given force is far below that of the rudder described.", "bearing_force")
    - {else: bearing_force}
  F_A2_taken:
    - if: upper > 0 and upper_bearing_force < upper*F_A2
      then: manual("The given force is far below that of the rudder described.", "upper_bearing_force")
    - {else: upper_bearing_force}
  # For a section's given loads. 0 where the force is not known.
  lower_share: 0.8 if given(bearing_force) else lower
  upper_share: 0.8 if given(upper_bearing_force) else upper
values:
  rudder_horn.bearing_force: {symbol: F_A1, unit: N, given: bearing_force, as_given: F_A1_taken}
  rudder_horn.upper_bearing_force: {symbol: F_A2, unit: N, given: upper_bearing_force, as_given: F_A2_taken}
  rudder_horn.least_share: {symbol: lower_share}
  rudder_horn.least_upper_share: {symbol: upper_share}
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
  - title: a given force comes first
    contract: 2016-06-30
    inputs: {rudder_type: D, bearing_force: 900000}
    expect: {values: {rudder_horn.bearing_force: 900000}}
  - title: a given load at the least share of the computed one
    contract: 2027-01-01
    inputs: {rudder_type: D, share_1: 0.5, bearing_force: 800000}
    expect: {values: {rudder_horn.bearing_force: 800000}}
  - title: below that share
    contract: 2027-01-01
    inputs: {rudder_type: D, share_1: 0.5, bearing_force: 799999}
    expect: {values: {rudder_horn.bearing_force: none}}
  - title: a given load at the least share of the computed one
    contract: 2027-01-01
    inputs: {rudder_type: E, share_2: 0.5, upper_bearing_force: 200000}
    expect: {values: {rudder_horn.upper_bearing_force: 200000}}
  - title: below that share
    contract: 2027-01-01
    inputs: {rudder_type: E, share_2: 0.5, upper_bearing_force: 199999}
    expect: {values: {rudder_horn.upper_bearing_force: none}}
  - title: type A is held by the share of its upper pintle
    contract: 2027-01-01
    inputs: {rudder_type: A, share_1: 0.8, share_2: 0.5}
    expect: {values: {rudder_horn.least_share: 0.5, rudder_horn.least_upper_share: 0}}
  - title: type B puts no floor under a horn's loads
    contract: 2027-01-01
    inputs: {rudder_type: B, share_1: 0.5, share_2: 0.5}
    expect: {values: {rudder_horn.least_share: 0, rudder_horn.least_upper_share: 0}}
  - title: given forces stand where none can be worked out, and hold the sections to four fifths
    contract: 2027-01-01
    inputs: {rudder_type: D, B_1: ~, B_2: ~, bearing_force: 300000, upper_bearing_force: 100000}
    expect: {values: {rudder_horn.bearing_force: 300000, rudder_horn.upper_bearing_force: 100000,
      rudder_horn.least_share: 0.8, rudder_horn.least_upper_share: 0.8}}
