id: rudder.stock_upper_diameter
title: {en: Upper stock diameter, ja: 上部舵頭材}
clause: {C-former: "3.5.1", C: "13.2.5.1"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  T_R: rudder.torque in N*m
  K_S: rudder.stock_material_factor
  increase: rudder.hard_over_factor
let:
  d_u: 4.2*(T_R*K_S)**(1/3)
cases: {ahead: {}, astern: {}}
value: {symbol: d_u, unit: mm}
check: {actual: stock_upper_diameter, at_least: increase*d_u, unit: mm}
revisions:
  - effective: {}
    applies: true
