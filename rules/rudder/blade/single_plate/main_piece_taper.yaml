id: rudder.single_plate_main_piece_taper
title: {en: Lower end of a single plate spade's main piece, ja: 単板舵（C 型）の舵心材下端の径}
clause: {IACS UR S10: "5.4.1"}
borrowed_by: [C, CS]
symbols:
  d: rudder.single_plate_main_piece_diameter in mm
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
  - {if: type == "C", otherwise: Only the main piece of a spade may taper.}
check: {actual: main_piece_end_diameter, at_least: 0.75*d, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate, type: C, d: 160}
examples:
  - title: at the limit
    contract: 2027-01-01
    inputs: {main_piece_end_diameter: 120}
    expect: {status: pass, limit: 120}
  - title: thinner
    contract: 2027-01-01
    inputs: {main_piece_end_diameter: 118}
    expect: {status: fail}
  - title: on a sole piece
    contract: 2027-01-01
    inputs: {type: B}
    expect: {status: not-applicable}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}
