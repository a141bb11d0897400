id: rudder.stock_stated
title: {en: Whether the stock is described, ja: 舵頭材の径が入力されているか}
origin: hullrules
books: [C, CS, inland]
let:
  stated: 1 if given(stock_upper_diameter) or given(stock_lower_diameter) else 0
value: {symbol: stated}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: the upper stock
    contract: 2020-01-01
    inputs: {stock_upper_diameter: 320}
    expect: {value: 1}
  - title: the lower stock
    contract: 2020-01-01
    inputs: {stock_lower_diameter: 500}
    expect: {value: 1}
  - title: neither
    contract: 2020-01-01
    inputs: {type: C}
    expect: {value: 0}
