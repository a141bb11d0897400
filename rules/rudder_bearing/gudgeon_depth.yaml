id: rudder_bearing.gudgeon_depth
title: {en: Gudgeon depth, ja: ガジョンの深さ}
clause: {C-former: "2.2.7-1"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: 'position in ("pintle", "upper_pintle")', otherwise: It is not a pintle's bearing.}
check: {actual: gudgeon_depth, at_least: bearing_length, unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {position: pintle, bearing_length: 450, gudgeon_depth: 450}
examples:
  - title: as deep as the bearing is long
    contract: 2016-06-30
    expect: {status: pass, limit: 450}
  - title: shallower
    contract: 2027-01-01
    inputs: {gudgeon_depth: 440, position: upper_pintle}
    expect: {status: fail}
  - title: a neck bearing
    contract: 2027-01-01
    inputs: {position: neck}
    expect: {status: not-applicable}
