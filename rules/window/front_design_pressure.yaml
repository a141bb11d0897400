id: window.front_design_pressure
title: {en: Design pressure of high front windows, ja: 第 3 層目より上方の前端壁の窓の設計圧力}
clause: {C-former: "C23.5.1-2"}
symbols:
  L: ship.length in m
  H: ship.bow_deck_height in m
applies_to:
  - {if: front_wall and tier > 3, otherwise: It is not in a front wall above the third tier.}
  - {if: x > 0.5*L, otherwise: It is not in the forward half of the ship.}
  - {if: not behind_deck_cargo, otherwise: Cargo is always carried on the deck ahead of it.}
  - {if: H < 22, otherwise: The uppermost deck at the bow is 22 m or more above the load waterline.}
check: {actual: design_pressure, at_least: table_pressure, unit: kN/m2}
revisions:
  - amendment: 2016-guidance-34-2
    effective: {from: 2016-06-30}
    applies: keel_laid >= date("2016-06-30")
    change: High front windows in the forward half of the ship need the least design pressure of Table C23.5.
example_inputs: {front_wall: true, tier: 4, x: 95.1, L: 190, H: 21.9, behind_deck_cargo: false, design_pressure: 15,
                 table_pressure: 15}
examples:
  - {title: keel laid on the day, contract: 2014-04-01, keel_laid: 2016-06-30, expect: {status: pass, limit: 15}}
  - {title: keel laid the day before, contract: 2014-04-01, keel_laid: 2016-06-29, expect: {status: not-applicable}}
  - {title: keel laying not known, contract: 2014-04-01, inputs: {design_pressure: 14}, expect: {status: uncertain}}
  - {title: too weak, contract: 2016-07-01, inputs: {design_pressure: 14}, expect: {status: fail}}
  - {title: third tier, contract: 2016-07-01, inputs: {tier: 3}, expect: {status: not-applicable}}
  - {title: side wall, contract: 2016-07-01, inputs: {front_wall: false}, expect: {status: not-applicable}}
  - {title: exactly amidships, contract: 2016-07-01, inputs: {x: 95}, expect: {status: not-applicable}}
  - title: behind containers
    contract: 2016-07-01
    inputs: {behind_deck_cargo: true}
    expect: {status: not-applicable}
  - {title: bow deck at exactly 22 m, contract: 2016-07-01, inputs: {H: 22}, expect: {status: not-applicable}}
