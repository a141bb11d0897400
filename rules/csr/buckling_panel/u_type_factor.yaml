id: buckling_panel.u_type_factor
title: {en: Factor F of buckling case 2 with U-type stiffeners, ja: U 型防撓材の防撓パネルの係数 F}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.2.5}
printed_in: [2022-csr-30-2]
symbols:
  profile: stiffener.profile
  F_tran: buckling_panel.transverse_correction
  K_y: buckling_factor_y
  lambda_p2: slenderness_squared
  c_1: factor_c1
applies_to:
  - {if: profile == "u_type", otherwise: The panel has no U-type stiffeners.}
let:
  F: Max((1 - (K_y/(0.91*F_tran) - 1)/lambda_p2)*c_1, 0)
value: {symbol: F}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: u_type, F_tran: 1.4, K_y: 1.6, lambda_p2: 2.5, c_1: 0.75}
examples:
  - {title: U-type, contract: 2022-07-01, expect: {value: 0.6732339}}
  - {title: raised to 0, contract: 2022-06-30, inputs: {K_y: 6}, expect: {value: 0}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: none}}
