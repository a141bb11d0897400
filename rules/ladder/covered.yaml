id: ladder.covered
title: {en: "Whether the access requirements cover the ladders (1) or not (0)", ja: 点検設備の特別要件の適用（適用 1、非適用 0）}
clause: {C-former: "C35.2"}
let:
  covered: 1 if under_access_rules else 0
value: {symbol: covered}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: oil tanker, contract: 2016-07-01, inputs: {ship.ship_type: oil_tanker}, expect: {value: 1}}
  - {title: bulk carrier, contract: 2016-07-01, inputs: {ship.ship_type: bulk_carrier}, expect: {value: 1}}
  - {title: ore carrier, contract: 2016-07-01, inputs: {ship.ship_type: ore_carrier}, expect: {value: 1}}
  - {title: chemical tanker, contract: 2016-07-01, inputs: {ship.ship_type: chemical_tanker}, expect: {value: none}}
  - title: stated for a chemical tanker
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker, under_access_rules: true}
    expect: {value: 1}
  - title: denied for an oil tanker
    contract: 2016-07-01
    inputs: {ship.ship_type: oil_tanker, under_access_rules: false}
    expect: {value: 0}
