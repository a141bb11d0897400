id: rudder.single_plate_thickness
title: {en: Thickness of a single plate, ja: 単板舵の舵板}
clause: {IACS UR S10: "5.4.2"}
borrowed_by: [C, CS]
symbols:
  s: arm_spacing in m
  k: plate_material_factor
  V_ship: ship.speed in kn
  V_astern: ship.astern_speed in kn
let:
  V: Max(V_ship, (V_ship + 20)/3, V_astern)
  t_b: 1.5*s*V*sqrt(k) + 2.5
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
value: {symbol: t_b, unit: mm}
values:
  rudder.single_plate_speed: {symbol: V, unit: kn}
check: {actual: plate_thickness, at_least: t_b, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate, s: 0.8, k: 1, V_ship: 12, plate_thickness: 16.9}
examples:
  - title: at the limit
    contract: 2027-01-01
    expect: {status: pass, limit: 16.9, evidence: borrowed}
  - title: a slow ship with higher-tensile plating
    contract: 2027-01-01
    inputs: {V_ship: 7, k: 0.78}
    expect: {status: pass, limit: 12.0383}
  - title: faster astern
    contract: 2027-01-01
    inputs: {V_astern: 13}
    expect: {status: fail, limit: 18.1}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}
