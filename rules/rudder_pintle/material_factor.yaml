id: rudder_pintle.material_factor
title: {en: Material factor of the pintle, ja: ピントルの材料係数}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
let:
  sigma_Y: Min(yield_stress, 0.7*tensile_strength, 450)
  e: 0.75 if sigma_Y > 235 else 1
  K_p: (235/sigma_Y)**e
value: {symbol: K_p, given: material_factor}
revisions:
  - effective: {}
    applies: true
examples:
  - title: just above 235
    contract: 2016-07-01
    inputs: {yield_stress: 235.5, tensile_strength: 520}
    expect: {value: 0.9984072}
  - title: below 235
    contract: 2016-07-01
    inputs: {yield_stress: 220, tensile_strength: 440}
    expect: {value: 1.068182}
  - title: held by the tensile strength
    contract: 2016-07-01
    inputs: {yield_stress: 400, tensile_strength: 520}
    expect: {value: 0.7202361}
  - title: held to 450
    contract: 2016-07-01
    inputs: {yield_stress: 600, tensile_strength: 800}
    expect: {value: 0.6143156}
  - title: given
    contract: 2016-06-30
    inputs: {material_factor: 0.9}
    expect: {value: 0.9}
