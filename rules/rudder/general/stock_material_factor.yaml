id: rudder.stock_material_factor
title: {en: Material factor of the stock, ja: 舵頭材の材料係数}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  sigma_yield: stock_yield in N/mm2
  sigma_B: stock_tensile in N/mm2
let:
  sigma_Y: Min(sigma_yield, 0.7*sigma_B, 450)
  e: 0.75 if sigma_Y > 235 else 1
  K_S: (235/sigma_Y)**e
value: {symbol: K_S, given: stock_material_factor}
revisions:
  - effective: {}
    applies: true
example_inputs: {sigma_B: 700}
examples:
  - title: "240 N/mm2, as printed in a bulk carrier coursework (scribd.com document 416529730)"
    contract: 2020-01-01
    inputs: {sigma_yield: 240}
    expect: {value: 0.984334}
  - {title: below 235, contract: 2020-01-01, inputs: {sigma_yield: 220, sigma_B: 440}, expect: {value: 1.068182}}
  - {title: at 235, contract: 2020-01-01, inputs: {sigma_yield: 235, sigma_B: 440}, expect: {value: 1}}
  - title: just above 235
    contract: 2020-01-01
    inputs: {sigma_yield: 235.5, sigma_B: 440}
    expect: {value: 0.9984072}
  - title: held to 0.7 of the tensile strength
    contract: 2020-01-01
    inputs: {sigma_yield: 400, sigma_B: 500}
    expect: {value: 0.7417369}
  - {title: held to 450, contract: 2020-01-01, inputs: {sigma_yield: 600, sigma_B: 800}, expect: {value: 0.6143156}}
  - {title: given, contract: 2020-01-01, inputs: {stock_material_factor: 0.9}, expect: {value: 0.9}}
  - {title: Part CS, contract: 2025-01-01, book: CS, inputs: {sigma_yield: 200}, expect: {value: 1.175}}
