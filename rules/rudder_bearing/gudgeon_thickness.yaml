id: rudder_bearing.gudgeon_thickness
title: {en: Gudgeon thickness, ja: ガジョンの厚さ}
clause: {C-former: "2.2.7-2", IACS UR S10: "7.4"}
printed_in: [2016-rule-34-2]
symbols:
  d_p0: rudder_bearing.sleeve_diameter in mm
applies_to:
  - {if: 'position in ("pintle", "upper_pintle")', otherwise: It is not a pintle's bearing.}
check: {actual: gudgeon_thickness, at_least: 0.25*d_p0, unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {position: pintle, d_p0: 400, gudgeon_thickness: 100}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 100}
  - title: thinner
    contract: 2027-01-01
    inputs: {gudgeon_thickness: 95}
    expect: {status: fail}
  - title: the upper bearing
    contract: 2027-01-01
    inputs: {position: upper}
    expect: {status: not-applicable}
