id: bow.low_impact_angle
title: {en: Bow with an impact angle under 50°, ja: 船首衝突角度が 50 度未満の船首部}
clause: {CSR: Pt 1 Ch 4 Sec 5 3.3.1}
printed_in: [2022-csr-30-2]
symbols:
  gamma_wl: bow.local_impact_angle in deg
applies_to:
  - {if: gamma_wl < 50, otherwise: The impact angle is 50° or more.}
check:
  answer: impact_pressure_accepted
  requirement: The Society has settled the impact pressure, and no scantling is less than an angle of 50° would ask.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: exactly 50°, contract: 2022-07-01, inputs: {impact_angle: 50}, expect: {status: not-applicable}}
  - {title: under 50°, contract: 2022-07-01, inputs: {impact_angle: 49.9}, expect: {status: manual}}
  - title: accepted
    contract: 2022-06-30
    inputs: {impact_angle: 45, impact_pressure_accepted: true}
    expect: {status: pass}
  - title: no angle
    contract: 2022-07-01
    expect: {status: missing, missing: [impact_angle, impact_pressure_accepted]}
