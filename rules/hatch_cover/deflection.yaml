id: hatch_cover.deflection
title: {en: Deflection of hatch cover girders, ja: 桁部材の撓み制限}
clause: {C-former: "20.2.5-1(4)"}
printed_in: [2016-rule-34-2]
symbols:
  l: girder_span in m
let:
  delta_max: (0.0044 if type == "pontoon" else 0.0056)*l*10**3
check: {actual: girder_deflection, at_most: delta_max, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: weathertight, l: 12.5, girder_deflection: 70}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 70, actual: 70}}
  - {title: pontoon, contract: 2016-06-30, inputs: {type: pontoon}, expect: {status: fail, limit: 55, actual: 70}}
  - {title: the type decides, contract: 2016-07-01, inputs: {type: ~}, expect: {status: missing, missing: [type]}}
  - title: stiff enough for either type
    contract: 2016-07-01
    inputs: {type: ~, girder_deflection: 50}
    expect: {status: pass, limit: 55, actual: 50}
