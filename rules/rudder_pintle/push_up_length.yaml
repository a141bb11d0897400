id: rudder_pintle.push_up_length
title: {en: Push-up length of the pintle, ja: ピントルの押込み長さ}
clause: {C-former: "3.9.2-2", C: "13.2.9.2-2", CS: "3.10.2-2", IACS UR S10: "7.2.2"}
printed_in: [s10-rev7]
symbols:
  p_req: rudder_pintle.push_up_pressure in N/mm2
  c: rudder_pintle.taper
  d_m: cone_mean_diameter in mm
  d_a: gudgeon_outer_diameter in mm
  sigma_Y: gudgeon_yield in N/mm2
let:
  E: 2.06*10**5
  R_tm: 0.01
  alpha: d_m/d_a
  Delta_l_1: p_req*d_m/(E*(1 - alpha**2)/2*c) + 0.8*R_tm/c
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    change: The pintle's push-up length is worked out as that of the stock's cone.
    let:
      Delta_l_2: 1.6*sigma_Y*d_m/(E*c*sqrt(3 + alpha**4)) + 0.8*R_tm/c
    check: {actual: push_up_length, at_least: "Max(Delta_l_1, 2)", at_most: Delta_l_2, unit: mm}
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    change: The least length of 2 mm is dropped, and only the least push-up length is named.
    note: For a pintle this text names only the least push-up length, so a largest one is only advice.
    check: {actual: push_up_length, at_least: Delta_l_1, unit: mm}
example_inputs: {p_req: 20.3, c: 0.0625, d_m: 460, d_a: 720, sigma_Y: 240}
examples:
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: the least length of 2016
    contract: 2016-07-01
    inputs: {push_up_length: 2.57901667068}
    expect: {status: pass, limit: 2.579017}
  - title: the largest length of 2016
    contract: 2016-07-01
    inputs: {push_up_length: 7.83782502112}
    expect: {status: pass, limit: 7.837825}
  - title: a low pressure still needs 2 mm in 2016
    contract: 2016-07-01
    inputs: {p_req: 2.4, push_up_length: 1}
    expect: {status: fail, limit: 2}
  - title: and no longer as Rev.7 found it
    contract: 2024-07-01
    inputs: {p_req: 2.4, push_up_length: 0.417775369932}
    expect: {status: pass, limit: 0.4177754}
  - title: too little, under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {push_up_length: 2}
    expect: {status: fail, limit: 2.579017}
