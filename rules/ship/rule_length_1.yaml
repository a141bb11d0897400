id: ship.rule_length_1
title: {en: Length L_1, ja: 船の長さ L_1}
clause: {C-former: "20.2.4(2)"}
printed_in: [2016-rule-34-2]
symbols:
  L: ship.length in m
  L_WL: ship.waterline_length in m
let:
  L_lesser: Min(L, 0.97*L_WL)
  L_1:
    - {if: given(L_WL), then: L_lesser}
    - {if: length_governs, then: L}
    - {else: L_lesser}
value: {symbol: L_1, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L: 190}
examples:
  - {title: 97 % of the waterline is less, contract: 2016-07-01, inputs: {L_WL: 194}, expect: {value: 188.18}}
  - {title: L is less, contract: 2016-07-01, inputs: {L_WL: 200}, expect: {value: 190}}
  - {title: L is said to govern, contract: 2016-07-01, inputs: {length_governs: true}, expect: {value: 190}}
  - title: a waterline length goes before that statement
    contract: 2016-07-01
    inputs: {L_WL: 194, length_governs: true}
    expect: {value: 188.18}
  - title: L is said not to govern
    contract: 2016-07-01
    inputs: {L_WL: 192, length_governs: false}
    expect: {value: 186.24}
