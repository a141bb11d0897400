id: rudder.stock_lower_diameter
title: {en: Lower stock diameter, ja: 下部舵頭材}
clause: {C-former: "3.5.2", C: "13.2.5.2", CS: "3.5.2", IACS UR S10: "4.2"}
printed_in: [2016-rule-34-2]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  T_R: rudder.torque in N*m
  M_b: rudder.neck_moment in N*m
  M_s: rudder.stock_end_moment in N*m
  hard_over: rudder.hard_over_factor
let:
  # A branch, so that other rudders do not come to rest on that clause.
  increase: hard_over if frequent_hard_over else 1
  # The stock of type A starts above the upper pintle, so M_b does not reach it.
  M: M_s if type == "A" else Max(M_b, M_s)
  d_l: d_u*(1 + 4/3*(M/T_R)**2)**(1/6)
cases: {ahead: {}, astern: {}}
value: {symbol: d_l, unit: mm}
check: {actual: stock_lower_diameter, at_least: increase*d_l, unit: mm}
revisions:
  - effective: {before: 2024-07-01}
    applies: true
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The stock of a spade rudder with a trunk inside is sized for two load cases, each with its own torque.
    symbols:
      M_whole: rudder.whole_blade_neck_moment in N*m
      M_s_whole: rudder.whole_blade_end_moment in N*m
      M_FR2: rudder.lower_part_neck_moment in N*m
      M_s_lower: rudder.lower_part_end_moment in N*m
      T_R2: rudder.trunk_spade_lower_torque in N*m
    let:
      d_u2: d_u*(T_R2/T_R)**(1/3)
      M_1: Max(M_whole, M_s_whole)
      M_2: Max(M_FR2, M_s_lower)
      d_whole: d_u*(1 + 4/3*(M_1/T_R)**2)**(1/6)
      d_lower: d_u2*(1 + 4/3*(M_2/T_R2)**2)**(1/6)
      d_l:
        - {if: supported_by_trunk, then: "Max(d_whole, d_lower)"}
        - {else: d_u*(1 + 4/3*(M/T_R)**2)**(1/6)}
example_inputs: {M_s_lower: 0, type: C, d_u: 420, T_R: 1000000, M_b: 3000000, stock_lower_diameter: 650}
examples:
  - {title: a spade, contract: 2024-06-30, expect: {status: pass, limit: 644.0306}}
  - {title: from Rev.7, contract: 2024-07-01, inputs: {M_b: 3200000}, expect: {status: fail, limit: 657.0101}}
  - title: "at the limit, with no bending"
    contract: 2020-01-01
    inputs: {M_b: 0, stock_lower_diameter: 420}
    expect: {status: pass, limit: 420}
  - title: type A takes the moment at its coupling
    contract: 2020-01-01
    inputs: {type: A, M_s: 900000}
    expect: {limit: 474.5258}
  - title: "type B, where the coupling governs"
    contract: 2020-01-01
    inputs: {type: B, M_s: 3500000}
    expect: {limit: 675.6622}
  - title: "type D, where the neck does"
    contract: 2020-01-01
    inputs: {type: D, M_s: 900000}
    expect: {limit: 644.0306}
  - {title: type E, contract: 2020-01-01, inputs: {type: E}, expect: {limit: 644.0306}}
  - title: the increase goes into the limit alone
    contract: 2020-01-01
    inputs: {frequent_hard_over: true}
    expect: {limit: 708.4337, value: 644.0306}
  - title: each moment goes with its own torque
    contract: 2020-01-01
    inputs: {d_u: ~, T_R: ~, M_b: ~, stock_material_factor: 1, force_ahead: 1000000, force_astern: 300000,
      centroid_distance: 2, torque_ahead: 500000, torque_astern: 1500000}
    expect: {limit: 559.4117, values: {rudder.stock_lower_diameter_ahead: 559.4117,
      rudder.stock_lower_diameter_astern: 496.5272}}
  - title: a trunk before Rev.7 has one case
    contract: 2024-06-30
    inputs: {supported_by_trunk: true, M_FR2: 3000000, T_R2: 600000, M_whole: 2500000, M_s: 900000}
    expect: {limit: 644.0306}
  - title: "a trunk, where the lower part governs"
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_FR2: 3000000, T_R2: 600000, M_whole: 2500000, M_s_whole: 900000}
    expect: {limit: 638.6345}
  - title: "a trunk, where the whole blade governs"
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_FR2: 3000000, T_R2: 600000, M_whole: 2950000, M_s_whole: 900000}
    expect: {limit: 640.713}
  - title: "a deep trunk before Rev.7, where the coupling governs"
    contract: 2024-06-30
    inputs: {supported_by_trunk: true, M_s: 3500000}
    expect: {status: fail, limit: 675.6622}
  - title: "a deep trunk, where the coupling governs"
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_FR2: 3000000, T_R2: 600000, M_whole: 2500000, M_s_whole: 3500000}
    expect: {status: fail, limit: 675.6622}
  - title: a given moment at a spade's coupling
    contract: 2020-01-01
    inputs: {coupling_moment: 3300000}
    expect: {limit: 663.3324}
  - title: a given moment at the cone
    contract: 2020-01-01
    inputs: {cone_bending_moment: 3300000}
    expect: {limit: 663.3324}
  - title: no acceptance answers a spade's moment below statics
    contract: 2020-01-01
    inputs: {type: C, M_b: ~, rudder.spade_neck_moment: 3200000, neck_moment: 1000000}
    expect: {status: manual, missing: [neck_moment]}
  - title: a semi-spade's low moment may be that of another method
    contract: 2020-01-01
    inputs: {type: D, M_b: ~, M_s: 900000, rudder.simplified_neck_moment: 3200000,
      neck_moment: 1000000}
    expect: {status: manual, missing: [load_method, own_load_analysis, neck_moment]}
  - title: a stated moment at the coupling of the lower part
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_FR2: 900000, M_s_lower: 3000000, T_R2: 600000, M_whole: 2500000, M_s_whole: 900000}
    expect: {limit: 638.6345}
