id: ladder.overlap
title: {en: Height of the lower ladder above the platform, ja: 下方の垂直はしごの踊り場上の高さ}
clause: {C-former: "C35.2.3-6(2)"}
symbols:
  covered: ladder.covered
applies_to:
  - {if: covered == 1, otherwise: The access requirements for oil tankers and bulk carriers do not cover it.}
check: {actual: overlap, at_least: 1500, unit: mm}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The lower ladder reaches at least 1500 mm above the linking platform.
example_inputs: {ship.ship_type: oil_tanker, overlap: 1500}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 1500}}
  - {title: just under, contract: 2016-07-01, inputs: {overlap: 1499}, expect: {status: fail}}
  - {title: an earlier contract, contract: 2016-06-30, expect: {status: not-applicable}}
  - title: another type of ship
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker}
    expect: {status: missing, missing: [under_access_rules]}
  - title: not covered
    contract: 2016-07-01
    inputs: {under_access_rules: false}
    expect: {status: not-applicable}
