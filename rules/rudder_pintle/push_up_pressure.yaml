id: rudder_pintle.push_up_pressure
title: {en: Required push-up pressure of the pintle, ja: ピントルの要求押込み圧力}
clause: {C-former: "3.9.2-2", C: "13.2.9.2-2", CS: "3.10.2-2", IACS UR S10: "7.2.2"}
symbols:
  B: rudder_pintle.bearing_force in N
  d_0: diameter in mm
  d_m: cone_mean_diameter in mm
  l: cone_length in mm
  l_a: bearing_to_cone in m
let:
  p_req1: 0.4*B*d_0/(d_m**2*l)
value: {symbol: p_req, unit: N/mm2}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The pintle's cone gets a required push-up pressure.
    let: {p_req: p_req1}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: A pintle fitted by oil injection must also be pushed up against its bending moment.
    let:
      M_bp: B*l_a
      p_req2: 6*M_bp/(l**2*d_m)*10**3
      p_req: Max(p_req1, p_req2) if fitting == "oil_injection" else p_req1
example_inputs: {fitting: oil_injection, B: 1600000, d_0: 480, d_m: 460, l: 600, l_a: 0.35}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {value: none}
  - title: oil injection before Rev.7
    contract: 2024-06-30
    expect: {value: 2.41966}
  - title: oil injection from Rev.7
    contract: 2024-07-01
    expect: {value: 20.28986}
  - title: a short lever, under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {l_a: 0.03}
    expect: {value: 2.41966}
  - title: a dry fit
    contract: 2024-07-01
    inputs: {fitting: hydraulic_nut}
    expect: {value: 2.41966}
