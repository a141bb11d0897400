id: stern_frame.floor_thickness
title: {en: Transom floor thickness, ja: 船尾肋板の厚さ}
clause: {C-former: "2.2.6"}
printed_in: [2016-rule-34-2]
symbols:
  L: ship.length in m
let:
  t: 0.035*L + 8.5
check: {actual: floor_thickness, at_least: t, unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {L: 200, floor_thickness: 15.5}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 15.5}
  - title: a longer ship
    contract: 2027-01-01
    inputs: {L: 300}
    expect: {status: fail, limit: 19}
