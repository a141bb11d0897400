id: rudder.stock_material_factor
title: {en: Material factor of the stock, ja: 舵頭材の材料係数}
clause: {C-former: "3.1.2", C: "13.2.1.2"}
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
