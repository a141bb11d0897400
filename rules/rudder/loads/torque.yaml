id: rudder.torque
title: {en: Rudder torque, ja: 舵トルク}
clause: {C-former: "3.3", C: "13.2.3", CS: "3.3", IACS UR S10: "2.1.2, 2.2"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  F_R: rudder.force in N
  alpha: rudder.pressure_centre
  alpha_sheltered: rudder.sheltered_pressure_centre
  A_nozzle: rudder.nozzle_area in m2
  A_f_nozzle: rudder.nozzle_area_forward in m2
  b: mean_breadth in m
  A_1: upper_area in m2
  A_1f: upper_area_forward in m2
  b_1: upper_breadth in m
  b_2: lower_breadth in m
let:
  A: A_nozzle if blade_form == "nozzle" else area
  A_f: A_f_nozzle if blade_form == "nozzle" else area_forward
  e: A_f/A
  # The two parts of types A, D and E. Each carries its area's share of the force, so T_R1 + T_R2 is F_R*r.
  A_2: A - A_1
  A_2f: A_f - A_1f
  e_1: A_1f/A_1
  e_2: A_2f/A_2
  alpha_1: alpha if behind_fixed_structure == "no_part" else alpha_sheltered
  alpha_2: alpha_sheltered if behind_fixed_structure == "whole_blade" else alpha
  r_1: b_1*(alpha_1 - e_1)
  r_2: b_2*(alpha_2 - e_2)
  r: {by: type, table: {"B, C": b*(alpha - e), "A, D, E": (A_1*r_1 + A_2*r_2)/A}}
  r_min: {by: type, table: {"B, C": 0.1*b, "A, D, E": 0.1*(A_1*b_1 + A_2*b_2)/A}}
  T_R: F_R*lever
cases:
  ahead: {lever: "Max(r, r_min)"}
  astern: {lever: Abs(r)}
valid_for:
  - if: blade_form != "special" and max_angle <= 35
    otherwise: For a special form, or an angle over 35 degrees, it comes from tests or a detailed calculation.
  - {if: 'book != "CS" or type in ("A", "B", "C")', otherwise: Part CS has no formula for types D and E.}
value: {symbol: T_R, unit: N*m, given: {ahead: torque_ahead, astern: torque_astern}}
revisions:
  - {effective: {}, applies: true}
example_inputs: {rudder.force_ahead: 1200000, rudder.force_astern: 300000,
  type: C, area: 36, area_forward: 4, b: 4.5, A_1: 14,
  A_1f: 0.5, b_1: 3.8, b_2: 5.1, profile: naca}
examples:
  - title: a spade
    contract: 2020-01-01
    expect: {values: {rudder.torque_ahead: 1182000, rudder.torque_astern: 741000}}
  - title: type B at the least lever
    contract: 2020-01-01
    inputs: {type: B, area_forward: 10}
    expect: {values: {rudder.torque_ahead: 540000, rudder.torque_astern: 516000}}
  - title: overbalanced even astern
    contract: 2020-01-01
    inputs: {area_forward: 27, A_1f: 10}
    expect: {values: {rudder.torque_ahead: 540000, rudder.torque_astern: 121500}}
  - title: a semi-spade
    contract: 2020-01-01
    inputs: {type: D}
    expect: {values: {rudder.torque_ahead: 1019200, rudder.torque_astern: 696350}}
  - title: type E at the least torque
    contract: 2020-01-01
    inputs: {type: E, area_forward: 9}
    expect: {values: {rudder.torque_ahead: 551333.3, rudder.torque_astern: 483850}}
  - title: type A behind a post
    contract: 2020-01-01
    inputs: {type: A, behind_fixed_structure: whole_blade}
    expect: {values: {rudder.torque_ahead: 720000, rudder.torque_astern: 593500}}
  - title: type A behind nothing
    contract: 2020-01-01
    inputs: {type: A, behind_fixed_structure: no_part}
    expect: {values: {rudder.torque_ahead: 1161067, rudder.torque_astern: 745116.7}}
  - title: a steering nozzle
    contract: 2020-01-01
    inputs: {blade_form: nozzle, A_nozzle: 30, A_f_nozzle: 5}
    expect: {values: {rudder.torque_ahead: 882000, rudder.torque_astern: 666000}}
  - {title: over 35 degrees, contract: 2020-01-01, inputs: {max_angle: 35.5}, expect: {value: none}}
  - {title: a special form, contract: 2020-01-01, inputs: {blade_form: special}, expect: {value: none}}
  - title: from tests
    contract: 2020-01-01
    inputs: {max_angle: 70, torque_ahead: 5000, torque_astern: 6000}
    expect: {value: 6000}
  - title: type A in Part CS
    contract: 2025-01-01
    book: CS
    inputs: {type: A}
    expect: {values: {rudder.torque_ahead: 1019200, rudder.torque_astern: 696350}}
  - {title: type D in Part CS, contract: 2025-01-01, book: CS, inputs: {type: D}, expect: {value: none}}
  - title: an ordinary rudder's given torque counts only above the formula's
    contract: 2020-01-01
    inputs: {torque_ahead: 500000, torque_astern: 800000}
    expect: {values: {rudder.torque_ahead: 1182000, rudder.torque_astern: 800000}}
  - title: it stands where Part CS has no formula
    contract: 2025-01-01
    book: CS
    inputs: {type: D, torque_ahead: 500000}
    expect: {values: {rudder.torque_ahead: 500000}}
