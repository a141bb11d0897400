id: rudder.formulas_bind
title: {en: A stated load is compared with the computed one, ja: 入力された荷重は計算値と照合する}
alias: true
origin: hullrules
books: [C, CS]
let: {binds: 1}
value: {symbol: binds}
values:
  rudder.floor_binds: {symbol: binds}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: always, contract: 2020-01-01, expect: {value: 1}}
