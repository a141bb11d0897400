id: rudder.stock_lower_diameter
title: {en: Lower stock diameter, ja: 下部舵頭材}
clause: {C-former: "3.5.2", C: "13.2.5.2", CS: "3.5.2"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  T_R: rudder.torque in N*m
  M_b: rudder.neck_moment in N*m
  M_s: rudder.coupling_moment in N*m
  increase: rudder.hard_over_factor
let:
  M: {by: type, table: {A: M_s, "B, D": "Max(M_b, M_s)", "C, E": M_b}}
  d_l: d_u*(1 + 4/3*(M/T_R)**2)**(1/6)
cases: {ahead: {}, astern: {}}
value: {symbol: d_l, unit: mm}
check: {actual: stock_lower_diameter, at_least: increase*d_l, unit: mm}
revisions:
  - effective: {}
    applies: true
