id: hatch_cover.dynamic_point_load
title: {en: Point load of cargo in heave and pitch, ja: 貨物による集中荷重}
clause: {C-former: "20.2.4(3)(b)"}
printed_in: [2016-rule-34-2]
symbols:
  F_S: cargo_point_load in kN
  a_V: hatch_cover.vertical_acceleration
let:
  F_cargo: F_S*(1 + a_V)
value: {symbol: F_cargo, unit: kN}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: a point load, contract: 2016-07-01, inputs: {F_S: 200, a_V: 0.3}, expect: {value: 260}}
