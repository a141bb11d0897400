id: rudder.torque
title: {en: Rudder torque, ja: 舵トルク}
clause: {C-former: "3.3", C: "13.2.3", CS: "3.3"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  F_R: rudder.force in N
  A: area in m2
  A_f: area_forward in m2
  b: mean_breadth in m
  A_1: upper_area in m2
  A_1f: upper_area_forward in m2
  b_1: upper_breadth in m
  b_2: lower_breadth in m
let:
  A_2: A - A_1
  alpha_1: alpha if behind_fixed_structure == "no_part" else alpha_behind
  alpha_2: alpha_behind if behind_fixed_structure == "whole_blade" else alpha
  r:
    by: type
    table:
      "B, C": b*(alpha - A_f/A)
      "A, D, E": (A_1*b_1*(alpha_1 - A_1f/A_1) + A_2*b_2*(alpha_2 - (A_f - A_1f)/A_2))/A
  r_min: {by: type, table: {"B, C": 0.1*b, "A, D, E": 0.1*(A_1*b_1 + A_2*b_2)/A}}
cases:
  ahead: {alpha: 0.33, alpha_behind: 0.25, T_R: "F_R*Max(r, r_min)"}
  astern: {alpha: 0.66, alpha_behind: 0.55, T_R: F_R*Abs(r)}
value: {symbol: T_R, unit: N*m}
revisions:
  - effective: {}
    applies: true
