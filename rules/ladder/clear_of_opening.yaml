id: ladder.clear_of_opening
title: {en: Upper ladder clear of the access opening, ja: 上方の垂直はしごと開口の位置}
clause: {C-former: "C35.2.3-6(3)"}
symbols:
  covered: ladder.covered
applies_to:
  - {if: covered == 1, otherwise: The access requirements for oil tankers and bulk carriers do not cover it.}
check: {holds: not over_opening, requirement: No part of the upper ladder stands over an access opening.}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The upper ladder keeps clear of the access opening.
example_inputs: {ship.ship_type: oil_tanker, over_opening: false}
examples:
  - {title: clear, contract: 2016-07-01, expect: {status: pass}}
  - {title: over it, contract: 2016-07-01, inputs: {over_opening: true}, expect: {status: fail}}
  - {title: an earlier contract, contract: 2016-06-30, expect: {status: not-applicable}}
  - title: another type of ship
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker}
    expect: {status: missing, missing: [under_access_rules]}
  - title: not covered
    contract: 2016-07-01
    inputs: {under_access_rules: false}
    expect: {status: not-applicable}
