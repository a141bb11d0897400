id: rudder.least_force
title: {en: Least that the rudder force can be, ja: 舵力の下限値}
clause: {C-former: "3.2", C: "13.2.2.1", CS: "3.2", IACS UR S10: "2.1.1"}
printed_in: [s10-rev7]
symbols:
  h: mean_height in m
  K_2: rudder.profile_factor
  V_ship: ship.speed in kn
  V_astern: ship.astern_speed in kn
let:
  # The formula for the force, with the lowest figure for whatever is not stated.
  V_stated: V_ship if given(V_ship) else 0
  V_ahead: Max(V_stated, (V_stated + 20)/3)
  K_1_least: ((Min(h**2/(area + fixed_area), 2) if given(h) else 0) + 2)/3
  K_3_stated: {by: position, table: {outside_jet: 0.8, behind_nozzle: 1.15, behind_propeller: 1}}
  K_2_least: K_2 if is_given or given(profile) and in_table else K_lowest
  F: 132*K_1_least*K_2_least*(K_3_stated if given(position) else 0.8)*area*V**2*force_increase
cases:
  ahead: {V: V_ahead, K_lowest: 1, is_given: given(profile_factor_ahead)}
  astern: {V: "Max(0.5*V_ahead, V_astern)", K_lowest: 0.8, is_given: given(profile_factor_astern)}
value: {symbol: F, unit: N}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {in_table: 'profile not in ("high_lift", "fish_tail")'}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: High-lift and fish-tail blades take K_2 from the rule's own table.
    let: {in_table: true}
example_inputs: {area: 36, h: 8, V_ship: 14.5, profile: high_lift, position: behind_propeller}
examples:
  - title: a flap
    contract: 2016-07-01
    inputs: {position: behind_nozzle, force_increase: 1.2}
    expect: {values: {rudder.least_force_ahead: 2951587.1,
      rudder.least_force_astern: 564274.0}}
  - title: a flap before 2016
    contract: 2016-06-30
    inputs: {V_astern: 12}
    expect: {values: {rudder.least_force_ahead: 1258136.0,
      rudder.least_force_astern: 689356.8}}
  - title: a given factor
    contract: 2016-06-30
    inputs: {profile_factor_ahead: 1.5, fixed_area: 6, position: outside_jet}
    expect: {values: {rudder.least_force_ahead: 1408266.5,
      rudder.least_force_astern: 187768.9}}
  - title: a tall blade on a slow ship
    contract: 2016-06-30
    inputs: {profile: naca, h: 10, V_ship: 7}
    expect: {values: {rudder.least_force_ahead: 564537.6,
      rudder.least_force_astern: 102643.2}}
  - title: only the area
    contract: 2020-01-01
    inputs: {profile: ~, h: ~, V_ship: ~, position: ~}
    expect: {values: {rudder.least_force_ahead: 112640.0,
      rudder.least_force_astern: 22528.0}}
