id: rudder.push_up_force
title: {en: Push-up force of a hydraulic cone, ja: 油圧結合の要求押込み力}
clause: {C-former: "3.8.4-3", C: "13.2.8.4-3", CS: "3.9.4-3", IACS UR S10: "6.4.3"}
printed_in: [s10-rev7]
note: The friction coefficient of 0.02 is a reference value; it varies with machining and roughness.
symbols:
  p_req: rudder.required_push_up_pressure in N/mm2
  c: rudder.cone_taper
  d_m: cone_mean_diameter in mm
  l: cone_length in mm
  P: push_up_force in kN
let:
  P_e: p_req*d_m*pi*l*(c/2 + 0.02)
applies_to:
  - {if: coupling == "cone_hydraulic", otherwise: The coupling is not a hydraulic cone.}
value: {symbol: P_e, unit: N}
check: {actual: 1000*P, at_least: P_e, unit: N, advice: true}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The push-up force of a hydraulic cone gets a formula.
example_inputs: {coupling: cone_hydraulic, p_req: 24.3, c: 0.0666666666667, d_m: 720, l: 1200, P: 3000}
examples:
  - title: exactly the force required
    contract: 2016-07-01
    inputs: {P: 3517.7795243}
    expect: {status: pass, limit: 3517780, actual: 3517780}
  - title: less, under Part CS
    contract: 2024-07-01
    book: CS
    expect: {status: advice, value: 3517780}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a keyed cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
