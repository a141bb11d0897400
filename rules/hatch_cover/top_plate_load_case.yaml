id: hatch_cover.top_plate_load_case
title: {en: Load case of a high stress in the top plate, ja: 頂板の高い直応力が生じる荷重状態}
origin: hullrules
books: [C]
symbols:
  sigma_a_wave: hatch_cover.allowable_stress_wave in N/mm2
  sigma_E_other: hatch_cover.equivalent_stress_other in N/mm2
let:
  sigma_E_least: sqrt(0.75)*top_plate_stress
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not assessed by finite elements.}
  - {if: sigma_E_least > sigma_a_wave, otherwise: The stress in the top plate is allowed under any load.}
check:
  holds: sqrt(0.75)*(top_plate_stress - rounding(top_plate_stress)) <= sigma_E_other + rounding(sigma_E_other)
  requirement: >-
    The stress in the top plate is too high for the wave load, so the equivalent stress under the other loads must
    account for it.
revisions:
  - {effective: {}, applies: true}
example_inputs: {analysis: finite_element, sigma_a_wave: 252, top_plate_stress: 320, sigma_E_other: 277}
examples:
  - {title: "277.1, rounded", contract: 2016-07-01, expect: {status: pass}}
  - {title: more than rounding, contract: 2016-07-01, inputs: {sigma_E_other: 276.66}, expect: {status: manual}}
  - {title: the plate's stress rounded up, contract: 2016-07-01, inputs: {sigma_E_other: 276.69511651}, expect: {status: pass}}
  - title: the equivalent stress rounded down
    contract: 2016-07-01
    inputs: {top_plate_stress: 320.3}
    expect: {status: pass}
  - title: too low
    contract: 2016-06-30
    inputs: {sigma_E_other: 240}
    expect: {status: manual, missing: [top_plate_stress]}
  - title: allowed under the wave load
    contract: 2016-07-01
    inputs: {sigma_a_wave: 277.12812921}
    expect: {status: not-applicable}
  - {title: just above that, contract: 2016-07-01, inputs: {top_plate_stress: 292}, expect: {status: pass}}
  - {title: a grillage, contract: 2016-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
