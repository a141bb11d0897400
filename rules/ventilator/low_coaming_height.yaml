id: ventilator.low_coaming_height
title: {en: Low coaming for the emergency generator room, ja: 非常用発電機室の通風筒の低い縁材の高さ}
clause: {C-former: "C23.6.7"}
let:
  enclosed: room_location == "enclosed_superstructure"
  h: ordinary_coaming_height if enclosed else h_2
applies_to:
  - if: serves == "emergency_generator_room" and full_height_impracticable
    otherwise: It is no ventilator of an emergency generator room with a low coaming.
  - {if: room_location != "opening_below", otherwise: The Guidance gives no height for a room with an opening below deck.}
  - {if: enclosed or has_height, otherwise: The Guidance gives a height for positions I and II only.}
check: {actual: coaming_height, at_least: h, unit: m}
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    let:
      has_height: true
      h_2: 0.9 if position == "1" or position == "2" and forward_superstructure_deck else 0.76
  - amendment: 2016-guidance-34-1
    effective: {from: 2016-06-30}
    applies: true
    change: The height goes by position I or II of 20.1.2, no longer by a list of decks.
    let:
      has_height: position != "other"
      h_2: 0.9 if position == "1" else 0.76
example_inputs: {serves: emergency_generator_room, full_height_impracticable: true, room_location: no_opening_below,
                 position: 2, forward_superstructure_deck: false, coaming_height: 0.76}
examples:
  - {title: position II before, contract: 2014-04-01, as_of: 2016-06-29, expect: {status: pass, limit: 0.76}}
  - {title: position II after, contract: 2014-04-01, expect: {status: pass, limit: 0.76}}
  - title: position I before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 1}
    expect: {status: fail, limit: 0.9}
  - {title: position I after, contract: 2014-04-01, inputs: {position: 1}, expect: {status: fail, limit: 0.9}}
  - title: a high deck forward before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {forward_superstructure_deck: true}
    expect: {status: fail, limit: 0.9}
  - title: a high deck forward after
    contract: 2014-04-01
    as_of: 2016-06-30
    inputs: {forward_superstructure_deck: true}
    expect: {status: pass, limit: 0.76}
  - title: any other deck before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: other}
    expect: {status: pass, limit: 0.76}
  - {title: any other deck after, contract: 2014-04-01, inputs: {position: other}, expect: {status: not-applicable}}
  - title: in an enclosed superstructure
    contract: 2014-04-01
    inputs: {room_location: enclosed_superstructure, ordinary_coaming_height: 0.8}
    expect: {status: fail, limit: 0.8}
  - title: with an opening below
    contract: 2014-04-01
    inputs: {room_location: opening_below}
    expect: {status: not-applicable}
  - title: ordinary
    contract: 2014-04-01
    inputs: {serves: ordinary_space, full_height_impracticable: false, room_location: ~}
    expect: {status: not-applicable}
  - title: of full height
    contract: 2014-04-01
    inputs: {full_height_impracticable: false}
    expect: {status: not-applicable}
