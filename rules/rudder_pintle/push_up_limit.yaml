id: rudder_pintle.push_up_limit
title: {en: Largest advisable push-up length of the pintle, ja: ピントルの押込み長さの推奨上限}
origin: hullrules
books: [C, CS]
note: >-
  The limit is that of the stock's cone, which no text now applies to a pintle; beyond it the housing may yield. The
  pintle's bending moment counts where it is fitted by oil injection, or where bearing_to_cone is stated.
symbols:
  B: rudder_pintle.bearing_force in N
  c: rudder_pintle.taper
  d_m: cone_mean_diameter in mm
  d_a: gudgeon_outer_diameter in mm
  l: cone_length in mm
  l_a: bearing_to_cone in m
  sigma_Y: gudgeon_yield in N/mm2
let:
  E: 2.06*10**5
  R_tm: 0.01
  alpha: d_m/d_a
  M_bp: B*l_a if given(l_a) or fitting == "oil_injection" else 0
  p_b: 3.5*M_bp/(d_m*l**2)*10**3
  p_perm: 0.95*sigma_Y*(1 - alpha**2)/sqrt(3 + alpha**4) - p_b
  Delta_l_2: p_perm*d_m/(E*(1 - alpha**2)/2*c) + 0.8*R_tm/c
check: {actual: push_up_length, at_most: Delta_l_2, unit: mm, advice: true}
revisions:
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    change: The pintle's largest push-up length is no longer a requirement.
example_inputs: {fitting: oil_injection, B: 1600000, c: 0.0625, d_m: 460, d_a: 720, l: 600, l_a: 0.35, sigma_Y: 240,
                 push_up_length: 5}
examples:
  - title: the 2016 text has a limit of its own
    contract: 2016-07-01
    expect: {status: not-applicable}
  - title: exactly at the permissible pressure
    contract: 2024-07-01
    inputs: {push_up_length: 7.85437201062}
    expect: {status: pass, limit: 7.854372}
  - title: pushed past it
    contract: 2027-01-01
    inputs: {push_up_length: 20}
    expect: {status: advice, limit: 7.854372}
  - title: a short dry fit with no lever stated, under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {fitting: hydraulic_nut, l_a: ~, l: 100}
    expect: {status: pass, limit: 9.283417}
  - title: a dry fit with its lever
    contract: 2024-07-01
    inputs: {fitting: hydraulic_nut}
    expect: {limit: 7.854372}
  - title: oil injection needs the lever
    contract: 2024-07-01
    inputs: {l_a: ~}
    expect: {status: advice, missing: [bearing_to_cone]}
