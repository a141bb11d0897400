id: rudder.stock_cone_diameter
title: {en: Stock diameter at the cone, ja: 円錐部の大端における舵頭材の径}
clause: {C-former: "3.5.2", C: "13.2.5.2", CS: "3.5.2", IACS UR S10: "4.2"}
printed_in: [2016-rule-34-2, s10-rev7]
note: The formula for the lower stock is applied to the cone's large end, with the moment there.
symbols:
  d_u: rudder.stock_upper_diameter in mm
  T_R: rudder.torque in N*m
  M: rudder.cone_bending_moment in N*m
  hard_over: rudder.hard_over_factor
former_symbols: {M_s: rudder.coupling_moment in N*m, d_l: rudder.stock_lower_diameter in mm}
let:
  increase: hard_over if frequent_hard_over else 1
  d_c: d_u*(1 + 4/3*(M/T_R)**2)**(1/6)
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
check: {actual: cone_large_diameter, at_least: increase*d, unit: mm}
revisions:
  - effective: {before: 2024-07-01}
    applies: true
    let: {d: d_c}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The stock of a spade rudder with a trunk inside is sized for two load cases, each with its own torque.
    symbols:
      M_1: rudder.whole_blade_end_moment in N*m
      M_2: rudder.lower_part_end_moment in N*m
      T_R2: rudder.trunk_spade_lower_torque in N*m
    let:
      d_u2: d_u*(T_R2/T_R)**(1/3)
      d_whole: d_u*(1 + 4/3*(M_1/T_R)**2)**(1/6)
      d_lower: d_u2*(1 + 4/3*(M_2/T_R2)**2)**(1/6)
      d: Max(d_whole, d_lower) if supported_by_trunk else d_c
example_inputs: {type: C, coupling: cone_keyed, d_u: 420, T_R: 1000000, M: 900000, cone_large_diameter: 420}
examples:
  - {title: before Rev.7, contract: 2024-06-30, expect: {status: fail, limit: 474.5258}}
  - {title: from Rev.7, contract: 2024-07-01, expect: {status: fail, limit: 474.5258}}
  - {title: no bending, contract: 2020-01-01, inputs: {M: 0}, expect: {status: pass, limit: 420}}
  - {title: hard-over steering, contract: 2020-01-01, inputs: {M: 0, frequent_hard_over: true}, expect: {limit: 462}}
  - title: a moment that is not known is not taken as zero
    contract: 2020-01-01
    inputs: {M: ~, rudder.force: 1000000, centroid_distance: 3}
    expect: {status: missing, missing: [neck_distance]}
  - title: a trunk, where the lower part governs
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_2: 3000000, T_R2: 600000, M_1: 2500000}
    expect: {limit: 638.6345}
  - title: a trunk, where the whole blade governs
    contract: 2024-07-01
    inputs: {supported_by_trunk: true, M_2: 3000000, T_R2: 600000, M_1: 2950000}
    expect: {limit: 640.713}
  - {title: a flange, contract: 2020-01-01, inputs: {coupling: flange_horizontal}, expect: {status: not-applicable}}
