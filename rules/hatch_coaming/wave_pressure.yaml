id: hatch_coaming.wave_pressure
title: {en: Horizontal wave load, ja: 水平波浪荷重}
clause: {C-former: "20.2.4(2)"}
printed_in: [2016-rule-34-2]
symbols:
  L_1: ship.rule_length_1 in m
  C_b: ship.block_coefficient
  x: x in m
  y: height_above_waterline in m
let:
  L_c: Min(L_1, 300)
  is_aft_wall_forward: wall == "aft" and x/L_1 > 0.5
  a:
    - {if: wall == "unprotected_front", then: (10 if raised else 20) + L_c/12}
    - {if: wall != "aft", then: 5 + L_c/15}
    - {if: is_aft_wall_forward, then: 5 + L_c/100 - 4*x/L_1}
    - {else: 7 + L_c/100 - 8*x/L_1}
  C_1:
    - {if: L_1 <= 350, then: 10.75 - ((300 - L_c)/100)**1.5}
    - {else: 10.75 - ((L_1 - 350)/150)**1.5}
  C_b1: 0.8 if is_aft_wall_forward else Min(Max(C_b, 0.6), 0.8)
  b: 1.0 + (1 if x/L_1 < 0.45 else 1.5)*((x/L_1 - 0.45)/(C_b1 + 0.2))**2
  c: 0.3 + 0.7*Max(breadth/deck_breadth, 0.25)
  P_min: 25 + Min(L_1, 250)/10 if wall == "unprotected_front" else 12.5 + Min(L_1, 250)/20
  P_H: Max(a*c*(b*C_1 - y), P_min)
  a_c: a*c
value: {symbol: P_H, unit: kN/m2}
values:
  hatch_coaming.wave_load_factor: {symbol: a_c}
  hatch_coaming.wave_coefficient: {symbol: C_1}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_1: 200, C_b: 0.7, wall: side, x: 160, y: 2, breadth: 24, deck_breadth: 32}
examples:
  - {title: side, contract: 2016-07-01, expect: {value: 150.6723}}
  - {title: unprotected front, contract: 2016-06-30, inputs: {wall: unprotected_front}, expect: {value: 301.3446}}
  - title: raised front
    contract: 2016-07-01
    inputs: {wall: unprotected_front, raised: true}
    expect: {value: 219.1597}
  - {title: protected front, contract: 2016-07-01, inputs: {wall: protected_front, x: 91}, expect: {value: 117.2256}}
  - {title: aft wall aft, contract: 2016-07-01, inputs: {wall: aft, x: 30}, expect: {value: 56.8425}}
  - {title: aft wall amidships, contract: 2016-07-01, inputs: {wall: aft, x: 100, y: 1}, expect: {value: 36.27995}}
  - {title: aft wall forward, contract: 2016-07-01, inputs: {wall: aft, x: 102, y: 1}, expect: {value: 36.02044}}
  - {title: fine and narrow, contract: 2016-07-01, inputs: {C_b: 0.55, breadth: 6}, expect: {value: 91.86696}}
  - {title: full, contract: 2016-07-01, inputs: {C_b: 0.85}, expect: {value: 144.3161}}
  - {title: 130 m, contract: 2016-07-01, inputs: {L_1: 130, x: 100}, expect: {value: 91.82247}}
  - {title: 320 m, contract: 2016-07-01, inputs: {L_1: 320}, expect: {value: 181.4952}}
  - {title: 351 m, contract: 2016-07-01, inputs: {L_1: 351}, expect: {value: 180.4715}}
  - {title: 400 m, contract: 2016-07-01, inputs: {L_1: 400}, expect: {value: 177.1715}}
  - {title: least load, contract: 2016-07-01, inputs: {y: 12}, expect: {value: 22.5}}
  - {title: least load above 250 m, contract: 2016-07-01, inputs: {y: 12, L_1: 280}, expect: {value: 25}}
  - title: least load on the front
    contract: 2016-07-01
    inputs: {y: 12, wall: unprotected_front}
    expect: {value: 45}
  - title: least load on the front above 250 m
    contract: 2016-07-01
    inputs: {y: 12, L_1: 280, wall: unprotected_front}
    expect: {value: 50}
  - title: the factors
    contract: 2016-07-01
    expect: {values: {hatch_coaming.wave_load_factor: 15.125, hatch_coaming.wave_coefficient: 9.75}}
