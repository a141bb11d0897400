id: hatch_cover.cargo_stress
title: {en: Stress under the cargo, ja: 貨物荷重による応力}
alias: true
origin: hullrules
books: [C]
symbols:
  sigma_E: hatch_cover.equivalent_stress_other in N/mm2
applies_to:
  - if: carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0
    otherwise: No cargo is carried on the cover.
check:
  holds: sigma_E > 0
  requirement: The stress under the other loads includes the cargo, and so is not zero.
  advice: true
revisions:
  - {effective: {}, applies: true}
example_inputs: {carries_containers: false, project_cargo: false, cargo_pressure: 0, cargo_point_load: 0, sigma_E: 0.5}
examples:
  - {title: no cargo, contract: 2016-07-01, expect: {status: not-applicable}}
  - {title: containers, contract: 2016-07-01, inputs: {carries_containers: true}, expect: {status: pass}}
  - {title: a pressure, contract: 2016-07-01, inputs: {cargo_pressure: 0.5}, expect: {status: pass}}
  - {title: no stress, contract: 2016-07-01, inputs: {cargo_point_load: 0.5, sigma_E: 0}, expect: {status: advice}}
