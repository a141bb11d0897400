id: ladder.handrail_height
title: {en: Handrail of the linking platform, ja: 踊り場の手摺の高さ}
clause: {C-former: "Table C35.2.3"}
symbols:
  covered: ladder.covered
applies_to:
  - {if: covered == 1, otherwise: The access requirements for oil tankers and bulk carriers do not cover it.}
check: {actual: handrail_height, at_least: 1000, unit: mm}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The handrail of the linking platform is at least 1000 mm high.
example_inputs: {ship.ship_type: oil_tanker, handrail_height: 1000}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 1000}}
  - {title: just under, contract: 2016-07-01, inputs: {handrail_height: 999}, expect: {status: fail}}
  - {title: an earlier contract, contract: 2016-06-30, expect: {status: not-applicable}}
  - title: another type of ship
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker}
    expect: {status: missing, missing: [under_access_rules]}
  - title: not covered
    contract: 2016-07-01
    inputs: {under_access_rules: false}
    expect: {status: not-applicable}
