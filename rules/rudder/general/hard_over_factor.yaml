id: rudder.hard_over_factor
title: {en: Increase for frequent hard-over steering, ja: 特殊な場合の増径}
clause: {C-former: "3.1.3-1"}
borrowed_by: [CS]
let:
  factor: 1.1 if frequent_hard_over else 1
value: {symbol: factor}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.1.5-1"}
examples:
  - {title: ordinary steering, contract: 2020-01-01, expect: {value: 1}}
  - {title: frequent hard-over steering, contract: 2016-06-30, inputs: {frequent_hard_over: true}, expect: {value: 1.1}}
  - {title: from 2016, contract: 2016-07-01, inputs: {frequent_hard_over: true}, expect: {value: 1.1}}
