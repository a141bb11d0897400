id: rudder.force
title: {en: Rudder force, ja: 舵力}
clause: {C-former: "3.2", C: "13.2.2.1", CS: "3.2", IACS UR S10: "2.1.1"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  A_nozzle: rudder.nozzle_area in m2
  h: mean_height in m
  K_2: rudder.profile_factor
  V_ship: ship.speed in kn
  V_astern: ship.astern_speed in kn
let:
  A: A_nozzle if blade_form == "nozzle" else area
  V_ahead: V_ship if V_ship >= 10 else (V_ship + 20)/3
  A_t: A + fixed_area
  Lambda: Min(h**2/A_t, 2)
  K_1: (Lambda + 2)/3
  K_3: {by: position, table: {outside_jet: 0.8, behind_nozzle: 1.15, behind_propeller: 1}}
  F_R: 132*K_1*K_2*K_3*A*V**2*force_increase
cases:
  ahead: {V: V_ahead}
  astern: {V: "Max(0.5*V_ahead, V_astern)"}
valid_for:
  - if: blade_form != "special" and max_angle <= 35
    otherwise: For a special form, or an angle over 35 degrees, it comes from tests or a detailed calculation.
value: {symbol: F_R, unit: N, given: {ahead: force_ahead, astern: force_astern}}
revisions:
  - {effective: {}, applies: true}
example_inputs: {area: 36, h: 8, V_ship: 14.5, profile: naca, position: behind_propeller}
examples:
  - title: NACA blade in the jet
    contract: 2020-01-01
    expect: {value: 1383950, values: {rudder.force_ahead: 1383950, rudder.force_astern: 251627.2}}
  - title: as printed in a tanker rudder sheet (scribd.com document 360227537)
    contract: 2020-01-01
    inputs: {area: 7.122125, h: 3, V_ship: 12, profile: hollow}
    expect: {value: 198822}
  - title: outside the jet
    contract: 2020-01-01
    inputs: {position: outside_jet}
    expect: {values: {rudder.force_ahead: 1107160, rudder.force_astern: 201301.8}}
  - title: behind a nozzle
    contract: 2020-01-01
    inputs: {position: behind_nozzle}
    expect: {values: {rudder.force_ahead: 1591542, rudder.force_astern: 289371.3}}
  - title: a slow ship
    contract: 2020-01-01
    inputs: {V_ship: 9.5}
    expect: {values: {rudder.force_ahead: 636481.5, rudder.force_astern: 115723.9}}
  - title: at 10 knots
    contract: 2020-01-01
    inputs: {V_ship: 10}
    expect: {values: {rudder.force_ahead: 658240, rudder.force_astern: 119680}}
  - title: just above
    contract: 2020-01-01
    inputs: {V_ship: 10.5}
    expect: {values: {rudder.force_ahead: 725709.6, rudder.force_astern: 131947.2}}
  - title: a designed astern speed
    contract: 2020-01-01
    inputs: {V_astern: 12}
    expect: {values: {rudder.force_ahead: 1383950, rudder.force_astern: 689356.8}}
  - title: the aspect ratio is held to 2
    contract: 2020-01-01
    inputs: {h: 10}
    expect: {values: {rudder.force_ahead: 1465358, rudder.force_astern: 266428.8}}
  - title: a horn counts in it
    contract: 2020-01-01
    inputs: {fixed_area: 6}
    expect: {values: {rudder.force_ahead: 1290911, rudder.force_astern: 234711.1}}
  - title: high thrust
    contract: 2020-01-01
    inputs: {force_increase: 1.2}
    expect: {values: {rudder.force_ahead: 1660740, rudder.force_astern: 301952.6}}
  - title: a steering nozzle
    contract: 2020-01-01
    inputs: {blade_form: nozzle, A_nozzle: 40}
    expect: {values: {rudder.force_ahead: 1465358, rudder.force_astern: 266428.8}}
  - {title: over 35 degrees, contract: 2020-01-01, inputs: {max_angle: 35.5}, expect: {value: none}}
  - {title: a special form, contract: 2020-01-01, inputs: {blade_form: special}, expect: {value: none}}
  - title: from tests
    contract: 2020-01-01
    inputs: {max_angle: 70, force_ahead: 900000, force_astern: 200000}
    expect: {values: {rudder.force_ahead: 900000, rudder.force_astern: 200000}}
  - title: Part CS
    contract: 2025-01-01
    book: CS
    expect: {values: {rudder.force_ahead: 1383950, rudder.force_astern: 251627.2}}
  - {title: not held for inland waterways, contract: 2027-01-01, book: inland, expect: {value: none}}
  - title: a stated force is reported only where it is above the formula's
    contract: 2020-01-01
    inputs: {force_ahead: 900000, force_astern: 300000}
    expect: {values: {rudder.force_ahead: 1383950, rudder.force_astern: 300000}}
  - title: a given force stands on inland waterways
    contract: 2027-01-01
    book: inland
    inputs: {force_ahead: 900000, force_astern: 200000}
    expect: {value: 900000}
  - title: with no position, it is no less than outside the jet
    contract: 2020-01-01
    inputs: {position: ~, force_ahead: 40000, force_astern: 10000}
    expect: {values: {rudder.force_ahead: 1107160, rudder.force_astern: 201301.8}}
  - title: from accepted tests
    contract: 2020-01-01
    inputs: {profile: high_lift, force_ahead: 900000, low_loads_accepted: true}
    expect: {values: {rudder.force_ahead: 900000}}
