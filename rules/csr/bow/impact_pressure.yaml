id: bow.impact_pressure
title: {en: Bow impact pressure, ja: 船首衝撃圧}
clause: {CSR: Pt 1 Ch 4 Sec 5 3.3.1}
printed_in: [2022-csr-30-2]
symbols:
  L_CSR: ship.length in m
  V: ship.speed in kn
  T_SC: ship.scantling_draught in m
  T_BAL: ship.ballast_draught in m
  alpha_wl: waterline_angle in deg
  gamma_wl: bow.local_impact_angle in deg
valid_for:
  - if: not given(T_BAL) or z >= T_BAL
    otherwise: The clause gives no pressure below the ballast waterline.
    answer: [z, ship.ballast_draught, verified]
  - if: z <= T_SC or z <= deck_height
    otherwise: The clause gives no pressure above the highest deck at side.
    answer: [z, deck_height, verified]
let:
  f_FB:
    - {if: x/L_CSR <= 0.9, then: 0.55}
    - {if: x/L_CSR <= 0.9875, then: 4*(x/L_CSR - 0.9) + 0.55}
    - {if: x/L_CSR <= 1, then: 8*(x/L_CSR - 0.9875) + 0.9}
    - {else: 1}
  V_ref: Max(0.75*V, 10)
  V_im: 0.514*V_ref*sin(Max(alpha_wl, 35)*pi/180) + sqrt(L_CSR)
  h_fb: deck_height - T_SC
  h_0: z - T_SC
  c_FB:
    - {if: z <= T_SC, then: 1}
    - {else: sqrt(1 + cos(pi/2*(h_fb - 2*h_0)/h_fb)**2)}
  P_FB: 1.025*f_FB*c_FB*V_im**2*sin(Max(gamma_wl, 50)*pi/180)
value: {symbol: P_FB, unit: kN/m2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_CSR: 200, V: 14.5, T_SC: 12.8, x: 191, z: 15, deck_height: 21, alpha_wl: 42, impact_angle: 62}
examples:
  - {title: in the flare, contract: 2022-07-01, expect: {value: 278.0952}}
  - {title: aft of 0.9 L, contract: 2022-06-30, inputs: {x: 179}, expect: {value: 198.6394}}
  - {title: just forward of 0.9 L, contract: 2022-07-01, inputs: {x: 181}, expect: {value: 205.8627}}
  - {title: just forward of 0.9875 L, contract: 2022-07-01, inputs: {x: 197.51}, expect: {value: 325.1908}}
  - {title: forward of L, contract: 2022-07-01, inputs: {x: 201}, expect: {value: 361.1626}}
  - title: speed and angles raised to their floors
    contract: 2022-07-01
    inputs: {V: 12, alpha_wl: 25, impact_angle: 40}
    expect: {value: 220.3742}
  - title: at the scantling draught, with no deck height
    contract: 2022-07-01
    inputs: {z: 12.8, deck_height: ~}
    expect: {value: 222.8443}
  - {title: at the ballast draught, contract: 2022-07-01, inputs: {z: 7, T_BAL: 7}, expect: {value: 222.8443}}
  - {title: between the draughts, contract: 2022-07-01, inputs: {z: 9, T_BAL: 7}, expect: {value: 222.8443}}
  - {title: below the ballast draught, contract: 2022-07-01, inputs: {z: 6.9, T_BAL: 7}, expect: {value: none}}
  - {title: at the deck, contract: 2022-07-01, inputs: {z: 21}, expect: {value: 222.8443}}
  - {title: above the deck, contract: 2022-07-01, inputs: {z: 21.1}, expect: {value: none}}
