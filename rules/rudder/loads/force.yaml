id: rudder.force
title: {en: Rudder force, ja: 舵力}
clause: {C-former: "3.2", C: "13.2.2.1", CS: "3.2"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  A: area in m2
  h: mean_height in m
  V_ship: ship.speed in kn
  V_astern: ship.astern_speed in kn
let:
  V_ahead: V_ship if V_ship >= 10 else (V_ship + 20)/3
  Lambda: Min(h**2/(A + fixed_area), 2)
  K_1: (Lambda + 2)/3
  K_3: {by: position, table: {outside_jet: 0.8, behind_nozzle: 1.15, behind_propeller: 1}}
  F_R: 132*K_1*K_2*K_3*A*V**2
cases:
  ahead:
    V: V_ahead
    K_2: {by: profile, table: {naca: 1.1, flat_side: 1.1, hollow: 1.35, high_lift: 1.7, fish_tail: 1.4, mixed: 1.21}}
  astern:
    V: Max(0.5*V_ahead, V_astern)
    K_2: {by: profile, table: {naca: 0.8, flat_side: 0.9, hollow: 0.9, high_lift: 1.3, fish_tail: 0.8, mixed: 0.9}}
value: {symbol: F_R, unit: N}
revisions:
  - effective: {}
    applies: true
example_inputs: {A: 36, h: 8, V_ship: 14.5, profile: naca, position: behind_propeller}
examples:
  - title: NACA blade in the jet
    contract: 2020-01-01
    expect: {value: 1383950, values: {rudder.force_ahead: 1383950, rudder.force_astern: 251627.2}}
