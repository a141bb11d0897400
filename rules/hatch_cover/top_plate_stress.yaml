id: hatch_cover.top_plate_stress
title: {en: Normal stress in the top plate, ja: 頂板の直応力}
clause: {C-former: "20.2.5-1"}
printed_in: [2016-rule-34-2]
note: The limit on the top plate's stress is the greatest normal stress that the allowable equivalent stress admits.
symbols:
  sigma_a_wave: hatch_cover.allowable_stress_wave in N/mm2
  sigma_a_other: hatch_cover.allowable_stress_other in N/mm2
  sigma_E_other: hatch_cover.equivalent_stress_other in N/mm2
former_symbols: {sigma_F: yield_stress in N/mm2}
let:
  is_by_elements: analysis == "finite_element"
  has_other_loads: carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0 or sigma_E_other > 0
  sigma_a: sigma_a_other if is_by_elements and has_other_loads else sigma_a_wave
  # An element's equivalent stress is least where the other normal stress is half of this one.
  sigma_max: sigma_a/sqrt(0.75) if is_by_elements else sigma_a
check: {actual: top_plate_stress, at_most: sigma_max, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: weathertight, analysis: finite_element, yield_stress: 235, top_plate_stress: 220,
  carries_containers: false, project_cargo: false, cargo_pressure: 0, cargo_point_load: 0, sigma_E_other: 0}
examples:
  - title: a grillage at the limit
    contract: 2016-07-01
    inputs: {analysis: grillage, top_plate_stress: 188}
    expect: {status: pass, limit: 188, actual: 188}
  - title: pontoon
    contract: 2016-06-30
    inputs: {analysis: grillage, type: pontoon}
    expect: {status: fail, limit: 159.8}
  - {title: the wave load alone, contract: 2016-07-01, expect: {status: fail, limit: 217.0837}}
  - {title: containers, contract: 2016-07-01, inputs: {carries_containers: true}, expect: {status: pass, limit: 244.2192}}
  - {title: project cargo, contract: 2016-07-01, inputs: {project_cargo: true}, expect: {status: pass}}
  - {title: a uniform load, contract: 2016-07-01, inputs: {cargo_pressure: 0.5}, expect: {status: pass}}
  - {title: a point load, contract: 2016-07-01, inputs: {cargo_point_load: 0.5}, expect: {status: pass}}
  - {title: the hull's deformation, contract: 2016-07-01, inputs: {sigma_E_other: 0.5}, expect: {status: pass}}
