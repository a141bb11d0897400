id: hatch_cover.top_plate_stress
title: {en: Normal stress in the top plate, ja: 頂板の直応力}
clause: {C-former: "20.2.5-1"}
printed_in: [2016-rule-34-2]
note: The limit on the top plate's stress is the greatest normal stress that the allowable equivalent stress admits.
symbols:
  sigma_F: yield_stress in N/mm2
let:
  is_by_elements: analysis == "finite_element"
  sigma_a: (0.68 if type == "pontoon" else (0.9 if is_by_elements else 0.8))*sigma_F
  # An element's equivalent stress is least where the other normal stress is half of this one.
  sigma_max: sigma_a/sqrt(0.75) if is_by_elements else sigma_a
check: {actual: top_plate_stress, at_most: sigma_max, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: weathertight, analysis: grillage, sigma_F: 235, top_plate_stress: 188}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 188, actual: 188}}
  - {title: pontoon, contract: 2016-06-30, inputs: {type: pontoon}, expect: {status: fail, limit: 159.8}}
  - title: finite elements
    contract: 2016-07-01
    inputs: {analysis: finite_element}
    expect: {status: pass, limit: 244.2192}
