id: csr_hatch_cover.axial_stress
title: {en: Axial stress in the rod and beam elements, ja: ロッド又はビーム要素の軸応力}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.2}
symbols:
  sigma_a_sea: csr_hatch_cover.allowable_stress_sea in N/mm2
  sigma_a_dynamic: csr_hatch_cover.allowable_stress_dynamic in N/mm2
  sigma_a_static: csr_hatch_cover.allowable_stress_static in N/mm2
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
  - {if: beam_elements, otherwise: The model has no rod or beam elements.}
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {sigma_axial: axial_stress_sea, sigma_a: sigma_a_sea}
  dynamic: {sigma_axial: axial_stress_dynamic, sigma_a: sigma_a_dynamic}
  static: {sigma_axial: axial_stress_static, sigma_a: sigma_a_static}
check: {actual: Abs(sigma_axial), at_most: sigma_a, unit: N/mm2}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Rod and beam elements are checked by their axial stress.
example_inputs: {analysis: finite_element, beam_elements: true, other_loads: true, yield_stress: 315,
                 axial_stress_sea: 200, axial_stress_dynamic: -290, axial_stress_static: 150}
examples:
  - {title: compression under cargo, contract: 2022-07-01, expect: {status: fail, limit: 283.5, actual: 290}}
  - title: no cargo, exactly at the limit
    contract: 2022-07-01
    inputs: {other_loads: false, axial_stress_sea: 252}
    expect: {status: pass, limit: 252, actual: 252}
  - {title: shell elements only, contract: 2022-07-01, inputs: {beam_elements: false}, expect: {status: not-applicable}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
