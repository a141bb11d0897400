id: rudder.single_plate_arm_thickness
title: {en: Thickness of the arms of a single plate, ja: 単板舵の舵腕の厚さ}
clause: {IACS UR S10: "5.4.3"}
borrowed_by: [C, CS]
symbols:
  t_b: rudder.single_plate_thickness in mm
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
check: {actual: arm_thickness, at_least: t_b, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate, t_b: 16.9}
examples:
  - title: at the limit
    contract: 2027-01-01
    inputs: {arm_thickness: 16.9}
    expect: {status: pass, limit: 16.9}
  - title: thinner
    contract: 2027-01-01
    inputs: {arm_thickness: 16}
    expect: {status: fail}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}
