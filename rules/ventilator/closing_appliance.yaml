id: ventilator.closing_appliance
title: {en: Ventilator closing appliance or high coaming, ja: 通風筒の閉鎖装置}
clause: {C-former: "23.6.5-2"}
symbols:
  h: ventilator.open_coaming_height in m
applies_to:
  - {if: position != "other", otherwise: The ventilator is not on an exposed freeboard or superstructure deck.}
  - {if: serves == "ordinary_space", otherwise: A ventilator of the emergency generator room comes under 23.6.7.}
note: A closing appliance that 23.6.5-1 asks for is needed at any height. That paragraph is not held and not checked.
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    check:
      actual: coaming_height
      at_least: h
      unit: m
      waived: {if: closing_appliance, reason: A weathertight closing appliance is fitted.}
  - amendment: 2016-rule-34-1
    effective: {from: 2016-06-30}
    applies: true
    change: The appliance may be left out only if the coaming exceeds the height; reaching it is no longer enough.
    check:
      actual: coaming_height
      above: h
      unit: m
      waived: {if: closing_appliance, reason: A weathertight closing appliance is fitted.}
example_inputs: {position: 1, coaming_height: 4.5, closing_appliance: false}
examples:
  - title: exactly 4.5 m before
    contract: 2014-04-01
    as_of: 2016-06-29
    expect: {status: pass, limit: 4.5, actual: 4.5}
  - title: exactly 4.5 m after
    contract: 2014-04-01
    as_of: 2016-06-30
    expect: {status: fail, limit: 4.5, actual: 4.5}
  - title: just under before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {coaming_height: 4.49}
    expect: {status: fail}
  - {title: just over after, contract: 2014-04-01, inputs: {coaming_height: 4.51}, expect: {status: pass}}
  - title: exactly 2.3 m in position II
    contract: 2014-04-01
    inputs: {position: 2, coaming_height: 2.3}
    expect: {status: fail, limit: 2.3}
  - title: low with an appliance before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {coaming_height: 0.9, closing_appliance: true}
    expect: {status: pass}
  - title: low with an appliance after
    contract: 2014-04-01
    inputs: {coaming_height: 0.9, closing_appliance: true}
    expect: {status: pass}
  - title: appliance not stated
    contract: 2014-04-01
    inputs: {closing_appliance: ~}
    expect: {status: missing, missing: [closing_appliance]}
  - {title: sheltered, contract: 2014-04-01, inputs: {position: other}, expect: {status: not-applicable}}
  - title: emergency generator
    contract: 2014-04-01
    inputs: {serves: emergency_generator_room}
    expect: {status: not-applicable}
