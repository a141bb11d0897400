id: rudder.whole_torque_key
title: {en: Areas of a key that carries the whole torque, ja: すべての舵トルクを伝達するキーの面積}
clause: {C-former: "C3.7.2-2"}
printed_in: [2016-guidance-34-3]
symbols:
  T_R: rudder.torque in N*m
  d_k: key_cone_diameter in mm
  K_K: rudder.coupling_material_factor_key
  K_S: rudder.stock_material_factor
  K_G: rudder.coupling_material_factor_gudgeon
let:
  K_max: Max(K_K, K_S, K_G)
  A_K: 30*T_R*K_K/d_k
  A_C: 10*T_R*K_max/d_k
values:
  rudder.whole_torque_key_shear_area: {symbol: A_K, unit: mm2}
  rudder.whole_torque_key_contact_area: {symbol: A_C, unit: mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.8.3-2"}
example_inputs: {T_R: 210000, d_k: 280, K_K: 0.8, K_S: 0.85, K_G: 0.95}
examples:
  - title: the gudgeon is the softest
    contract: 2016-06-30
    expect: {values: {rudder.whole_torque_key_shear_area: 18000, rudder.whole_torque_key_contact_area: 7125}}
  - title: the key is
    contract: 2016-07-01
    inputs: {K_K: 1}
    expect: {values: {rudder.whole_torque_key_shear_area: 22500, rudder.whole_torque_key_contact_area: 7500}}
