id: rudder.single_plate_arm_spacing
title: {en: Spacing of the arms of a single plate, ja: 単板舵の舵腕の心距}
clause: {IACS UR S10: "5.4.2"}
borrowed_by: [C, CS]
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
check: {actual: arm_spacing, at_most: 1, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate}
examples:
  - title: at the limit
    contract: 2027-01-01
    inputs: {arm_spacing: 1}
    expect: {status: pass, limit: 1}
  - title: wider
    contract: 2027-01-01
    inputs: {arm_spacing: 1.05}
    expect: {status: fail}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}
