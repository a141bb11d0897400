id: rudder.trunk_other_material
title: {en: Trunk of a material other than steel, ja: 鋼材以外のラダートランク}
clause: {C-former: "2.2.8-1", CS: "2.2.7-2", IACS UR S10: "9.3.1"}
printed_in: [s10-rev7]
applies_to:
  - {if: not trunk_of_steel, otherwise: The rudder has no trunk of another material than steel.}
check: {answer: trunk_material_accepted, requirement: The Society accepts the trunk's material.}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A trunk that is not of steel is for the Society to judge.
examples:
  - title: steel
    contract: 2016-07-01
    expect: {status: not-applicable}
  - title: a composite trunk
    contract: 2016-07-01
    inputs: {trunk_of_steel: false}
    expect: {status: manual}
  - title: accepted
    contract: 2024-07-01
    book: CS
    inputs: {trunk_of_steel: false, trunk_material_accepted: true}
    expect: {status: pass}
