id: rudder.push_up_length
title: {en: Push-up length of the cone, ja: コーンカップリングの押込み長さ}
clause: {C-former: "3.8.4-3", C: "13.2.8.4-3", CS: "3.9.4-3", IACS UR S10: "6.4.3"}
printed_in: [s10-rev7]
symbols:
  p_req: rudder.required_push_up_pressure in N/mm2
  p_perm: rudder.permissible_cone_pressure in N/mm2
  c: rudder.cone_taper
  d_m: cone_mean_diameter in mm
  d_a: gudgeon_outer_diameter in mm
  sigma_Y: gudgeon_yield in N/mm2
let:
  E: 2.06*10**5
  R_tm: 0.01
  alpha: d_m/d_a
  Delta_l_1: p_req*d_m/(E*(1 - alpha**2)/2*c) + 0.8*R_tm/c
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
  - if: coupling == "cone_hydraulic" or not key_takes_all_torque
    otherwise: The key carries the whole torque, and friction none.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    change: A least and a largest push-up length replace the Society's judgement.
    let:
      Delta_l_2: 1.6*sigma_Y*d_m/(E*c*sqrt(3 + alpha**4)) + 0.8*R_tm/c
    check: {actual: push_up_length, at_least: "Max(Delta_l_1, 2)", at_most: Delta_l_2, unit: mm}
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    change: The largest length follows from the permissible pressure, and the least length of 2 mm is dropped.
    let:
      Delta_l_2: p_perm*d_m/(E*(1 - alpha**2)/2*c) + 0.8*R_tm/c
    check: {actual: push_up_length, at_least: Delta_l_1, at_most: Delta_l_2, unit: mm}
example_inputs: {coupling: cone_hydraulic, p_req: 24.3, p_perm: 57.8, c: 0.0666666666667, d_m: 720, d_a: 1090,
                 sigma_Y: 240}
examples:
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: the least length of 2016
    contract: 2016-07-01
    inputs: {push_up_length: 4.64028170852}
    expect: {status: pass, limit: 4.640282}
  - title: the largest length of 2016
    contract: 2016-07-01
    inputs: {push_up_length: 11.3911044055}
    expect: {status: pass, limit: 11.3911}
  - title: a small cone needs 2 mm in 2016
    contract: 2016-07-01
    inputs: {d_m: 180, d_a: 280, push_up_length: 1.5}
    expect: {status: fail, limit: 2}
  - title: and no longer as Rev.7 found it, at its least length
    contract: 2024-07-01
    inputs: {d_m: 180, d_a: 280, push_up_length: 1.20565301815}
    expect: {status: pass, limit: 1.205653}
  - title: the largest length under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {push_up_length: 10.8719457923}
    expect: {status: pass, limit: 10.87195}
  - title: a keyed cone pushed too far
    contract: 2024-07-01
    inputs: {coupling: cone_keyed, key_takes_all_torque: false, push_up_length: 11}
    expect: {status: fail, limit: 10.87195}
  - title: the key carries all
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, key_takes_all_torque: true}
    expect: {status: not-applicable}
