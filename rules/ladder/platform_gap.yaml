id: ladder.platform_gap
title: {en: Gap between ladder and platform, ja: 垂直はしごと踊り場の水平距離}
clause: {C-former: "Table C35.2.3"}
symbols:
  covered: ladder.covered
applies_to:
  - {if: covered == 1, otherwise: The access requirements for oil tankers and bulk carriers do not cover it.}
check: {actual: platform_gap, at_least: 100, below: 300, unit: mm}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The gap between ladder and platform is at least 100 mm and under 300 mm.
example_inputs: {ship.ship_type: oil_tanker, platform_gap: 100}
examples:
  - {title: at the lower limit, contract: 2016-07-01, expect: {status: pass, limit: 100}}
  - {title: just under it, contract: 2016-07-01, inputs: {platform_gap: 99}, expect: {status: fail}}
  - title: just under the upper limit
    contract: 2016-07-01
    inputs: {platform_gap: 299}
    expect: {status: pass, limit: 300}
  - {title: at the upper limit, contract: 2016-07-01, inputs: {platform_gap: 300}, expect: {status: fail}}
  - {title: an earlier contract, contract: 2016-06-30, expect: {status: not-applicable}}
  - title: another type of ship
    contract: 2016-07-01
    inputs: {ship.ship_type: chemical_tanker}
    expect: {status: missing, missing: [under_access_rules]}
  - title: not covered
    contract: 2016-07-01
    inputs: {under_access_rules: false}
    expect: {status: not-applicable}
