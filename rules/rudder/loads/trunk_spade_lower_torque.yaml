id: rudder.trunk_spade_lower_torque
title: {en: Torque of the blade below the neck bearing, ja: ネックベアリングより下の部分の舵トルク}
clause: {C: "C13.2.4.1-3", CS: "CS3.4.1-3"}
printed_in: [s10-rev8]
symbols:
  F_R: rudder.force in N
  alpha: rudder.pressure_centre
  b_2: lower_breadth in m
let:
  A_2: area - upper_area
  F_R2: F_R*A_2/area
  r_2: b_2*(alpha - (area_forward - upper_area_forward)/A_2)
cases:
  ahead: {T_R2: "F_R2*Max(r_2, 0.1*b_2)"}
  astern: {T_R2: F_R2*Abs(r_2)}
applies_to:
  - {if: supported_by_trunk, otherwise: No trunk supports the stock inside the blade.}
valid_for:
  - if: blade_form == "ordinary" and max_angle <= 35
    otherwise: For a special form, or an angle over 35 degrees, it comes from tests or a detailed calculation.
value: {symbol: T_R2, unit: N*m, given: {ahead: lower_torque_ahead, astern: lower_torque_astern}}
note: The part below the neck bearing is taken as a spade blade of its own, with the least lever ahead.
revisions:
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The part below the neck bearing is a load case of its own.
example_inputs: {rudder.force_ahead: 1200000, rudder.force_astern: 300000,
  type: C, supported_by_trunk: true, area: 36,
  area_forward: 6, upper_area: 14, upper_area_forward: 2, b_2: 5.1, profile: naca}
examples:
  - title: from Rev.7
    contract: 2024-07-01
    expect: {values: {rudder.trunk_spade_lower_torque_ahead: 554200, rudder.trunk_spade_lower_torque_astern: 447100}}
  - {title: before it, contract: 2024-06-30, expect: {value: none}}
  - title: "at the least lever, and overbalanced astern"
    contract: 2024-07-01
    inputs: {area_forward: 19}
    expect: {values: {rudder.trunk_spade_lower_torque_ahead: 374000, rudder.trunk_spade_lower_torque_astern: 105400}}
  - {title: no trunk, contract: 2024-07-01, inputs: {supported_by_trunk: false}, expect: {value: none}}
  - title: over 35 degrees
    contract: 2024-07-01
    inputs: {max_angle: 35.5}
    expect: {value: none}
  - title: from tests
    contract: 2024-07-01
    inputs: {blade_form: special, lower_torque_ahead: 7000, lower_torque_astern: 3000}
    expect: {value: 7000}
  - title: an ordinary rudder's given torque counts only above the formula's
    contract: 2024-07-01
    inputs: {lower_torque_ahead: 7000, lower_torque_astern: 500000}
    expect: {values: {rudder.trunk_spade_lower_torque_ahead: 554200, rudder.trunk_spade_lower_torque_astern: 500000}}
  - title: with no forward area stated, it is no less than at the least lever
    contract: 2024-07-01
    inputs: {area_forward: ~, lower_torque_ahead: 7000}
    expect: {values: {rudder.trunk_spade_lower_torque_ahead: 374000}}
