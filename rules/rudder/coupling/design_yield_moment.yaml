id: rudder.design_yield_moment
title: {en: Design yield moment of the stock, ja: 舵頭材の設計許容モーメント}
clause: {C-former: "3.8.3-2", C: "13.2.8.3-2", CS: "3.9.3-2", IACS UR S10: "6.3.2"}
borrowed_by: [CS]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  d_ua: stock_upper_diameter in mm
  K_S: rudder.stock_material_factor
let:
  d: Min(Max(d_ua, d_u), 1.145*d_u)
  M_Y: 0.02664*d**3/K_S
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: M_Y, unit: N*m}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Keys and push-up are sized for the moment at which the stock yields.
example_inputs: {coupling: cone_hydraulic, d_u: 350, d_ua: 380, K_S: 0.8}
examples:
  - title: the fitted diameter
    contract: 2016-07-01
    expect: {value: 1827238}
  - title: no less than the rule diameter
    contract: 2016-07-01
    inputs: {d_ua: 340}
    expect: {value: 1427738}
  - title: no more than 1.145 times the rule diameter
    contract: 2024-07-01
    inputs: {d_ua: 450, coupling: cone_keyed}
    expect: {value: 2143210}
  - title: Part CS points to it
    contract: 2024-07-01
    book: CS
    expect: {value: 1827238}
  - title: none for a flange
    contract: 2016-07-01
    inputs: {coupling: flange_vertical}
    expect: {value: none}
  - title: none before 2016
    contract: 2016-06-30
    expect: {value: none}
