id: rudder.bolt_yield
title: {en: Yield stress of the coupling bolts, ja: カップリングボルトの降伏応力}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
check:
  actual: bolt_yield
  at_least: 200
  unit: N/mm2
  waived:
    if: not given(bolt_yield) and given(bolt_material_factor) and bolt_material_factor <= 235/200
    reason: The material factor given implies a yield stress of at least 200 N/mm2.
revisions:
  - effective: {}
    applies: true
example_inputs: {coupling: flange_vertical}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {bolt_yield: 200}
    expect: {status: pass, limit: 200}
  - title: too soft, whatever factor is given
    contract: 2016-07-01
    inputs: {bolt_yield: 195, bolt_material_factor: 1}
    expect: {status: fail}
  - title: the factor of a 200 N/mm2 steel
    contract: 2016-07-01
    inputs: {bolt_material_factor: 1.175}
    expect: {status: pass}
  - title: a greater factor shows nothing
    contract: 2016-07-01
    inputs: {bolt_material_factor: 1.176}
    expect: {status: missing, missing: [bolt_yield]}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
