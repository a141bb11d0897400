id: container_stack.upright_load
title: {en: Foot load of a stack with the ship upright, ja: 横傾斜していない状態の隅金物の荷重}
clause: {C-former: "20.2.4(3)(b)"}
symbols:
  M: container_stack.total_mass in t
  a_V: hatch_cover.vertical_acceleration
let:
  P_stack: 9.81*M/4*(1 + a_V)
value: {symbol: P_stack, unit: kN}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The point load of a stack gets a paragraph of its own.
    clause: {C-former: "20.2.4(4)(c)"}
example_inputs: {M: 90, a_V: 0.2}
examples:
  - {title: before 2016, contract: 2016-06-30, expect: {value: 264.87}}
  - {title: from 2016, contract: 2016-07-01, inputs: {M: 60}, expect: {value: 176.58}}
