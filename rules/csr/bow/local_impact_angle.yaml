id: bow.local_impact_angle
title: {en: Local bow impact angle, ja: 局部船首衝突角度}
clause: {CSR: Pt 1 Ch 4 Sec 5 3.3.1}
printed_in: [2022-csr-30-2]
symbols:
  alpha_wl: waterline_angle in deg
  beta_pl: body_plan_angle in deg
let:
  gamma_wl:
    - {if: given(beta_pl), then: "atan(tan(Max(beta_pl, 35)*pi/180)/cos(Max(alpha_wl, 35)*pi/180))*180/pi"}
    - {else: impact_angle}
value: {symbol: gamma_wl, unit: deg, given: impact_angle}
note: The held text does not show whether 2022-csr-30-2 added, kept or struck out the estimate from the body plan angle.
revisions:
  - {effective: {}, applies: true}
example_inputs: {alpha_wl: 42, beta_pl: 55}
examples:
  - {title: from the body plan, contract: 2022-06-30, expect: {value: 62.50953}}
  - title: both angles raised to 35°
    contract: 2022-07-01
    inputs: {alpha_wl: 20, beta_pl: 30}
    expect: {value: 40.52368}
  - {title: stated, contract: 2022-07-01, inputs: {impact_angle: 62}, expect: {value: 62}}
  - title: the true angle goes before the estimate
    contract: 2022-07-01
    inputs: {alpha_wl: 20, beta_pl: 50, impact_angle: 51.7}
    expect: {value: 51.7}
  - {title: neither angle stated, contract: 2022-07-01, inputs: {beta_pl: ~}, expect: {value: none}}
