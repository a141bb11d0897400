id: container_hull.torsional_moment
title: {en: Torsional moment, ja: 捩りモーメント}
clause: {C-former: "C32.3.1-1(1)"}
reconstructed: true
symbols:
  L_1: ship.rule_length_1 in m
  B: ship.breadth in m
  C_w: waterplane_coefficient
  D_S: strength_deck_depth in m
  e: container_hull.shear_centre_distance in m
let:
  K_2: sqrt(1 - ((300 - L_1)/300)**2) if L_1 < 300 else 1
  M_T: 7.0*K_2*C_w**2*B**3*(1.75 + 1.5*e/D_S)
value: {symbol: M_T, unit: kN*m}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {B: 32.2, C_w: 0.82, D_S: 19.3, e: 8.5}
examples:
  - {title: 200 m, contract: 2016-07-01, inputs: {L_1: 200}, expect: {value: 357146.3}}
  - {title: 298 m, contract: 2016-07-01, inputs: {L_1: 298}, expect: {value: 378802.5}}
  - {title: 300.99 m, contract: 2016-07-01, inputs: {L_1: 300.99}, expect: {value: 378810.9}}
