id: rudder_pintle.yield_stress
title: {en: Yield stress of the pintle, ja: ピントルの降伏応力}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
printed_in: [2016-rule-34-2]
check:
  actual: yield_stress
  at_least: 200
  unit: N/mm2
  waived:
    if: not given(yield_stress) and given(material_factor) and material_factor <= 235/200
    reason: The material factor given implies a yield stress of at least 200 N/mm2.
revisions:
  - effective: {}
    applies: true
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {yield_stress: 200}
    expect: {status: pass, limit: 200}
  - title: too soft, whatever factor is given
    contract: 2016-07-01
    inputs: {yield_stress: 195, material_factor: 1}
    expect: {status: fail}
  - title: the factor of a 200 N/mm2 steel
    contract: 2016-07-01
    inputs: {material_factor: 1.175}
    expect: {status: pass}
  - title: a greater factor shows nothing
    contract: 2016-07-01
    inputs: {material_factor: 1.176}
    expect: {status: missing, missing: [yield_stress]}
