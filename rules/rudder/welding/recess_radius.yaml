id: rudder.recess_radius
title: {en: Corner radius in the horn recess, ja: ラダーホーンリセス部の R 部半径}
clause: {C-former: "3.1.3-2", IACS UR S10: "1.4.2"}
symbols:
  t: recess_plate_thickness in mm
applies_to:
  - {if: 'type in ("A", "D", "E")', otherwise: The blade has no recess for a horn.}
check: {actual: recess_radius, at_least: "Max(5*t, 100)", unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A least radius replaces the call for a suitable one.
example_inputs: {type: D, t: 30, recess_radius: 150}
examples:
  - title: exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 150}
  - title: never under 100 mm
    contract: 2024-07-01
    inputs: {type: A, t: 16, recess_radius: 90}
    expect: {status: fail, limit: 100}
  - title: a spade
    contract: 2016-07-01
    inputs: {type: C}
    expect: {status: not-applicable}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
