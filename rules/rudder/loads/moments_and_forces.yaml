id: rudder.moments_and_forces
title: {en: Moments and bearing forces, ja: 舵強度計算}
clause: {C-former: "C3.4.1", C: "C13.2.4.1", CS: "CS3.4.1", inland: "2.1.6", IACS UR S10: "3.2"}
printed_in: [s10-rev7, s10-rev8]
symbols:
  M_b_simplified: rudder.simplified_neck_moment in N*m
  M_s_simplified: rudder.simplified_coupling_moment in N*m
  M_R_simplified: rudder.simplified_blade_moment in N*m
  Q_1_simplified: rudder.simplified_blade_shear in N
  B_1_simplified: rudder.simplified_bearing_force_1 in N
  B_2_simplified: rudder.simplified_bearing_force_2 in N
  B_3_simplified: rudder.simplified_bearing_force_3 in N
  M_b_direct: rudder.direct_neck_moment in N*m
  M_s_direct: rudder.direct_coupling_moment in N*m
  M_R_direct: rudder.direct_blade_moment in N*m
  Q_1_direct: rudder.direct_blade_shear in N
  B_1_direct: rudder.direct_bearing_force_1 in N
  B_2_direct: rudder.direct_bearing_force_2 in N
  B_3_direct: rudder.direct_bearing_force_3 in N
  M_b_trunk: rudder.trunk_spade_neck_moment in N*m
  M_s_trunk: rudder.trunk_spade_coupling_moment in N*m
  M_R_trunk: rudder.trunk_spade_blade_moment in N*m
  Q_1_trunk: rudder.trunk_spade_blade_shear in N
  B_2_trunk: rudder.trunk_spade_bearing_force_2 in N
  B_3_trunk: rudder.trunk_spade_bearing_force_3 in N
  M_b_spade: rudder.spade_neck_moment in N*m
  M_s_spade: rudder.spade_coupling_moment in N*m
  M_R_spade: rudder.spade_blade_moment in N*m
  Q_1_spade: rudder.spade_blade_shear in N
  B_2_spade: rudder.spade_bearing_force_2 in N
  B_3_spade: rudder.spade_bearing_force_3 in N
let:
  M_b: M_b_direct if load_method == "direct" else M_b_simple
  M_s: M_s_direct if load_method == "direct" else M_s_simple
  M_R: M_R_direct if load_method == "direct" else M_R_simple
  Q_1: Q_1_direct if load_method == "direct" else Q_1_simple
  B_1: B_1_direct if load_method == "direct" else B_1_simplified
  B_2: B_2_direct if load_method == "direct" else B_2_simple
  B_3: B_3_direct if load_method == "direct" else B_3_simple
  M_b_simple: M_b_spade if type == "C" else M_b_simplified
  M_s_simple: M_s_spade if type == "C" else M_s_simplified
  M_R_simple: M_R_spade if type == "C" else M_R_simplified
  Q_1_simple: Q_1_spade if type == "C" else Q_1_simplified
  B_2_simple: B_2_spade if type == "C" else B_2_simplified
  B_3_simple: B_3_spade if type == "C" else B_3_simplified
cases: {ahead: {}, astern: {}}
valid_for:
  - {if: not many_pintles, otherwise: Three or more pintles need a direct calculation of the designer's own.}
  - {if: 'book != "CS" or type in ("A", "B", "C")', otherwise: Part CS has no model for types D and E.}
values:
  rudder.neck_moment: {symbol: M_b, unit: N*m, given: neck_moment}
  rudder.coupling_moment: {symbol: M_s, unit: N*m, given: coupling_moment}
  rudder.blade_moment: {symbol: M_R, unit: N*m, given: blade_moment}
  rudder.blade_shear: {symbol: Q_1, unit: N, given: blade_shear}
  rudder.bearing_force_1: {symbol: B_1, unit: N, given: bearing_force_1}
  rudder.bearing_force_2: {symbol: B_2, unit: N, given: bearing_force_2}
  rudder.bearing_force_3: {symbol: B_3, unit: N, given: bearing_force_3}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A spade rudder with a trunk inside gets formulas of its own.
    let:
      M_b: M_b_trunk if supported_by_trunk else M_b_direct if load_method == "direct" else M_b_simple
      M_s: M_s_trunk if supported_by_trunk else M_s_direct if load_method == "direct" else M_s_simple
      M_R: M_R_trunk if supported_by_trunk else M_R_direct if load_method == "direct" else M_R_simple
      Q_1: Q_1_trunk if supported_by_trunk else Q_1_direct if load_method == "direct" else Q_1_simple
      B_1: no_pintle if supported_by_trunk else B_1_direct if load_method == "direct" else B_1_simplified
      B_2: B_2_trunk if supported_by_trunk else B_2_direct if load_method == "direct" else B_2_simple
      B_3: B_3_trunk if supported_by_trunk else B_3_direct if load_method == "direct" else B_3_simple
      no_pintle: manual("A spade rudder has no pintle.", "type")
example_inputs: {type: B, M_b_simplified: 11, M_s_simplified: 12, M_R_simplified: 13, Q_1_simplified: 14,
  B_1_simplified: 15, B_2_simplified: 16, B_3_simplified: 17, M_b_direct: 21, M_s_direct: 22, M_R_direct: 23,
  Q_1_direct: 24, B_1_direct: 25, B_2_direct: 26, B_3_direct: 27, M_b_trunk: 31, M_s_trunk: 32, M_R_trunk: 33,
  Q_1_trunk: 34, B_2_trunk: 36, B_3_trunk: 37, M_b_spade: 100, M_s_spade: 200, M_R_spade: 300, Q_1_spade: 400,
  B_2_spade: 600, B_3_spade: 700}
examples:
  - title: simplified
    contract: 2016-07-01
    expect: {values: {rudder.neck_moment: 11, rudder.coupling_moment: 12, rudder.blade_moment: 13,
      rudder.blade_shear: 14, rudder.bearing_force_1: 15, rudder.bearing_force_2: 16, rudder.bearing_force_3: 17}}
  - title: direct
    contract: 2016-07-01
    inputs: {load_method: direct}
    expect: {values: {rudder.neck_moment: 21, rudder.coupling_moment: 22, rudder.blade_moment: 23,
      rudder.blade_shear: 24, rudder.bearing_force_1: 25, rudder.bearing_force_2: 26, rudder.bearing_force_3: 27}}
  - title: a trunk
    contract: 2016-07-01
    inputs: {type: C, supported_by_trunk: true}
    expect: {values: {rudder.neck_moment: 31, rudder.coupling_moment: 32, rudder.blade_moment: 33,
      rudder.blade_shear: 34, rudder.bearing_force_1: none, rudder.bearing_force_2: 36, rudder.bearing_force_3: 37}}
  - title: a trunk before 2016
    contract: 2016-06-30
    inputs: {type: C, supported_by_trunk: true}
    expect: {values: {rudder.neck_moment: 100, rudder.coupling_moment: 200, rudder.blade_moment: 300,
      rudder.blade_shear: 400, rudder.bearing_force_1: 15, rudder.bearing_force_2: 600, rudder.bearing_force_3: 700}}
  - title: direct before 2016
    contract: 2016-06-30
    inputs: {load_method: direct}
    expect: {values: {rudder.neck_moment: 21, rudder.coupling_moment: 22, rudder.blade_moment: 23,
      rudder.blade_shear: 24, rudder.bearing_force_1: 25, rudder.bearing_force_2: 26, rudder.bearing_force_3: 27}}
  - title: three pintles
    contract: 2020-01-01
    inputs: {many_pintles: true}
    expect: {values: {rudder.neck_moment: none}}
  - title: given
    contract: 2020-01-01
    inputs: {many_pintles: true, neck_moment: 41, coupling_moment: 42, blade_moment: 43, blade_shear: 44,
      bearing_force_1: 45, bearing_force_2: 46, bearing_force_3: 47}
    expect: {values: {rudder.neck_moment: 41, rudder.coupling_moment: 42, rudder.blade_moment: 43,
      rudder.blade_shear: 44, rudder.bearing_force_1: 45, rudder.bearing_force_2: 46, rudder.bearing_force_3: 47}}
  - {title: Part CS, contract: 2024-07-01, book: CS, expect: {values: {rudder.neck_moment: 11}}}
  - title: type D in Part CS
    contract: 2024-07-01
    book: CS
    inputs: {type: D}
    expect: {values: {rudder.neck_moment: none}}
  - {title: type D in Part C, contract: 2020-01-01, inputs: {type: D}, expect: {values: {rudder.neck_moment: 11}}}
  - title: a stated load is reported only where it is above the computed one
    contract: 2020-01-01
    inputs: {neck_moment: 5, coupling_moment: 50}
    expect: {values: {rudder.neck_moment: 11, rudder.coupling_moment: 50}}
  - title: unless it comes from the designer's own analysis
    contract: 2020-01-01
    inputs: {neck_moment: 5, own_load_analysis: true}
    expect: {values: {rudder.neck_moment: 5}}
  - title: no analysis lowers the moment of a spade
    contract: 2020-01-01
    inputs: {type: C, neck_moment: 5, own_load_analysis: true}
    expect: {values: {rudder.neck_moment: 100}}
  - title: given loads stand where none can be worked out
    contract: 2020-01-01
    inputs: {type: ~, neck_moment: 1, coupling_moment: 2, blade_moment: 3, blade_shear: 4, bearing_force_2: 6,
      bearing_force_3: 7}
    expect: {values: {rudder.neck_moment: 1, rudder.coupling_moment: 2, rudder.blade_moment: 3,
      rudder.blade_shear: 4, rudder.bearing_force_2: 6, rudder.bearing_force_3: 7}}
  - title: so does a pintle's force
    contract: 2020-01-01
    inputs: {B_1_simplified: ~, bearing_force_1: 5}
    expect: {values: {rudder.bearing_force_1: 5}}
