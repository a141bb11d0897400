id: window.high_front
title: {en: "Whether the Guidance sets a pressure for it as a high front window (1) or not (0)",
        ja: 第 3 層目より上方の前端壁の窓の規定の適用（適用 1、非適用 0）}
clause: {C-former: "C23.5.1-2"}
symbols:
  L: ship.length in m
  H: ship.bow_deck_height in m
value: {symbol: covered}
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    let: {covered: 0}
  - amendment: 2016-guidance-34-2
    effective: {from: 2016-06-30}
    applies: keel_laid >= date("2016-06-30")
    change: High front windows in the forward half of the ship get a requirement of their own.
    let: {covered: 1 if front_wall and tier > 3 and x > 0.5*L and not behind_deck_cargo and H < 22 else 0}
example_inputs: {front_wall: true, tier: 4, x: 95.1, ship.length: 190, ship.bow_deck_height: 21.9,
                 behind_deck_cargo: false}
examples:
  - {title: keel laid on the day, contract: 2014-04-01, keel_laid: 2016-06-30, expect: {value: 1}}
  - {title: keel laid the day before, contract: 2014-04-01, keel_laid: 2016-06-29, expect: {value: 0}}
  - {title: third tier, contract: 2016-07-01, inputs: {tier: 3}, expect: {value: 0}}
  - {title: side wall, contract: 2016-07-01, inputs: {front_wall: false}, expect: {value: 0}}
  - {title: exactly amidships, contract: 2016-07-01, inputs: {x: 95}, expect: {value: 0}}
  - {title: behind containers, contract: 2016-07-01, inputs: {behind_deck_cargo: true}, expect: {value: 0}}
  - {title: bow deck at exactly 22 m, contract: 2016-07-01, inputs: {ship.bow_deck_height: 22}, expect: {value: 0}}
