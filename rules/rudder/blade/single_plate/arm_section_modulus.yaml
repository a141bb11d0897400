id: rudder.single_plate_arm_section_modulus
title: {en: Section modulus of the arms of a single plate, ja: 単板舵の舵腕の断面係数}
clause: {IACS UR S10: "5.4.3"}
borrowed_by: [C, CS]
symbols:
  s: arm_spacing in m
  C_1: trailing_edge_distance in m
  V: rudder.single_plate_speed in kn
  k: arm_material_factor
let:
  Z_a: 0.5*s*C_1**2*V**2*k
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
check: {actual: arm_section_modulus, at_least: Z_a, unit: cm3}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate, s: 0.8, C_1: 1.5, V: 12, k: 1, arm_section_modulus: 129.6}
examples:
  - title: at the limit
    contract: 2027-01-01
    expect: {status: pass, limit: 129.6}
  - title: a weaker steel
    contract: 2027-01-01
    inputs: {k: 1.1}
    expect: {status: fail, limit: 142.56}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}
