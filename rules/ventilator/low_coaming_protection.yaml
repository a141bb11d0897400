id: ventilator.low_coaming_protection
title: {en: Protection of a low ventilator of the emergency generator room, ja: 非常用発電機室の低い通風筒の保護}
clause: {C-former: "C23.6.7"}
applies_to:
  - if: serves == "emergency_generator_room" and full_height_impracticable
    otherwise: It is no ventilator of an emergency generator room with a low coaming.
  - {if: room_location != "opening_below", otherwise: The Guidance does not cover a room with an opening below deck.}
check:
  holds: >-
    room_location == "enclosed_superstructure" and closing_appliance and second_air_supply
    or room_location == "no_opening_below" and sea_protection
  requirement: In an enclosed superstructure, a weathertight closing appliance and a second air supply; elsewhere,
    louvres or the like against the sea.
printed_in: [2016-guidance-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {serves: emergency_generator_room, full_height_impracticable: true, room_location: no_opening_below,
                 closing_appliance: true, second_air_supply: true, sea_protection: true}
examples:
  - {title: louvres, contract: 2014-04-01, inputs: {second_air_supply: false}, expect: {status: pass}}
  - {title: no louvres, contract: 2014-04-01, inputs: {sea_protection: false}, expect: {status: fail}}
  - title: enclosed with both
    contract: 2014-04-01
    inputs: {room_location: enclosed_superstructure, sea_protection: false}
    expect: {status: pass}
  - title: enclosed with no second supply
    contract: 2014-04-01
    inputs: {room_location: enclosed_superstructure, second_air_supply: false}
    expect: {status: fail}
  - title: enclosed with no appliance
    contract: 2014-04-01
    inputs: {room_location: enclosed_superstructure, closing_appliance: false}
    expect: {status: fail}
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
