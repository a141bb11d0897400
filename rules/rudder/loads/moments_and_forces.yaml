id: rudder.moments_and_forces
title: {en: Moments and bearing forces, ja: 舵強度計算}
clause: {C-former: "C3.4.1", C: "C13.2.4.1", CS: "CS3.4.1"}
printed_in: [2016-guidance-34-3, s10-rev7]
symbols:
  F_R: rudder.force in N
  h_c: centroid_distance in m
let:
  F_R2: F_R*(area - upper_area)/area
  l_10: mean_height if type in ("B", "C") and not given(lower_height) else lower_height
  l_20: upper_height
  l_30: upper_height if type == "A" else neck_distance
  l_40: bearing_span - l_30 if type == "A" else bearing_span
  M_R: {by: type, table: {A: B_1**2*(l_10 + l_30)/(2*F_R), B: B_1**2*l_10/(2*F_R), C: F_R*(h_c - l_30), "D, E": F_R2*l_10/2}}
  M_b: {by: type, table: {A: B_3AB*(l_30 + l_40)*(l_10 + l_30)**2/l_10**2, B: B_3AB*l_40, C: F_R*h_c, D: F_R*l_10**2/(10*(l_20 + l_30)), E: F_R*l_10**2/(10*l_20)}}
  M_s: {by: type, table: {A: B_3*l_40, B: 3*M_R*l_30/(l_10 + l_30), C: M_R, D: 2*M_R*l_10*l_30/(l_20 + l_30)**2, E: M_b}}
  Q_1: {by: type, table: {"A, B": "Max(B_1, F_R - 0.8*B_1)", C: F_R, "D, E": F_R2}}
  B_1: {by: type, table: {A: F_R*h_c/l_10, B: F_R*h_c/(l_10 + l_30), C: manual("A spade rudder has no pintle."), D: F_R*h_c/(l_20 + l_30), E: F_R*h_c/l_20}}
  B_2: {by: type, table: {"A, B": F_R - 0.8*B_1 + B_3, C: F_R + B_3, "D, E": "Max(Abs(F_R - B_1), F_R/4)"}}
  B_3: B_3AB if type in ("A", "B") else M_b/l_40
  B_3AB: {by: type, table: {A: F_R*l_10**2/(8*l_40*(l_10 + l_30 + l_40)), B: F_R*(l_10 + l_30)**2/(8*l_40*(l_10 + l_30 + l_40))}}
valid_for:
  - {if: not supported_by_trunk, otherwise: A spade rudder with a trunk inside needs its own moments and forces.}
cases: {ahead: {}, astern: {}}
values:
  rudder.neck_moment: {symbol: M_b, unit: N*m, given: neck_moment}
  rudder.coupling_moment: {symbol: M_s, unit: N*m, given: coupling_moment}
  rudder.blade_moment: {symbol: M_R, unit: N*m, given: blade_moment}
  rudder.blade_shear: {symbol: Q_1, unit: N, given: blade_shear}
  rudder.bearing_force_1: {symbol: B_1, unit: N, given: bearing_force_1}
  rudder.bearing_force_2: {symbol: B_2, unit: N, given: bearing_force_2}
  rudder.bearing_force_3: {symbol: B_3, unit: N, given: bearing_force_3}
revisions:
  - effective: {}
    applies: true
