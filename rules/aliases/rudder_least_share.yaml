id: rudder.least_share
title: {en: A stated load is compared with the whole computed load, ja: 入力された荷重は計算値の全体と照合する}
alias: true
origin: hullrules
books: [C, CS, inland]
let: {share: 1}
value: {symbol: share}
values:
  rudder.least_coupling_share: {symbol: share}
  rudder.least_trunk_coupling_share: {symbol: share}
  rudder.least_bearing_1_share: {symbol: share}
  rudder.least_bearing_2_share: {symbol: share}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: always, contract: 2020-01-01, expect: {value: 1}}
