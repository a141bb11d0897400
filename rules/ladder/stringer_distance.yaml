id: ladder.stringer_distance
title: {en: Distance between adjacent ladders, ja: 隣接する垂直はしごの側板間の距離}
clause: {C-former: "C35.2.3-6(1)"}
symbols:
  covered: ladder.covered
applies_to:
  - {if: covered == 1, otherwise: The access requirements for oil tankers and bulk carriers do not cover it.}
check: {actual: stringer_distance, at_least: 200, unit: mm}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The stringers of adjacent vertical ladders stand at least 200 mm apart.
example_inputs: {ship.ship_type: oil_tanker, stringer_distance: 200}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 200}}
  - {title: just under, contract: 2016-07-01, inputs: {stringer_distance: 199}, expect: {status: fail}}
  - {title: an earlier contract, contract: 2016-06-30, expect: {status: not-applicable}}
  - title: another type of ship
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker}
    expect: {status: missing, missing: [under_access_rules]}
  - title: not covered
    contract: 2016-07-01
    inputs: {under_access_rules: false}
    expect: {status: not-applicable}
