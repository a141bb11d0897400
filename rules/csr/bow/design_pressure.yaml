id: bow.design_pressure
title: {en: Impact pressure that the bow is designed for, ja: 設計に用いた船首衝撃圧}
clause: {CSR: Pt 1 Ch 4 Sec 5 3.3.1}
printed_in: [2022-csr-30-2]
symbols:
  gamma_wl: bow.local_impact_angle in deg
  P_FB: bow.impact_pressure in kN/m2
applies_to:
  - if: given(design_pressure) or gamma_wl >= 50
    otherwise: Under 50° the Society settles the pressure, and none is stated.
check:
  actual: design_pressure
  at_least: P_FB
  unit: kN/m2
  waived: {if: design_pressure + rounding(design_pressure) >= P_FB, reason: "It is the pressure of the formula, rounded."}
note: The scantlings that the pressure asks for are not held.
revisions:
  - {effective: {}, applies: true}
example_inputs: {impact_angle: 50, P_FB: 278}
examples:
  - {title: at the limit, contract: 2022-07-01, inputs: {design_pressure: 278}, expect: {status: pass, limit: 278}}
  - {title: not stated, contract: 2022-06-30, expect: {status: missing, missing: [design_pressure]}}
  - {title: left to the Society, contract: 2022-07-01, inputs: {impact_angle: 49.9}, expect: {status: not-applicable}}
  - title: under 50°, but less than 50° asks
    contract: 2022-07-01
    inputs: {impact_angle: 45, design_pressure: 277}
    expect: {status: fail, limit: 278}
  - {title: rounded down, contract: 2022-07-01, inputs: {design_pressure: 278, P_FB: 278.5}, expect: {status: pass}}
