id: rudder_bearing.stock_diameter
title: {en: Stock diameter in the bearing, ja: ベアリング部における舵頭材の径}
clause: {C-former: "3.5", C: "13.2.5", CS: "3.5", IACS UR S10: "4.1, 4.2"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  T_R: rudder.torque in N*m
  M_b: rudder.neck_moment in N*m
  stated: rudder.stock_stated
  rudder_type: rudder.type
  is_hard_over: rudder.frequent_hard_over
  hard_over: rudder.hard_over_factor
former_symbols: {d_l: rudder.stock_lower_diameter in mm}
let:
  increase: hard_over if is_hard_over else 1
  d_b: d_u*(1 + 4/3*(M_b/T_R)**2)**(1/6)
  d: d_neck if position == "neck" and rudder_type != "A" else d_u
cases: {ahead: {}, astern: {}}
applies_to:
  - if: given(rudder_type) and stated == 1
    otherwise: No rudder with a stock's diameter is described.
  - {if: 'position in ("neck", "upper")', otherwise: The bearing is a pintle's.}
check: {actual: diameter, at_least: increase*d, unit: mm}
revisions:
  - effective: {before: 2024-07-01}
    applies: true
    let: {d_neck: d_b}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The stock of a spade rudder with a trunk inside is sized for two load cases, each with its own torque.
    symbols:
      has_trunk: rudder.supported_by_trunk
      M_1: rudder.whole_blade_neck_moment in N*m
      M_2: rudder.lower_part_neck_moment in N*m
      T_R2: rudder.trunk_spade_lower_torque in N*m
    let:
      d_u2: d_u*(T_R2/T_R)**(1/3)
      d_whole: d_u*(1 + 4/3*(M_1/T_R)**2)**(1/6)
      d_lower: d_u2*(1 + 4/3*(M_2/T_R2)**2)**(1/6)
      d_neck: Max(d_whole, d_lower) if has_trunk else d_b
example_inputs: {rudder_type: C, stated: 1, position: neck, d_u: 420, T_R: 1000000, M_b: 3000000, diameter: 420}
examples:
  - title: the neck
    contract: 2020-01-01
    inputs: {position: neck}
    expect: {status: fail, limit: 644.0306}
  - title: the upper bearing
    contract: 2020-01-01
    inputs: {position: upper}
    expect: {status: pass, limit: 420}
  - title: hard-over steering
    contract: 2020-01-01
    inputs: {position: upper, is_hard_over: true}
    expect: {limit: 462}
  - title: a pintle
    contract: 2020-01-01
    inputs: {position: pintle}
    expect: {status: not-applicable}
  - title: no stock
    contract: 2020-01-01
    inputs: {stated: 0}
    expect: {status: not-applicable}
  - {title: from Rev.7, contract: 2024-07-01, expect: {limit: 644.0306}}
  - title: a trunk, where the lower part governs
    contract: 2024-07-01
    inputs: {has_trunk: true, M_2: 3000000, T_R2: 600000, M_1: 2500000}
    expect: {limit: 638.6345}
  - title: a trunk, where the whole blade governs
    contract: 2024-07-01
    inputs: {has_trunk: true, M_2: 3000000, T_R2: 600000, M_1: 2950000}
    expect: {limit: 640.713}
