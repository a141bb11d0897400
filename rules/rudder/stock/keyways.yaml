id: rudder.stock_keyways
title: {en: Keyways in the stock, ja: 舵頭材のキーみぞ}
clause: {C-former: "C3.5.1-2"}
printed_in: [2016-guidance-34-3]
check: {answer: stock_keyways_confirmed, requirement: Any keyway in the stock has all its corners well rounded.}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: unanswered, contract: 2020-01-01, expect: {status: manual}}
  - {title: confirmed, contract: 2020-01-01, inputs: {stock_keyways_confirmed: true}, expect: {status: pass}}
