id: hatch_cover_stopper.wave_pressure
title: {en: Horizontal wave load on the cover's edge, ja: 倉口蓋縁部材の水平波浪荷重}
clause: {C-former: "20.2.4(2)"}
printed_in: [2016-rule-34-2]
symbols:
  L_1: ship.rule_length_1 in m
  C_b: ship.block_coefficient
  x: hatch_cover_stopper.edge_position in m
  y: hatch_cover_stopper.edge_height in m
  wall: hatch_coaming.wall
  a_c: hatch_coaming.wave_load_factor
  C_1: hatch_coaming.wave_coefficient
former_symbols: {P_wall: hatch_coaming.wave_pressure in kN/m2, x_wall: hatch_coaming.x in m}
let:
  b: 1.0 + (1 if x/L_1 < 0.45 else 1.5)*((x/L_1 - 0.45)/(Min(Max(C_b, 0.6), 0.8) + 0.2))**2
  is_protected: >-
    given(wall) and wall == "protected_front" or front_protected and not (given(wall) and wall == "unprotected_front")
  P_min: (25 + Min(L_1, 250)/10)/(2 if direction == "transverse" or is_protected else 1)
  P_H: Max(a_c*(b*C_1 - y), P_min)
value: {symbol: P_H, unit: kN/m2, given: edge_wave_pressure}
values:
  hatch_cover_stopper.least_wave_pressure: {symbol: P_min, unit: kN/m2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_1: 200, C_b: 0.7, direction: transverse, wall: side, x: 160, y: 2, a_c: 15, C_1: 9.75}
examples:
  - {title: forward, contract: 2016-07-01, expect: {value: 149.4271}}
  - {title: aft, contract: 2016-06-30, inputs: {x: 30}, expect: {value: 132.5}}
  - {title: just forward of 0.45 L_1, contract: 2016-07-01, inputs: {x: 91}, expect: {value: 116.2568}}
  - {title: a fine ship, contract: 2016-07-01, inputs: {C_b: 0.55}, expect: {value: 158.2397}}
  - {title: a full ship, contract: 2016-07-01, inputs: {C_b: 0.85}, expect: {value: 143.1234}}
  - {title: the least load, contract: 2016-07-01, inputs: {y: 12}, expect: {value: 22.5}}
  - {title: the least load above 250 m, contract: 2016-07-01, inputs: {y: 12, L_1: 280}, expect: {value: 25}}
  - title: the least load over a protected front
    contract: 2016-07-01
    inputs: {y: 12, direction: longitudinal, wall: protected_front}
    expect: {value: 22.5}
  - title: the least load over an unprotected front
    contract: 2016-07-01
    inputs: {y: 12, direction: longitudinal, wall: unprotected_front}
    expect: {value: 45}
  - title: a protected edge and no wall
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: ~, front_protected: true}
    expect: {values: {hatch_cover_stopper.least_wave_pressure: 22.5}}
  - title: a protected edge and a side wall
    contract: 2016-07-01
    inputs: {direction: longitudinal, front_protected: true}
    expect: {values: {hatch_cover_stopper.least_wave_pressure: 22.5}}
  - title: an unprotected edge and no wall
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: ~, front_protected: false}
    expect: {values: {hatch_cover_stopper.least_wave_pressure: 45}}
  - {title: a stated load and no wall, contract: 2016-07-01, inputs: {edge_wave_pressure: 30, y: ~}, expect: {value: 30}}
  - {title: a stated load that is low, contract: 2016-07-01, inputs: {edge_wave_pressure: 30}, expect: {value: 149.4271}}
