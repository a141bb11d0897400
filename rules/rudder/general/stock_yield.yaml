id: rudder.stock_yield
title: {en: Least yield stress of the stock, ja: 舵頭材の降伏応力}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
printed_in: [2016-rule-34-2]
check: {actual: stock_yield, at_least: "200", unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: at the limit, contract: 2020-01-01, inputs: {stock_yield: 200}, expect: {status: pass, limit: 200}}
  - {title: below it, contract: 2020-01-01, inputs: {stock_yield: 199}, expect: {status: fail}}
