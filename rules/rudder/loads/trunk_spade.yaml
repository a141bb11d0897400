id: rudder.trunk_spade
title: {en: Moments and bearing forces of a spade rudder with a trunk inside, ja: ラダートランクを備える C 型舵のモーメント及び力}
clause: {C-former: "C3.4.1-3", C: "C13.2.4.1-3", CS: "CS3.4.1-3", IACS UR S10: "Annex S10.3"}
symbols:
  F_R: rudder.force in N
  l_10: lower_height in m
  l_20: upper_height in m
  # l_20 + l_40
  span: bearing_span in m
let:
  # The direct calculation spreads the force evenly over the height. The stock is statically determinate either way.
  F_R1: F_R*l_20/(l_10 + l_20) if load_method == "direct" else F_R*upper_area/area
  CG_1Z: l_10 + l_20/2 if load_method == "direct" else upper_centroid_height
  CG_2Z: l_10/2 if load_method == "direct" else lower_centroid_height
  F_R2: F_R - F_R1
  M_FR1: F_R1*(CG_1Z - l_10)
  M_FR2: F_R2*(l_10 - CG_2Z)
  M_whole: Abs(M_FR2 - M_FR1)
  M_R: Max(M_FR1, M_FR2)
  Q_1: Max(F_R1, F_R2)
  M_s_whole: Abs(M_FR2 - M_FR1 - F_R*neck_distance)
  M_s_lower: M_FR2 - F_R2*neck_distance
  M_s: Max(M_s_whole, M_s_lower)
  B_2_whole: Abs(F_R + (M_FR2 - M_FR1)/span)
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: supported_by_trunk, otherwise: No trunk supports the stock inside the blade.}
values:
  rudder.trunk_spade_neck_moment: {symbol: M_b, unit: N*m}
  rudder.trunk_spade_coupling_moment: {symbol: M_s, unit: N*m}
  rudder.trunk_spade_blade_moment: {symbol: M_R, unit: N*m}
  rudder.trunk_spade_blade_shear: {symbol: Q_1, unit: N}
  rudder.trunk_spade_bearing_force_2: {symbol: B_2, unit: N}
  rudder.trunk_spade_bearing_force_3: {symbol: B_3, unit: N}
  rudder.trunk_spade_whole_moment: {symbol: M_whole, unit: N*m}
  rudder.trunk_spade_whole_coupling_moment: {symbol: M_s_whole, unit: N*m}
  rudder.trunk_spade_lower_moment: {symbol: M_FR2, unit: N*m}
  rudder.trunk_spade_lower_coupling_moment: {symbol: M_s_lower, unit: N*m}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A spade rudder with a trunk inside gets formulas of its own.
    let:
      M_b: M_FR2
      # The lost sign is in the simplified formula. A direct calculation goes by equilibrium.
      is_sum: load_method == "simplified" and trunk_sign_reading == "plus"
      B_2: F_R + B_3 if is_sum else B_2_whole
      B_3: (M_FR2 + M_FR1 if is_sum else M_whole)/span
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: Pressure on the whole blade, and on the part below the neck bearing alone, are two load cases.
    let:
      M_b: Max(M_whole, M_FR2)
      B_2: Max(B_2_whole, F_R2 + M_FR2/span)
      B_3: M_b/span
example_inputs: {type: C, supported_by_trunk: true, F_R: 1200000, area: 36, upper_area: 14, lower_height: 5,
  upper_height: 3, upper_centroid_height: 6.6, lower_centroid_height: 2.7, neck_distance: 0.7, bearing_span: 5.3}
examples:
  - {title: before 2016, contract: 2016-06-30, expect: {values: {rudder.trunk_spade_neck_moment: none}}}
  - title: one load case from 2016
    contract: 2016-07-01
    inputs: {trunk_sign_reading: minus}
    expect: {values: {rudder.trunk_spade_neck_moment: 1686667, rudder.trunk_spade_coupling_moment: 1173333,
      rudder.trunk_spade_blade_moment: 1686667, rudder.trunk_spade_blade_shear: 733333.3,
      rudder.trunk_spade_bearing_force_2: 1377358, rudder.trunk_spade_bearing_force_3: 177358.5,
      rudder.trunk_spade_whole_moment: 940000, rudder.trunk_spade_lower_moment: 1686667}}
  - title: two from Rev.7
    contract: 2024-07-01
    expect: {values: {rudder.trunk_spade_neck_moment: 1686667, rudder.trunk_spade_coupling_moment: 1173333,
      rudder.trunk_spade_blade_moment: 1686667, rudder.trunk_spade_blade_shear: 733333.3,
      rudder.trunk_spade_bearing_force_2: 1377358, rudder.trunk_spade_bearing_force_3: 318239,
      rudder.trunk_spade_whole_moment: 940000, rudder.trunk_spade_lower_moment: 1686667}}
  - title: the upper part governs
    contract: 2024-07-01
    inputs: {upper_area: 28, lower_height: 2, upper_height: 6, lower_centroid_height: 1.1, upper_centroid_height: 5.2}
    expect: {values: {rudder.trunk_spade_neck_moment: 2746667, rudder.trunk_spade_coupling_moment: 3586667,
      rudder.trunk_spade_blade_moment: 2986667, rudder.trunk_spade_blade_shear: 933333.3,
      rudder.trunk_spade_bearing_force_2: 681761, rudder.trunk_spade_bearing_force_3: 518239,
      rudder.trunk_spade_whole_moment: 2746667, rudder.trunk_spade_lower_moment: 240000}}
  - title: "a short span, where the lower part governs B_2"
    contract: 2024-07-01
    inputs: {bearing_span: 1.5, neck_distance: 3}
    expect: {values: {rudder.trunk_spade_neck_moment: 1686667, rudder.trunk_spade_coupling_moment: 2660000,
      rudder.trunk_spade_blade_moment: 1686667, rudder.trunk_spade_blade_shear: 733333.3,
      rudder.trunk_spade_bearing_force_2: 1857778, rudder.trunk_spade_bearing_force_3: 1124444,
      rudder.trunk_spade_whole_moment: 940000, rudder.trunk_spade_lower_moment: 1686667}}
  - title: "a short span, with B_2 reversed"
    contract: 2016-07-01
    inputs: {upper_area: 28, lower_height: 2, upper_height: 6, lower_centroid_height: 1.1, upper_centroid_height: 5.2,
      bearing_span: 1.5,
      trunk_sign_reading: minus}
    expect: {values: {rudder.trunk_spade_neck_moment: 240000, rudder.trunk_spade_coupling_moment: 3586667,
      rudder.trunk_spade_blade_moment: 2986667, rudder.trunk_spade_blade_shear: 933333.3,
      rudder.trunk_spade_bearing_force_2: 631111.1, rudder.trunk_spade_bearing_force_3: 1831111,
      rudder.trunk_spade_whole_moment: 2746667, rudder.trunk_spade_lower_moment: 240000}}
  - title: the coupling far below the neck
    contract: 2024-07-01
    inputs: {upper_area: 4, neck_distance: 2.2, upper_centroid_height: 5.1}
    expect: {values: {rudder.trunk_spade_neck_moment: 2453333, rudder.trunk_spade_coupling_moment: 200000,
      rudder.trunk_spade_blade_moment: 2453333, rudder.trunk_spade_blade_shear: 1066667,
      rudder.trunk_spade_bearing_force_2: 1660377, rudder.trunk_spade_bearing_force_3: 462893.1,
      rudder.trunk_spade_whole_moment: 2440000, rudder.trunk_spade_lower_moment: 2453333}}
  - title: direct
    contract: 2024-07-01
    inputs: {load_method: direct}
    expect: {values: {rudder.trunk_spade_neck_moment: 1875000, rudder.trunk_spade_coupling_moment: 1350000,
      rudder.trunk_spade_blade_moment: 1875000, rudder.trunk_spade_blade_shear: 750000,
      rudder.trunk_spade_bearing_force_2: 1426415, rudder.trunk_spade_bearing_force_3: 353773.6,
      rudder.trunk_spade_whole_moment: 1200000, rudder.trunk_spade_lower_moment: 1875000}}
  - title: no trunk
    contract: 2024-07-01
    inputs: {supported_by_trunk: false}
    expect: {values: {rudder.trunk_spade_neck_moment: none}}
  - title: the 2016 sign read as plus
    contract: 2016-07-01
    inputs: {trunk_sign_reading: plus}
    expect: {values: {rudder.trunk_spade_bearing_force_2: 1659119, rudder.trunk_spade_bearing_force_3: 459119.5,
      rudder.trunk_spade_whole_coupling_moment: 100000}}
  - title: the direct calculation needs no reading
    contract: 2016-07-01
    inputs: {load_method: direct}
    expect: {values: {rudder.trunk_spade_bearing_force_2: 1426415, rudder.trunk_spade_bearing_force_3: 226415.1}}
