id: ladder.covered
title: {en: "Whether the access requirements cover the ladders (1) or not (0)", ja: 点検設備の特別要件の適用（適用 1、非適用 0）}
clause: {C-former: "C35.2"}
symbols:
  ship_type: ship.ship_type
let:
  covered:
    - {if: given(under_access_rules), then: 1 if under_access_rules else 0}
    - {else: '1 if ship_type in ("oil_tanker", "bulk_carrier", "ore_carrier") else 0'}
value: {symbol: covered}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: oil tanker, contract: 2016-07-01, inputs: {ship_type: oil_tanker}, expect: {value: 1}}
  - {title: bulk carrier, contract: 2016-07-01, inputs: {ship_type: bulk_carrier}, expect: {value: 1}}
  - {title: ore carrier, contract: 2016-07-01, inputs: {ship_type: ore_carrier}, expect: {value: 1}}
  - {title: car carrier, contract: 2016-07-01, inputs: {ship_type: car_carrier}, expect: {value: 0}}
  - title: stated for a chemical tanker
    contract: 2016-07-01
    inputs: {ship_type: chemical_tanker, under_access_rules: true}
    expect: {value: 1}
  - title: denied for an oil tanker
    contract: 2016-07-01
    inputs: {ship_type: oil_tanker, under_access_rules: false}
    expect: {value: 0}
