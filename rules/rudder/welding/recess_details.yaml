id: rudder.recess_details
title: {en: Welds in the horn recess, ja: ラダーホーンリセス部の溶接}
clause: {C-former: "3.1.3-2", IACS UR S10: "1.4.2"}
applies_to:
  - {if: 'type in ("A", "D", "E")', otherwise: The blade has no recess for a horn.}
check:
  answer: recess_details_confirmed
  requirement: No weld of the side plating ends in a radius or at its end. Plate edges and welds there are ground smooth.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Welds must keep clear of the radii of the recess.
example_inputs: {type: E}
examples:
  - title: not yet answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: denied
    contract: 2024-07-01
    inputs: {recess_details_confirmed: false}
    expect: {status: fail}
  - title: type B
    contract: 2016-07-01
    inputs: {type: B}
    expect: {status: not-applicable}
