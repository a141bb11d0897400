id: rudder.trunk_welding
title: {en: Welding of the trunk to the hull, ja: ラダートランクの溶接}
clause: {C-former: "2.2.8-1", C: "11.5.1.8-2", CS: "2.2.7-2", IACS UR S10: "9.3.1"}
printed_in: [s10-rev7]
applies_to:
  - {if: trunk_fitted and trunk_of_steel, otherwise: The rudder has no steel trunk.}
check:
  answer: trunk_welding_confirmed
  requirement: >-
    The weld to the shell or skeg has full penetration. Where a shoulder radius is asked for, it is as large as can be
    made, has no grinding marks along the weld, and is gauged at four or more places, with a record for the surveyor.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The trunk's weld to the hull is laid down.
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: not answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: confirmed
    contract: 2024-07-01
    book: CS
    inputs: {trunk_welding_confirmed: true}
    expect: {status: pass}
  - title: no trunk
    contract: 2024-07-01
    inputs: {trunk_fitted: false}
    expect: {status: not-applicable}
