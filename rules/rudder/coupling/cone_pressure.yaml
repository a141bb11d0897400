id: rudder.cone_pressure
title: {en: Push-up pressure of the cone, ja: コーンカップリングの押込み圧力}
clause: {C-former: "3.7.2-3, -4", IACS UR S10: "6.3.4, 6.4.2"}
printed_in: [2016-rule-34-2, s10-rev7]
symbols:
  M_Y: rudder.design_yield_moment in N*m
  M_c: rudder.cone_bending_moment in N*m
  d_m: cone_mean_diameter in mm
  d_a: gudgeon_outer_diameter in mm
  l: cone_length in mm
  sigma_Y: gudgeon_yield in N/mm2
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
  - if: coupling == "cone_hydraulic" or not key_takes_all_torque
    otherwise: The key carries the whole torque, and friction none.
values:
  rudder.required_push_up_pressure: {symbol: p_req, unit: N/mm2}
  rudder.permissible_cone_pressure: {symbol: p_perm, unit: N/mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      p_req: manual("Before 2016 the push-up is left to the Society.", "verified")
      p_perm: p_req
    check:
      answer: push_up_accepted
      requirement: The Society accepts the push-up force and length, and any key. This text sets no pressure.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    change: A required and a permissible pressure replace the Society's judgement.
    clause: {C-former: "3.8.4-2", C: "13.2.8.4-2", CS: "3.9.4-2"}
    let:
      # By 3.8.3-4 friction carries half the moment of a keyed cone.
      M_F: M_Y if coupling == "cone_hydraulic" else 0.5*M_Y
      mu_0: 0.15
      p_req1: 2*M_F/(d_m**2*l*pi*mu_0)*10**3
      p_req2: 6*M_c/(l**2*d_m)*10**3
      p_req: Max(p_req1, p_req2)
      alpha: d_m/d_a
      p_perm: 0.8*sigma_Y*(1 - alpha**2)/sqrt(3 + alpha**4)
    valid_for:
      - if: coupling == "cone_hydraulic" or book != "CS"
        otherwise: What Part CS asks of the push-up of a keyed cone is not held.
        answer: verified
    check: {actual: p_req, at_most: p_perm, unit: N/mm2}
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    change: The permissible pressure starts from 0.95 of the yield stress, not 0.8, and loses the pressure from bending.
    let:
      p_b: 3.5*M_c/(d_m*l**2)*10**3
      p_perm: 0.95*sigma_Y*(1 - alpha**2)/sqrt(3 + alpha**4) - p_b
example_inputs: {coupling: cone_hydraulic, M_Y: 1750000, M_c: 4200000, d_m: 720, d_a: 1090, l: 1200, sigma_Y: 240}
examples:
  - title: left to the Society before 2016
    contract: 2016-06-30
    expect: {status: manual, values: {rudder.required_push_up_pressure: none}}
  - title: accepted by the Society before 2016
    contract: 2016-06-30
    inputs: {push_up_accepted: true}
    expect: {status: pass}
  - title: bending governs
    contract: 2016-07-01
    expect: {status: pass, limit: 60.59088, actual: 24.30556, clause: "3.8.4-2"}
  - title: torsion governs
    contract: 2016-07-01
    inputs: {M_c: 500000}
    expect: {status: pass, actual: 11.93935}
  - title: a keyed cone takes half the moment
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, key_takes_all_torque: false, M_c: 0}
    expect: {status: pass, actual: 5.969675}
  - title: exactly at the permissible pressure
    contract: 2016-07-01
    inputs: {M_c: 10470103.7003}
    expect: {status: pass, limit: 60.59088, actual: 60.59088}
  - title: as Rev.7 found it
    contract: 2024-07-01
    expect: {status: pass, limit: 57.77343, actual: 24.30556, clause: "13.2.8.4-2"}
  - title: a large moment fails the later text
    contract: 2024-07-01
    inputs: {M_c: 9000000}
    expect: {status: fail, limit: 41.56972, actual: 52.08333}
  - title: and passes the earlier one, so a ship between them is uncertain
    contract: 2020-05-01
    inputs: {M_c: 9000000}
    expect: {status: uncertain}
  - title: Part CS
    contract: 2024-07-01
    book: CS
    expect: {status: pass, limit: 57.77343, clause: "3.9.4-2"}
  - title: a keyed cone under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {coupling: cone_keyed, key_takes_all_torque: false}
    expect: {status: manual}
  - title: the key carries all
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, key_takes_all_torque: true}
    expect: {status: not-applicable}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal, key_takes_all_torque: false}
    expect: {status: not-applicable}
