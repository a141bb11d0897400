id: rudder.standard_push_up_force
title: {en: Standard push-up force, ja: 押し込み力の標準値}
clause: {C-former: "Appendix C1 1.1"}
printed_in: [2016-guidance-34-3]
reconstructed: true
symbols:
  T_R: rudder.torque in N*m
  d_m: cone_mean_diameter in mm
  taper: rudder.cone_taper
let:
  k: 1/taper
  mu_2: 0.15
  F: 2*T_R*f_S1/(mu_2*d_m)*(mu_1 + 1/(2*k))
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: F, unit: kN}
values:
  rudder.cone_slip_factor: {symbol: f_S1}
check: {actual: push_up_force, at_least: F, unit: kN, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      mu_1: 0.02 if coupling == "cone_hydraulic" else 0.14
      f_S1:
        - {if: coupling == "cone_hydraulic", then: 1.5 if hydraulic_cone_has_key else 3}
        - {else: 0.5 if key_takes_all_torque else 1.5}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Only the cone whose key carries the whole torque is still covered.
    applies_to:
      - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
      - {if: key_takes_all_torque, otherwise: "Friction carries half the torque, for which the Rules have formulas."}
    let: {mu_1: 0.14, f_S1: 0.5}
example_inputs: {coupling: cone_keyed, key_takes_all_torque: true, T_R: 210000, d_m: 280, taper: 0.1,
                 push_up_force: 2000}
examples:
  - title: a keyless hydraulic cone before 2016
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, taper: 0.0625}
    expect: {status: pass, limit: 1537.5}
  - title: a hydraulic cone with a key before 2016
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, taper: 0.0625, hydraulic_cone_has_key: true}
    expect: {status: pass, limit: 768.75}
  - title: a keyed cone with friction before 2016
    contract: 2016-06-30
    inputs: {key_takes_all_torque: false}
    expect: {status: advice, limit: 2850}
  - title: the key carries all before 2016
    contract: 2016-06-30
    expect: {status: pass, limit: 950}
  - title: the same from 2016, exactly at the standard
    contract: 2016-07-01
    inputs: {push_up_force: 950}
    expect: {status: pass, limit: 950}
  - title: a hydraulic cone from 2016
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
  - title: friction from 2016
    contract: 2016-07-01
    inputs: {key_takes_all_torque: false}
    expect: {status: not-applicable}
