id: rudder.key_yield
title: {en: Yield stress of the key, ja: キーの降伏応力}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
printed_in: [2016-rule-34-2]
applies_to:
  - if: coupling == "cone_keyed" or coupling == "cone_hydraulic" and hydraulic_cone_has_key
    otherwise: The coupling has no key.
check:
  actual: key_yield
  at_least: 200
  unit: N/mm2
  waived:
    if: not given(key_yield) and given(key_material_factor) and key_material_factor <= 235/200
    reason: The material factor given implies a yield stress of at least 200 N/mm2.
revisions:
  - effective: {}
    applies: true
example_inputs: {coupling: cone_keyed}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    inputs: {key_yield: 200}
    expect: {status: pass, limit: 200}
  - title: too soft, whatever factor is given
    contract: 2016-07-01
    inputs: {key_yield: 195, key_material_factor: 1}
    expect: {status: fail}
  - title: the factor of a 200 N/mm2 steel
    contract: 2016-07-01
    inputs: {key_material_factor: 1.175}
    expect: {status: pass}
  - title: a greater factor shows nothing
    contract: 2016-07-01
    inputs: {key_material_factor: 1.176}
    expect: {status: missing, missing: [key_yield]}
  - title: a keyless cone
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
  - title: a hydraulic cone with a key
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, hydraulic_cone_has_key: true, key_yield: 195}
    expect: {status: fail}
