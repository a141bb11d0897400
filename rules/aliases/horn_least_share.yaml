id: rudder_horn.least_share
title: {en: Former floor under a horn's stated loads, ja: ラダーホーンの入力荷重に対する旧下限比}
alias: true
origin: hullrules
books: [C, CS, inland]
let: {share: 0}
value: {symbol: share}
values:
  rudder_horn.least_upper_share: {symbol: share}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: there is no floor
    contract: 2020-01-01
    expect: {values: {rudder_horn.least_share: 0, rudder_horn.least_upper_share: 0}}
