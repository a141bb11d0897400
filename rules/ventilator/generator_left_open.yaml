id: ventilator.generator_left_open
title: {en: No closing appliance for the emergency generator room, ja: 非常用発電機室の通風筒の風雨密閉鎖装置の禁止}
clause: {C-former: "23.6.7"}
applies_to:
  - {if: serves == "emergency_generator_room", otherwise: It does not supply the emergency generator room.}
  - {if: not full_height_impracticable, otherwise: "The full height is impracticable, so Guidance C23.6.7 holds instead."}
check: {holds: not closing_appliance, requirement: No weathertight closing appliance is fitted.}
printed_in: [2016-rule-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {serves: emergency_generator_room, closing_appliance: false}
examples:
  - {title: open, contract: 2014-04-01, expect: {status: pass}}
  - {title: closable, contract: 2014-04-01, inputs: {closing_appliance: true}, expect: {status: fail}}
  - {title: ordinary, contract: 2014-04-01, inputs: {serves: ordinary_space}, expect: {status: not-applicable}}
  - title: impracticable
    contract: 2014-04-01
    inputs: {full_height_impracticable: true}
    expect: {status: not-applicable}
