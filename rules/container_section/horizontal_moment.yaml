id: container_section.horizontal_moment
title: {en: Horizontal wave bending moment, ja: 水平曲げモーメント}
clause: {C-former: "C32.3.1-1(1)"}
reconstructed: true
symbols:
  C_1: container_hull.wave_coefficient
  L: ship.length in m
  d: ship.draught in m
  C_b: ship.block_coefficient
let:
  C_H: {interpolate: x/L, points: {0: 0, 0.4: 1, 0.7: 1, 1: 0}}
  M_H: 0.45*C_1*L**2*d*(C_b + 0.05)*C_H
valid_for:
  - {if: x/L <= 1, otherwise: The section lies forward of the length L., answer: [x, ship.length]}
value: {symbol: M_H, unit: kN*m}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {C_1: 9.75, L: 200, d: 11, C_b: 0.65}
examples:
  - {title: aft, contract: 2016-07-01, inputs: {x: 50}, expect: {value: 844593.8}}
  - {title: amidships, contract: 2016-07-01, inputs: {x: 100}, expect: {value: 1351350}}
  - {title: forward, contract: 2016-07-01, inputs: {x: 180}, expect: {value: 450450}}
  - {title: zero at the forward end, contract: 2016-07-01, inputs: {x: 200, d: 0.01}, expect: {value: 0}}
  - {title: beyond the bow, contract: 2016-07-01, inputs: {x: 200.1}, expect: {value: none}}
