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
examples:
  - {title: containers, contract: 2016-07-01, inputs: {carries_containers: true, sigma_E: 0.5}, expect: {status: pass}}
