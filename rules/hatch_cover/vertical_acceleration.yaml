id: hatch_cover.vertical_acceleration
title: {en: Added vertical acceleration, ja: 上下方向の付加加速度}
clause: {C-former: "20.2.4(3)(a)"}
printed_in: [2016-rule-34-2]
symbols:
  L_1: ship.rule_length_1 in m
  V: ship.speed in kn
  x: x in m
valid_for:
  - {if: x <= L_1, otherwise: The cover lies forward of L_1., answer: [x, ship.length]}
let:
  V_1: Max(V, sqrt(L_1))
  m_0: 1.5 + 0.11*V_1/sqrt(L_1)
  m:
    - {if: x/L_1 <= 0.2, then: m_0 - 5*(m_0 - 1)*x/L_1}
    - {if: x/L_1 <= 0.7, then: 1}
    - {else: 1 + (m_0 + 1)/0.3*(x/L_1 - 0.7)}
  a_V: 0.11*m*V_1/sqrt(L_1)
value: {symbol: a_V}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_1: 200, V: 21}
examples:
  - {title: aft, contract: 2016-07-01, inputs: {x: 30}, expect: {value: 0.1904295}}
  - {title: amidships, contract: 2016-07-01, inputs: {x: 50}, expect: {value: 0.1633417}}
  - {title: forward, contract: 2016-07-01, inputs: {x: 150}, expect: {value: 0.2358474}}
  - {title: at the fore end, contract: 2016-07-01, inputs: {x: 200}, expect: {value: 0.5983763}}
  - {title: beyond it, contract: 2016-07-01, inputs: {x: 201}, expect: {value: none}}
  - {title: a slow ship, contract: 2016-07-01, inputs: {x: 170, V: 12}, expect: {value: 0.25355}}
