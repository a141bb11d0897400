id: ventilator.low_coaming_accepted
title: {en: Low ventilator of an emergency generator room that opens below deck, ja: 甲板下に通じる非常用発電機室の低い通風筒}
clause: {C-former: "23.6.7"}
applies_to:
  - if: serves == "emergency_generator_room" and full_height_impracticable
    otherwise: It is no ventilator of an emergency generator room with a low coaming.
  - {if: room_location == "opening_below", otherwise: Guidance C23.6.7 covers the arrangement.}
check: {answer: arrangement_accepted, requirement: The Society accepts the arrangement.}
printed_in: [2016-rule-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {serves: emergency_generator_room, full_height_impracticable: true, room_location: opening_below}
examples:
  - {title: not yet answered, contract: 2014-04-01, expect: {status: manual}}
  - {title: accepted, contract: 2014-04-01, inputs: {arrangement_accepted: true}, expect: {status: pass}}
  - {title: refused, contract: 2014-04-01, inputs: {arrangement_accepted: false}, expect: {status: fail}}
  - title: covered by the Guidance
    contract: 2014-04-01
    inputs: {room_location: enclosed_superstructure}
    expect: {status: not-applicable}
  - title: ordinary
    contract: 2014-04-01
    inputs: {serves: ordinary_space, full_height_impracticable: false, room_location: ~}
    expect: {status: not-applicable}
  - title: of full height
    contract: 2014-04-01
    inputs: {full_height_impracticable: false}
    expect: {status: not-applicable}
