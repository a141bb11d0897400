id: rudder.standard_push_up_length
title: {en: Standard push-up length, ja: 押し込み長さの標準値}
clause: {C-former: "Appendix C1 1.1"}
printed_in: [2016-guidance-34-3]
reconstructed: true
note: >-
  The gudgeon's safety factor is the standard 1.25. A cone that also carries a large bending moment, as that of a spade
  rudder does, needs special consideration.
symbols:
  T_R: rudder.torque in N*m
  f_S1: rudder.cone_slip_factor
  taper: rudder.cone_taper
  d_m: cone_mean_diameter in mm
  d_c: gudgeon_outer_diameter in mm
  l: cone_length in mm
  sigma_Y: gudgeon_yield in N/mm2
let:
  k: 1/taper
  c: d_m/d_c
  E: 2.06*10**5
  mu_2: 0.15
  R_t: 0.01
  f_S2: 1.25
  Delta_l: 4*k*(T_R*f_S1*10**3/(pi*E*mu_2*d_m*l*(1 - c**2)) + R_t)
  Delta_l_perm: 2*k*(d_m*sigma_Y/(E*sqrt(3 + c**4)*f_S2) + 2*R_t)
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
check: {actual: push_up_length, at_least: Delta_l, at_most: Delta_l_perm, unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Only the cone whose key carries the whole torque is still covered.
    applies_to:
      - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
      - {if: key_takes_all_torque, otherwise: "Friction carries half the torque, for which the Rules have formulas."}
example_inputs: {coupling: cone_keyed, key_takes_all_torque: true, T_R: 210000, taper: 0.1, d_m: 280, d_c: 450, l: 460,
                 sigma_Y: 250}
examples:
  - title: a keyless hydraulic cone before 2016, pushed too little
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, taper: 0.0625, push_up_length: 3}
    expect: {status: advice, limit: 5.901984}
  - title: exactly the standard length
    contract: 2016-07-01
    inputs: {push_up_length: 0.948123372641}
    expect: {status: pass, limit: 0.9481234}
  - title: exactly the limiting length
    contract: 2016-07-01
    inputs: {push_up_length: 3.46339419145}
    expect: {status: pass, limit: 3.463394}
  - title: a hydraulic cone from 2016
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
  - title: friction from 2016
    contract: 2016-07-01
    inputs: {key_takes_all_torque: false}
    expect: {status: not-applicable}
