id: rudder.simplified_method
title: {en: Moments and bearing forces by the simplified method, ja: 簡略法によるモーメント及び力}
clause: {C-former: "C3.4.1-3(3)", C: "C13.2.4.1-3(3)", CS: "CS3.4.1-3(3)"}
printed_in: [2016-guidance-34-3, s10-rev7]
symbols:
  F_R: rudder.force in N
  h_c: centroid_distance in m
  l_20: upper_height in m
  M_b_spade: rudder.spade_neck_moment in N*m
  M_s_spade: rudder.spade_coupling_moment in N*m
  M_R_spade: rudder.spade_blade_moment in N*m
  Q_1_spade: rudder.spade_blade_shear in N
  B_2_spade: rudder.spade_bearing_force_2 in N
  B_3_spade: rudder.spade_bearing_force_3 in N
let:
  F_R2: F_R*(area - upper_area)/area
  l_10: mean_height if type == "B" and not given(lower_height) else lower_height
  l_30: upper_height if type == "A" else neck_distance
  l_40: bearing_span - l_30 if type == "A" else bearing_span
  B_1:
    by: type
    table:
      A: F_R*h_c/l_10
      B: F_R*h_c/(l_10 + l_30)
      C: manual("A spade rudder has no pintle.", "type")
      D: F_R*h_c/(l_20 + l_30)
      E: F_R*h_c/l_20
  B_2: {by: type, table: {"A, B": F_R - 0.8*B_1 + B_3, C: B_2_spade, "D, E": "Max(Abs(F_R - B_1), F_R/4)"}}
  B_3: {by: type, table: {A: B_3A, B: B_3B, C: B_3_spade, "D, E": M_b/l_40}}
  B_3A: F_R*l_10**2/(8*l_40*(l_10 + l_30 + l_40))
  B_3B: F_R*(l_10 + l_30)**2/(8*l_40*(l_10 + l_30 + l_40))
  M_b:
    by: type
    table:
      A: B_3A*(l_30 + l_40)*(l_10 + l_30)**2/l_10**2
      B: B_3B*l_40
      C: M_b_spade
      D: F_R*l_10**2/(10*(l_20 + l_30))
      E: F_R*l_10**2/(10*l_20)
  # The Guidance has no M_s for type E, and no Q_1 for A and B. These follow from statics.
  M_R:
    by: type
    table:
      A: B_1**2*(l_10 + l_30)/(2*F_R)
      B: B_1**2*l_10/(2*F_R)
      C: M_R_spade
      "D, E": F_R2*l_10/2
  M_s:
    by: type
    table:
      A: B_3*l_40
      B: 3*M_R*l_30/(l_10 + l_30)
      C: M_s_spade
      D: 2*M_R*l_10*l_30/(l_20 + l_30)**2
      E: M_b
  Q_1: {by: type, table: {"A, B": "Max(B_1, F_R - 0.8*B_1)", C: Q_1_spade, "D, E": F_R2}}
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: load_method == "simplified", otherwise: The direct calculation is chosen.}
values:
  rudder.simplified_neck_moment: {symbol: M_b, unit: N*m}
  rudder.simplified_coupling_moment: {symbol: M_s, unit: N*m}
  rudder.simplified_blade_moment: {symbol: M_R, unit: N*m}
  rudder.simplified_blade_shear: {symbol: Q_1, unit: N}
  rudder.simplified_bearing_force_1: {symbol: B_1, unit: N}
  rudder.simplified_bearing_force_2: {symbol: B_2, unit: N}
  rudder.simplified_bearing_force_3: {symbol: B_3, unit: N}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Type D on a horn with two supports gets a method of its own.
    symbols: {supports: rudder_horn.supports}
    valid_for:
      - if: not (type == "D" and given(supports) and supports == "2")
        otherwise: "A horn with two supports needs the direct calculation (load_method: direct)."
        answer: [load_method]
example_inputs: {F_R: 1200000, area: 36, upper_area: 14, mean_height: 8, lower_height: 4.6, upper_height: 3.4,
  neck_distance: 0.7, bearing_span: 5.3, centroid_distance: 4.4}
examples:
  - title: type A
    contract: 2020-01-01
    inputs: {type: A, centroid_distance: 1.5}
    expect: {values: {rudder.simplified_neck_moment: 2704944, rudder.simplified_coupling_moment: 320606.1,
      rudder.simplified_blade_moment: 510397, rudder.simplified_blade_shear: 886956.5,
      rudder.simplified_bearing_force_1: 391304.3, rudder.simplified_bearing_force_2: 1055697,
      rudder.simplified_bearing_force_3: 168740}}
  - title: type B by its mean height
    contract: 2016-06-30
    inputs: {type: B, lower_height: ~, centroid_distance: 5.2}
    expect: {values: {rudder.simplified_neck_moment: 810964.3, rudder.simplified_coupling_moment: 413913.4,
      rudder.simplified_blade_moment: 1714784, rudder.simplified_blade_shear: 717241.4,
      rudder.simplified_bearing_force_1: 717241.4, rudder.simplified_bearing_force_2: 779219,
      rudder.simplified_bearing_force_3: 153012.1}}
  - title: type B with a height of its own
    contract: 2025-01-01
    book: CS
    inputs: {type: B, lower_height: 8.4}
    expect: {values: {rudder.simplified_neck_moment: 862604.2, rudder.simplified_coupling_moment: 271913.6,
      rudder.simplified_blade_moment: 1178292, rudder.simplified_blade_shear: 735824.2,
      rudder.simplified_bearing_force_1: 580219.8, rudder.simplified_bearing_force_2: 898579.7,
      rudder.simplified_bearing_force_3: 162755.5}}
  - title: type C
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: false}
    expect: {values: {rudder.simplified_neck_moment: 5280000, rudder.simplified_coupling_moment: 4440000,
      rudder.simplified_blade_moment: 4440000, rudder.simplified_blade_shear: 1200000,
      rudder.simplified_bearing_force_1: none, rudder.simplified_bearing_force_2: 2196226,
      rudder.simplified_bearing_force_3: 996226.4}}
  - title: "type D, with the least B_2"
    contract: 2020-01-01
    inputs: {type: D}
    expect: {values: {rudder.simplified_neck_moment: 619317.1, rudder.simplified_coupling_moment: 646170.9,
      rudder.simplified_blade_moment: 1686667, rudder.simplified_blade_shear: 733333.3,
      rudder.simplified_bearing_force_1: 1287805, rudder.simplified_bearing_force_2: 300000,
      rudder.simplified_bearing_force_3: 116852.3}}
  - title: "type E, with B_2 reversed"
    contract: 2020-01-01
    inputs: {type: E, centroid_distance: 4.7}
    expect: {values: {rudder.simplified_neck_moment: 746823.5, rudder.simplified_coupling_moment: 746823.5,
      rudder.simplified_blade_moment: 1686667, rudder.simplified_blade_shear: 733333.3,
      rudder.simplified_bearing_force_1: 1658824, rudder.simplified_bearing_force_2: 458823.5,
      rudder.simplified_bearing_force_3: 140910.1}}
  - title: "type D, with B_2 above the least"
    contract: 2020-01-01
    inputs: {type: D, centroid_distance: 2.5, supports: 1}
    expect: {values: {rudder.simplified_neck_moment: 619317.1, rudder.simplified_coupling_moment: 646170.9,
      rudder.simplified_blade_moment: 1686667, rudder.simplified_blade_shear: 733333.3,
      rudder.simplified_bearing_force_1: 731707.3, rudder.simplified_bearing_force_2: 468292.7,
      rudder.simplified_bearing_force_3: 116852.3}}
  - title: a trunk has no formulas of its own before 2016
    contract: 2016-06-30
    inputs: {type: C, supported_by_trunk: true}
    expect: {values: {rudder.simplified_neck_moment: 5280000, rudder.simplified_blade_moment: none}}
  - title: from 2016 it does
    contract: 2016-07-01
    inputs: {type: C, supported_by_trunk: true}
    expect: {values: {rudder.simplified_neck_moment: none}}
  - title: type D on two supports
    contract: 2016-07-01
    inputs: {type: D, supports: 2}
    expect: {values: {rudder.simplified_neck_moment: none}}
  - title: the direct calculation is chosen
    contract: 2020-01-01
    inputs: {type: C, load_method: direct}
    expect: {values: {rudder.simplified_neck_moment: none}}
