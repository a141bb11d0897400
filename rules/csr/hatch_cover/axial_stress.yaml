id: csr_hatch_cover.axial_stress
title: {en: Axial stress in the rod and beam elements, ja: ロッド又はビーム要素の軸応力}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.2}
symbols:
  sigma_a_sea: csr_hatch_cover.allowable_stress_sea in N/mm2
  sigma_a_dynamic: csr_hatch_cover.allowable_stress_dynamic in N/mm2
  sigma_a_static: csr_hatch_cover.allowable_stress_static in N/mm2
  R_eH: yield_stress in N/mm2
  R_eH_S: stiffener.yield_stress in N/mm2
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
  - {if: beam_elements, otherwise: The model has no rod or beam elements.}
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {sigma_axial: axial_stress_sea, sigma_a_cover: sigma_a_sea}
  dynamic: {sigma_axial: axial_stress_dynamic, sigma_a_cover: sigma_a_dynamic}
  static: {sigma_axial: axial_stress_static, sigma_a_cover: sigma_a_static}
let:
  sigma_a:
    - {if: not given(R_eH_S) and not given(worst_rod_in_stiffener) and Abs(sigma_axial) > sigma_a_cover, then: sigma_a_cover}
    # With several load cases, the worst element of another may lie in the cover's own steel.
    - {if: (R_eH_S < R_eH or R_eH_S > R_eH and not other_loads) and worst_rod_in_stiffener, then: sigma_a_cover*R_eH_S/R_eH}
    - {else: sigma_a_cover}
check: {actual: Abs(sigma_axial), at_most: sigma_a, unit: N/mm2}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Rod and beam elements are checked by their axial stress.
example_inputs: {analysis: finite_element, beam_elements: true, other_loads: true, yield_stress: 315, R_eH_S: 355,
                 axial_stress_sea: 200, axial_stress_dynamic: -290, axial_stress_static: 150}
examples:
  - {title: compression under cargo, contract: 2022-07-01, expect: {status: fail, limit: 283.5, actual: 290}}
  - title: no cargo, exactly at the limit
    contract: 2022-07-01
    inputs: {other_loads: false, axial_stress_sea: 252}
    expect: {status: pass, limit: 252, actual: 252}
  - title: a stiffener of weaker steel
    contract: 2022-07-01
    inputs: {other_loads: false, R_eH_S: 235, worst_rod_in_stiffener: true}
    expect: {status: fail, limit: 188, actual: 200}
  - title: weaker steel, and past the cover's limit too
    contract: 2022-07-01
    inputs: {R_eH_S: 235, worst_rod_in_stiffener: true}
    expect: {status: fail, limit: 211.5, actual: 290}
  - {title: too much for any stiffener, contract: 2022-07-01, inputs: {R_eH_S: ~}, expect: {status: fail, limit: 283.5}}
  - title: the stiffener's steel is needed
    contract: 2022-07-01
    inputs: {other_loads: false, axial_stress_sea: 252, R_eH_S: ~}
    expect: {status: missing}
  - {title: shell elements only, contract: 2022-07-01, inputs: {beam_elements: false}, expect: {status: not-applicable}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
  - title: a girder's flange, beside stiffeners of weaker steel
    contract: 2022-07-01
    inputs: {other_loads: false, R_eH_S: 235, worst_rod_in_stiffener: false}
    expect: {status: pass, limit: 252}
  - title: where the element lies is not said
    contract: 2022-07-01
    inputs: {other_loads: false, R_eH_S: 235}
    expect: {status: missing, missing: [worst_rod_in_stiffener]}
  - title: a stiffener of stronger steel
    contract: 2022-07-01
    inputs: {other_loads: false, axial_stress_sea: 270, worst_rod_in_stiffener: true}
    expect: {status: pass, limit: 284}
  - title: a stiffener that is not described
    contract: 2022-07-01
    inputs: {R_eH_S: ~, worst_rod_in_stiffener: true}
    expect: {status: missing}
