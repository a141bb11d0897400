id: rudder.single_plate_profile_factor
title: {en: Profile factor K_2 of a single plate, ja: 単板舵の係数 K2}
clause: {IACS UR S10: "Table 1"}
borrowed_by: [C, CS]
let:
  K_2: 1
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
value: {symbol: K_2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate}
examples:
  - title: ahead and astern
    contract: 2027-01-01
    expect: {value: 1}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {value: none}
