id: hatch_cover.dynamic_cargo_pressure
title: {en: Distributed cargo load in heave and pitch, ja: 貨物による分布荷重}
clause: {C-former: "20.2.4(3)(a)"}
printed_in: [2016-rule-34-2]
symbols:
  P_C: cargo_pressure in kN/m2
  a_V: hatch_cover.vertical_acceleration
let:
  P_cargo: P_C*(1 + a_V) if P_C > 0 else 0
value: {symbol: P_cargo, unit: kN/m2}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: timber, contract: 2016-07-01, inputs: {P_C: 30, a_V: 0.25}, expect: {value: 37.5}}
  - {title: a light load, contract: 2016-07-01, inputs: {P_C: 0.8, a_V: 0.25}, expect: {value: 1}}
  - {title: no cargo needs no acceleration, contract: 2016-07-01, inputs: {P_C: 0}, expect: {value: 0}}
