id: rudder.direct_calculation
title: {en: Moments and bearing forces by direct calculation, ja: 直接計算法によるモーメント及び力}
origin: hullrules
books: [C, CS, inland]
symbols:
  F_R: rudder.force in N
  k_shoe: rudder.shoe_piece_spring in kN/m
  k_horn: rudder_horn.spring in kN/m
  horn_supports: rudder_horn.supports
let:
  # The beam runs from the bottom up, in kN and m. Members 1 and 2 are the bottom pintle and the blade for types A
  # and B, and the two parts of the blade for D and E.
  lengths: "[l_1, l_2, l_30, l_40]"
  rigidities: "[E*I_1, E*I_2, E*I_30, E*I_40]"
  loads: "[p_1, p_2, p_30, 0]"
  supports: "[z_1, z_2, z_3]"
  acting: '[0 if type == "C" else 1, 1, 1]'
  compliances: "[c_11, c_12, 0, c_12, c_22, 0, 0, 0, 0]"
  reactions: beam_reactions(lengths, rigidities, loads, supports, acting, compliances)

  l_10: mean_height if type in ("B", "C") and not given(lower_height) else lower_height
  l_1: {by: type, table: {"A, B": bottom_pintle_distance, C: 0, "D, E": l_10}}
  l_2: {by: type, table: {"A, B, C": l_10, "D, E": upper_height}}
  l_30: {by: type, table: {A: upper_height, "B, C, D": neck_distance, E: 0}}
  l_40: bearing_span - l_30 if type == "A" else bearing_span

  # In kN*m2 for each cm4: the 6.18 of the spring formulas is 3 E.
  E: 2.06
  # A spade is statically determinate, so any inertia will do; so it will for a member of no length.
  I_any: 1
  I_1: {by: type, table: {"A, B": bottom_pintle_inertia, C: I_any, "D, E": blade_inertia}}
  I_2: {by: type, table: {"A, B": blade_inertia, C: I_any, "D, E": upper_blade_inertia}}
  I_30: {by: type, table: {A: upper_blade_inertia, "B, D": I_neck, "C, E": I_any}}
  I_40: I_any if type == "C" else span_stock_inertia
  I_neck: neck_stock_inertia if given(neck_stock_inertia) else pi*(stock_lower_diameter/10)**4/64

  F_R1: F_R*upper_area/area
  P_R10: (F_R if type in ("B", "C") else F_R - F_R1)/(1000*l_10)
  P_R20: F_R1/(1000*upper_height)
  p_1: P_R10 if type in ("D", "E") else 0
  p_2: P_R20 if type in ("D", "E") else P_R10
  p_30: P_R20 if type == "A" else 0

  z_1: l_1 if type in ("D", "E") else 0
  z_2: z_3 - bearing_span
  z_3: l_1 + l_2 + l_30 + l_40
  z_bottom: l_1 if type in ("A", "B") else 0
  z_top: l_1 + l_2 + l_30 if type == "A" else l_1 + l_2

  c_1: {by: type, table: {"A, B": 1/k_shoe, C: 0, "D, E": 1/k_horn}}
  c_2: 1/k_horn if type == "A" else 0

  M_b: 1000*beam_peak_moment(lengths, loads, supports, reactions, z_2, z_2)
  M_s: 1000*beam_peak_moment(lengths, loads, supports, reactions, z_top, z_top)
  M_R: 1000*beam_peak_moment(lengths, loads, supports, reactions, z_bottom, z_top)
  Q_1: 1000*beam_peak_shear(lengths, loads, supports, reactions, z_bottom, z_top)
  B_1: manual("A spade rudder has no pintle.", "type") if type == "C" else 1000*Abs(item(reactions, 1))
  B_2: 1000*Abs(item(reactions, 2))
  B_3: 1000*Abs(item(reactions, 3))
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: load_method == "direct", otherwise: The simplified method is chosen.}
valid_for:
  - {if: not supported_by_trunk, otherwise: This beam does not model a trunk inside the blade., answer: [load_method]}
values:
  rudder.direct_neck_moment: {symbol: M_b, unit: N*m}
  rudder.direct_coupling_moment: {symbol: M_s, unit: N*m}
  rudder.direct_blade_moment: {symbol: M_R, unit: N*m}
  rudder.direct_blade_shear: {symbol: Q_1, unit: N}
  rudder.direct_bearing_force_1: {symbol: B_1, unit: N}
  rudder.direct_bearing_force_2: {symbol: B_2, unit: N}
  rudder.direct_bearing_force_3: {symbol: B_3, unit: N}
note: >-
  The Guidance's figures are not held. The beams of types B, C and D are those that IACS UR S10 draws; those of A and E
  are derived from the Guidance's loads, spans and simplified formulas.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {c_11: c_1, c_12: 0, c_22: c_2}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Type D may rest on a horn with two elastic supports.
    symbols:
      K_11: rudder_horn.compliance_11 in m/kN
      K_12: rudder_horn.compliance_12 in m/kN
      K_22: rudder_horn.compliance_22 in m/kN
    let:
      two_supports: type == "D" and horn_supports == "2"
      # The Guidance numbers its constants from the upper support, and the forces from the lower.
      c_11: K_22 if two_supports else c_1
      c_12: K_12 if two_supports else 0
      c_22: K_11 if two_supports else c_2
example_inputs: {load_method: direct, F_R: 1200000, horn_supports: 1, area: 36, upper_area: 14, mean_height: 8,
  lower_height: 4.6, upper_height: 3.4, neck_distance: 0.7, bearing_span: 5.3, blade_inertia: 900000,
  upper_blade_inertia: 1400000, span_stock_inertia: 250000, stock_lower_diameter: 520, bottom_pintle_inertia: 9000,
  bottom_pintle_distance: 0.3, k_shoe: 40000, k_horn: 110000}
examples:
  - title: type A
    contract: 2020-01-01
    inputs: {type: A}
    expect: {values: {rudder.direct_neck_moment: 3519.675, rudder.direct_coupling_moment: 283140.7,
      rudder.direct_blade_moment: 473115.1, rudder.direct_blade_shear: 389833.9,
      rudder.direct_bearing_force_1: 343499.4, rudder.direct_bearing_force_2: 707479.2,
      rudder.direct_bearing_force_3: 149021.4}}
  - title: type B by its mean height
    contract: 2025-01-01
    book: CS
    inputs: {type: B, lower_height: ~}
    expect: {values: {rudder.direct_neck_moment: 726691.6, rudder.direct_coupling_moment: 268837.8,
      rudder.direct_blade_moment: 1157217, rudder.direct_blade_shear: 654076.8,
      rudder.direct_bearing_force_1: 545923.2, rudder.direct_bearing_force_2: 791188.5,
      rudder.direct_bearing_force_3: 137111.6}}
  - title: type B with a height and a neck of its own
    contract: 2016-06-30
    inputs: {type: B, neck_stock_inertia: 300000}
    expect: {values: {rudder.direct_neck_moment: 680907, rudder.direct_coupling_moment: 205793.6,
      rudder.direct_blade_moment: 677174.5, rudder.direct_blade_shear: 678733.4,
      rudder.direct_bearing_force_1: 521266.6, rudder.direct_bearing_force_2: 807206.4,
      rudder.direct_bearing_force_3: 128473}}
  - title: type C needs no inertia
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: false, blade_inertia: ~, span_stock_inertia: ~}
    expect: {values: {rudder.direct_neck_moment: 3600000, rudder.direct_coupling_moment: 2760000,
      rudder.direct_blade_moment: 2760000, rudder.direct_blade_shear: 1200000, rudder.direct_bearing_force_1: none,
      rudder.direct_bearing_force_2: 1879245, rudder.direct_bearing_force_3: 679245.3}}
  - title: type D
    contract: 2027-01-01
    book: inland
    inputs: {type: D}
    expect: {values: {rudder.direct_neck_moment: 559989.3, rudder.direct_coupling_moment: 616901.7,
      rudder.direct_blade_moment: 1686667, rudder.direct_blade_shear: 733333.3,
      rudder.direct_bearing_force_1: 1281303, rudder.direct_bearing_force_2: 24354.94,
      rudder.direct_bearing_force_3: 105658.4}}
  - title: type D on a soft horn
    contract: 2020-01-01
    inputs: {type: D, k_horn: 5000}
    expect: {values: {rudder.direct_neck_moment: 4199516, rudder.direct_coupling_moment: 3635046,
      rudder.direct_blade_moment: 3635046, rudder.direct_blade_shear: 806386.1,
      rudder.direct_bearing_force_1: 393613.9, rudder.direct_bearing_force_2: 1598748,
      rudder.direct_bearing_force_3: 792361.6}}
  - title: type D with a long lower part
    contract: 2020-01-01
    inputs: {type: D, lower_height: 9, upper_area: 5}
    expect: {values: {rudder.direct_neck_moment: 741088, rudder.direct_coupling_moment: 1360089,
      rudder.direct_blade_moment: 4650000, rudder.direct_blade_shear: 1050954, rudder.direct_bearing_force_1: 2084287,
      rudder.direct_bearing_force_2: 744459.6, rudder.direct_bearing_force_3: 139827.9}}
  - title: type E
    contract: 2020-01-01
    inputs: {type: E}
    expect: {values: {rudder.direct_neck_moment: 793442.7, rudder.direct_coupling_moment: 793442.7,
      rudder.direct_blade_moment: 1686667, rudder.direct_blade_shear: 733333.3,
      rudder.direct_bearing_force_1: 1229380, rudder.direct_bearing_force_2: 120326.6,
      rudder.direct_bearing_force_3: 149706.2}}
  - title: a small type E
    contract: 2020-01-01
    inputs: {type: E, lower_height: 0.5, upper_height: 0.4, bearing_span: 1, mean_height: 0.9}
    expect: {values: {rudder.direct_neck_moment: 563072, rudder.direct_coupling_moment: 563072,
      rudder.direct_blade_moment: 563072, rudder.direct_blade_shear: 1182680, rudder.direct_bearing_force_1: 17320.12,
      rudder.direct_bearing_force_2: 1745752, rudder.direct_bearing_force_3: 563072}}
  - title: "type A, with B_1 reversed"
    contract: 2020-01-01
    inputs: {type: A, upper_area: 35, k_horn: 9000000}
    expect: {values: {rudder.direct_neck_moment: 326841.2, rudder.direct_coupling_moment: 593836.8,
      rudder.direct_blade_moment: 736177.5, rudder.direct_blade_shear: 854121,
      rudder.direct_bearing_force_1: 51056.02, rudder.direct_bearing_force_2: 938510.3,
      rudder.direct_bearing_force_3: 312545.7}}
  - title: type D on two supports
    contract: 2016-07-01
    inputs: {type: D, horn_supports: 2, K_11: 7.1e-07, K_12: 1.2e-06, K_22: 8.3e-06}
    expect: {values: {rudder.direct_neck_moment: 372526.2, rudder.direct_coupling_moment: 461444.5,
      rudder.direct_blade_moment: 1686667, rudder.direct_blade_shear: 733333.3,
      rudder.direct_bearing_force_1: 1327026, rudder.direct_bearing_force_2: 56738.17,
      rudder.direct_bearing_force_3: 70287.96}}
  - title: a trunk
    contract: 2016-07-01
    inputs: {type: C, supported_by_trunk: true}
    expect: {values: {rudder.direct_neck_moment: none}}
  - title: the simplified method is chosen
    contract: 2020-01-01
    inputs: {type: C, load_method: ~}
    expect: {values: {rudder.direct_neck_moment: none}}
