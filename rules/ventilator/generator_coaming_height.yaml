id: ventilator.generator_coaming_height
title: {en: Coaming height for the emergency generator room, ja: 非常用発電機室の通風筒の縁材の高さ}
clause: {C-former: "23.6.7"}
symbols:
  h: ventilator.open_coaming_height in m
applies_to:
  - {if: serves == "emergency_generator_room", otherwise: It does not supply the emergency generator room.}
  - {if: not full_height_impracticable, otherwise: "The full height is impracticable, so Guidance C23.6.7 holds instead."}
  - {if: position != "other", otherwise: The clause gives a height for positions I and II only.}
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    check: {actual: coaming_height, at_least: h, unit: m}
  - amendment: 2016-rule-34-1
    effective: {from: 2016-06-30}
    applies: true
    change: The coaming must exceed the height; reaching it is no longer enough.
    check: {actual: coaming_height, above: h, unit: m}
example_inputs: {serves: emergency_generator_room, position: 2, forward_superstructure_deck: false, coaming_height: 2.3}
examples:
  - title: the deck decides before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {forward_superstructure_deck: ~}
    expect: {status: missing, missing: [forward_superstructure_deck]}
  - {title: exactly 2.3 m before, contract: 2014-04-01, as_of: 2016-06-29, expect: {status: pass, limit: 2.3}}
  - {title: exactly 2.3 m after, contract: 2014-04-01, as_of: 2016-06-30, expect: {status: fail, limit: 2.3}}
  - title: too low before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 1}
    expect: {status: fail, limit: 4.5}
  - {title: just over, contract: 2014-04-01, inputs: {coaming_height: 2.31}, expect: {status: pass}}
  - {title: ordinary, contract: 2014-04-01, inputs: {serves: ordinary_space}, expect: {status: not-applicable}}
  - title: impracticable
    contract: 2014-04-01
    inputs: {full_height_impracticable: true}
    expect: {status: not-applicable}
  - {title: sheltered, contract: 2014-04-01, inputs: {position: other}, expect: {status: not-applicable}}
