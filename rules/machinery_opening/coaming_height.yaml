id: machinery_opening.coaming_height
title: {en: Coaming height of a machinery space ventilation opening, ja: 機関室の通風口の縁材の高さ}
clause: {C-former: "C20.3.5"}
applies_to:
  - {if: position != "other", otherwise: The Guidance gives a height for positions I and II only.}
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    let: {h: 4.5 if position == "1" or forward_superstructure_deck else 2.3}
    check: {actual: coaming_height, at_least: h, unit: m}
  - amendment: 2016-guidance-34-1
    effective: {from: 2016-06-30}
    applies: true
    change: The coaming must exceed the height, which now goes by position I or II of 20.1.2.
    let: {h: 4.5 if position == "1" else 2.3}
    check: {actual: coaming_height, above: h, unit: m}
example_inputs: {position: 1, coaming_height: 4.5}
examples:
  - {title: exactly 4.5 m before, contract: 2014-04-01, as_of: 2016-06-29, expect: {status: pass, limit: 4.5}}
  - {title: exactly 4.5 m after, contract: 2014-04-01, as_of: 2016-06-30, expect: {status: fail, limit: 4.5}}
  - title: position II before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 2, forward_superstructure_deck: false}
    expect: {status: pass, limit: 2.3}
  - title: the deck decides before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 2, coaming_height: 3}
    expect: {status: missing, missing: [forward_superstructure_deck]}
  - title: high deck forward before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 2, forward_superstructure_deck: true, coaming_height: 3}
    expect: {status: fail, limit: 4.5}
  - title: high deck forward after
    contract: 2014-04-01
    inputs: {position: 2, forward_superstructure_deck: true, coaming_height: 3}
    expect: {status: pass, limit: 2.3}
  - {title: neither position, contract: 2014-04-01, inputs: {position: other}, expect: {status: not-applicable}}
