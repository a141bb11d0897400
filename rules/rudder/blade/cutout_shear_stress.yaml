id: rudder.cutout_shear_stress
title: {en: Shear stress of the main piece at the cut-out, ja: 切込み部の舵心材のせん断応力}
clause: {C-former: "3.6.3-3", IACS UR S10: "5.1 b)"}
printed_in: [2016-rule-34-2]
symbols:
  Q_1: rudder.greatest_cutout_shear in N
  A_w: cutout_web_area in mm2
  K_m: cutout_material_factor
let:
  Q: Abs(Q_1)
  tau: Q/A_w
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'type in ("A", "D", "E")', otherwise: The blade has no cut-out.}
value: {symbol: tau, unit: N/mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check: {actual: tau, at_most: 50/K_m, unit: N/mm2}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Higher-tensile steel no longer raises the permissible stress at the cut-out.
    check: {actual: tau, at_most: 50, unit: N/mm2}
example_inputs: {K_m: 0.8, type: D, Q_1: -1250000, A_w: 20000}
examples:
  - title: higher-tensile steel before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 62.5, actual: 62.5}
  - title: thinner webs
    contract: 2016-07-01
    inputs: {A_w: 16000}
    expect: {status: fail, limit: 50, actual: 78.125}
  - title: exactly at the limit from 2016
    contract: 2016-07-01
    inputs: {Q_1: 1000000}
    expect: {status: pass, limit: 50, actual: 50}
  - title: mild steel before 2016
    contract: 2016-06-30
    inputs: {K_m: 1}
    expect: {status: fail, limit: 50}
  - title: a spade
    contract: 2016-07-01
    inputs: {type: C}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
  - title: a given force stands where the blade's cannot be worked out
    contract: 2020-01-01
    inputs: {Q_1: ~, cutout_shear: 200000}
    expect: {status: pass, actual: 10}
