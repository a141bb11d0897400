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
  binds: rudder.formulas_bind
  least_binds: rudder.floor_binds
  F_least: rudder.least_force in N
  b: mean_breadth in m
  A_1: upper_area in m2
  A_1f: upper_area_forward in m2
  b_1: upper_breadth in m
  b_2: lower_breadth in m
let:
  has_floor: book != "inland" and binds == 1
  A: A_nozzle if blade_form == "nozzle" else area
  A_f: A_f_nozzle if blade_form == "nozzle" else area_forward
  A_2: A - A_1
  alpha_1: alpha if behind_fixed_structure == "no_part" else alpha_sheltered
  alpha_2: alpha_sheltered if behind_fixed_structure == "whole_blade" else alpha
  r_1: b_1*(alpha_1 - A_1f/A_1)
  r_2: b_2*(alpha_2 - (A_f - A_1f)/A_2)
  # Each part carries its area's share of the force, so T_R1 + T_R2 is F_R*r.
  r: {by: type, table: {"B, C": b*(alpha - A_f/A), "A, D, E": (A_1*r_1 + A_2*r_2)/A}}
  r_min: {by: type, table: {"B, C": 0.1*b, "A, D, E": 0.1*(A_1*b_1 + A_2*b_2)/A}}
  parts_stated: given(A_1) and given(A_1f) and given(b_1) and given(b_2)
  has_formula: type in ("B", "C") and given(b) or (type == "A" or type in ("D", "E") and book != "CS") and parts_stated
  lever_known: given(type) and given(area_forward) and has_formula
  is_flap: given(profile) and profile in ("high_lift", "fish_tail")
  # With the blade not fully described: a narrow one, wholly behind a horn.
  b_least: 0.85*(b if given(b) else area/mean_height if given(mean_height) else 0)
  r_least: b_least*Max(alpha_least - area_forward/area if given(area_forward) else 0, share_min)
  T_least: F_least*(lever if lever_known and given(profile) and not is_flap else r_least)
  T_taken:
    - {if: has_floor and lever_known, then: "Max(T_given, T_R)"}
    - {if: 'book == "inland" or least_binds == 0 or book == "CS" and given(type) and type in ("D", "E")', then: T_given}
    - {if: not is_flap, then: "Max(T_given, T_least)"}
    - {if: T_given >= T_least, then: T_given}
    - else: manual("The given torque is below the formula's, which only accepted tests or calculations replace.", "low_loads_accepted")
  T_R: F_R*lever
cases:
  ahead: {lever: "Max(r, r_min)", T_given: torque_ahead, alpha_least: 0.25, share_min: 0.1}
  astern: {lever: Abs(r), T_given: torque_astern, alpha_least: 0.55, share_min: 0}
valid_for:
  - if: blade_form != "special" and max_angle <= 35
    otherwise: For a special form, or an angle over 35 degrees, it comes from tests or a detailed calculation.
  - {if: 'book != "CS" or type in ("A", "B", "C")', otherwise: Part CS has no formula for types D and E.}
value: {symbol: T_R, unit: N*m, given: {ahead: torque_ahead, astern: torque_astern}, as_given: T_taken}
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
    inputs: {binds: 1, torque_ahead: 500000, torque_astern: 800000}
    expect: {values: {rudder.torque_ahead: 1182000, rudder.torque_astern: 800000}}
  - title: so does a semi-spade's
    contract: 2020-01-01
    inputs: {binds: 1, type: D, torque_ahead: 500000}
    expect: {values: {rudder.torque_ahead: 1019200}}
  - title: and that of type A in Part CS
    contract: 2025-01-01
    book: CS
    inputs: {binds: 1, type: A, torque_ahead: 500000}
    expect: {values: {rudder.torque_ahead: 1019200}}
  - title: it stands where Part CS has no formula
    contract: 2025-01-01
    book: CS
    inputs: {binds: 1, type: D, torque_ahead: 500000}
    expect: {values: {rudder.torque_ahead: 500000}}
  - title: where a part is not described, the floor has the least lever
    contract: 2020-01-01
    inputs: {type: D, b_1: ~, F_least: 1000000, torque_ahead: 5000, torque_astern: 5000}
    expect: {values: {rudder.torque_ahead: 531250, rudder.torque_astern: 1678750}}
  - title: with no forward area and no breadth
    contract: 2020-01-01
    inputs: {area_forward: ~, b: ~, mean_height: 8, F_least: 1000000, torque_ahead: 50000, torque_astern: 5000}
    expect: {values: {rudder.torque_ahead: 382500, rudder.torque_astern: 5000}}
  - title: with the force not fully described, it has the least force
    contract: 2020-01-01
    inputs: {F_least: 1000000, torque_ahead: 5000}
    expect: {values: {rudder.torque_ahead: 985000}}
  - title: a flap's torque at the least
    contract: 2020-01-01
    inputs: {profile: high_lift, F_least: 1000000, torque_ahead: 531250}
    expect: {values: {rudder.torque_ahead: 531250}}
  - title: below it
    contract: 2020-01-01
    inputs: {profile: high_lift, F_least: 1000000, torque_ahead: 531000}
    expect: {values: {rudder.torque_ahead: none}}
  - title: with neither breadth nor height, there is no least lever
    contract: 2020-01-01
    inputs: {b: ~, F_least: 1000000, torque_ahead: 50000}
    expect: {values: {rudder.torque_ahead: 50000}}
