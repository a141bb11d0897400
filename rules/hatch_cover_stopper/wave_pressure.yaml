id: hatch_cover_stopper.wave_pressure
title: {en: Horizontal wave load on the cover's edge, ja: 倉口蓋縁部材の水平波浪荷重}
clause: {C-former: "20.2.4(2)"}
printed_in: [2016-rule-34-2]
symbols:
  L_1: ship.rule_length_1 in m
  C_b: ship.block_coefficient
  x: hatch_cover.x in m
  x_wall: hatch_coaming.x in m
  wall: hatch_coaming.wall
  y: hatch_coaming.height_above_waterline in m
  a_c: hatch_coaming.wave_load_factor
  C_1: hatch_coaming.wave_coefficient
  P_wall: hatch_coaming.wave_pressure in kN/m2
valid_for:
  - if: faces_alike
    otherwise: Transverse stoppers need a side wall, and longitudinal ones a front wall, which takes the greater load.
    answer: [edge_wave_pressure]
  - if: is_near
    otherwise: >-
      The linked wall is not taken as this cover's. A side must lie within 0.075 L_1 of the cover's mid-length, and a
      front up to 0.15 L_1 forward of it.
    answer: [edge_wave_pressure]
let:
  is_front: wall in ("unprotected_front", "protected_front")
  faces_alike: direction == "transverse" and wall == "side" or direction == "longitudinal" and is_front
  is_near: is_front and 0 < x_wall - x <= 0.15*L_1 or not is_front and Abs(x_wall - x) <= 0.075*L_1
  # The edge lies higher than the wall, and between the two places: its load is at most the greater of theirs.
  b: 1.0 + (1 if x/L_1 < 0.45 else 1.5)*((x/L_1 - 0.45)/(Min(Max(C_b, 0.6), 0.8) + 0.2))**2
  P_H: Max(P_wall, a_c*(b*C_1 - y))
  P_min: (25 + Min(L_1, 250)/10)/(2 if direction == "transverse" or front_protected else 1)
  P_edge:
    - if: given(wall) and faces_alike and is_near and edge_wave_pressure < 0.99*P_H
      then: Max(edge_wave_pressure, P_min, P_H - a_c*edge_above_wall)
    - else: Max(edge_wave_pressure, P_min)
value: {symbol: P_H, unit: kN/m2, given: edge_wave_pressure, as_given: P_edge}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_1: 200, C_b: 0.7, direction: transverse, wall: side, x: 160, x_wall: 145, y: 2, a_c: 15, C_1: 9.75,
  P_wall: 100}
examples:
  - {title: at the cover's own place, contract: 2016-07-01, expect: {value: 149.4271}}
  - {title: the wall takes more, contract: 2016-06-30, inputs: {P_wall: 170}, expect: {value: 170}}
  - {title: aft, contract: 2016-07-01, inputs: {x: 30, x_wall: 45}, expect: {value: 132.5}}
  - {title: just forward of 0.45 L_1, contract: 2016-07-01, inputs: {x: 91, x_wall: 91}, expect: {value: 116.2568}}
  - {title: a fine ship, contract: 2016-07-01, inputs: {C_b: 0.55}, expect: {value: 158.2397}}
  - {title: a full ship, contract: 2016-07-01, inputs: {C_b: 0.85}, expect: {value: 143.1234}}
  - {title: a side too far aft, contract: 2016-07-01, inputs: {x_wall: 144.9}, expect: {value: none}}
  - {title: a side too far forward, contract: 2016-07-01, inputs: {x_wall: 180}, expect: {value: none}}
  - title: transverse with a front
    contract: 2016-07-01
    inputs: {wall: protected_front, x_wall: 165}
    expect: {value: none}
  - {title: longitudinal with a side, contract: 2016-07-01, inputs: {direction: longitudinal}, expect: {value: none}}
  - title: longitudinal with an aft wall
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: aft}
    expect: {value: none}
  - title: a front just forward
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 160.5}
    expect: {value: 149.4271}
  - title: a front at the greatest distance
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: unprotected_front, x_wall: 190}
    expect: {value: 149.4271}
  - title: a front beyond it
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 190.1}
    expect: {value: none}
  - title: a front at the cover's middle
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 160}
    expect: {value: none}
  - {title: the edge's own load, contract: 2016-07-01, inputs: {edge_wave_pressure: 30, wall: aft}, expect: {value: 30}}
  - {title: the least load, contract: 2016-07-01, inputs: {edge_wave_pressure: 1, wall: ~}, expect: {value: 22.5}}
  - title: the least load above 250 m
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 1, L_1: 280, wall: ~}
    expect: {value: 25}
  - title: the least load on a protected front
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 1, direction: longitudinal, front_protected: true}
    expect: {value: 22.5}
  - title: the least load on an unprotected front
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 1, direction: longitudinal, front_protected: false}
    expect: {value: 45}
  - title: the wall's load at the height of the edge
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 1, edge_above_wall: 2}
    expect: {value: 119.4271}
  - title: the edge's own load is above that
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 125, edge_above_wall: 2}
    expect: {value: 125}
  - title: the least load high above the wall
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 1, edge_above_wall: 9}
    expect: {value: 22.5}
  - title: the wall's load rounded down
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 198, P_wall: 200, edge_above_wall: 0}
    expect: {value: 198}
  - title: more than rounding
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 197.9, P_wall: 200, edge_above_wall: 0}
    expect: {value: 200}
  - title: the wall of another hatch sets no floor
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 30, x_wall: 100, edge_above_wall: 0}
    expect: {value: 30}
