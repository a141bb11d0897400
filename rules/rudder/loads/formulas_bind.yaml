id: rudder.formulas_bind
title: {en: Whether given loads are held against the formulas, ja: 入力された荷重を算式の値と照合するか}
clause: {C-former: "3.2", C: "13.2.2.1", CS: "3.2", IACS UR S10: "2.1.1"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  V: ship.speed in kn
let:
  described: given(profile) and given(position) and given(area) and given(mean_height) and given(V)
  # Tests may replace the formulas for the other rudders (Guidance C3.1.1), and in an alternative design.
  ordinary: profile not in ("high_lift", "fish_tail") and blade_form == "ordinary" and max_angle <= 35
  binds: 1 if described and ordinary and not alternative_design else 0
  # Where the formula cannot be worked out, a given load is still held against the least that it can give.
  is_flap: given(profile) and profile in ("high_lift", "fish_tail")
  is_exempt: blade_form != "ordinary" or max_angle > 35 or alternative_design or is_flap and low_loads_accepted
  least_binds: 1 if given(area) and not is_exempt else 0
value: {symbol: binds}
values:
  rudder.floor_binds: {symbol: least_binds}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: naca, position: behind_propeller, area: 36, mean_height: 8, V: 14.5}
examples:
  - {title: an ordinary rudder, contract: 2020-01-01, expect: {value: 1}}
  - {title: no speed, contract: 2020-01-01, inputs: {V: ~}, expect: {value: 0}}
  - {title: a flap, contract: 2020-01-01, inputs: {profile: high_lift}, expect: {value: 0}}
  - {title: a nozzle, contract: 2020-01-01, inputs: {blade_form: nozzle}, expect: {value: 0}}
  - {title: over 35 degrees, contract: 2020-01-01, inputs: {max_angle: 35.1}, expect: {value: 0}}
  - {title: an alternative design, contract: 2020-01-01, inputs: {alternative_design: true}, expect: {value: 0}}
  - title: the least force needs the area alone
    contract: 2020-01-01
    inputs: {V: ~, profile: ~, low_loads_accepted: true}
    expect: {values: {rudder.floor_binds: 1}}
  - title: no area
    contract: 2020-01-01
    inputs: {area: ~}
    expect: {values: {rudder.floor_binds: 0}}
  - title: a flap has a least force
    contract: 2020-01-01
    inputs: {profile: high_lift}
    expect: {values: {rudder.floor_binds: 1}}
  - title: but not with accepted tests
    contract: 2020-01-01
    inputs: {profile: high_lift, low_loads_accepted: true}
    expect: {values: {rudder.floor_binds: 0}}
  - title: nor has a rudder that turns over 35 degrees
    contract: 2020-01-01
    inputs: {max_angle: 35.1}
    expect: {values: {rudder.floor_binds: 0}}
