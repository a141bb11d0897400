id: csr_hatch_cover.girder_shear
title: {en: Shear stress in the primary members, ja: 主要支持部材のせん断応力}
clause: {CSR: "Pt 2 Ch 1 Sec 5 5.4.3, 5.4.4"}
symbols:
  R_eH: yield_stress in N/mm2
  S: girder_spacing in m
  l_m: girder_span in m
  A_shr: girder_shear_area in cm2
applies_to:
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {P: pressure_sea, found: girder_shear_sea}
  dynamic: {P: pressure_dynamic, found: girder_shear_dynamic}
  static: {P: pressure_static, found: girder_shear_static}
let:
  tau: 5*S*P*l_m/A_shr if analysis == "beam" else Abs(found)
  tau_a: 0.46*R_eH if case == "sea" else 0.51*R_eH
check: {actual: tau, at_most: tau_a, unit: N/mm2}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The beam formula and the separate limits on normal and shear stress give way to the check of 5.6.2.
    repealed: true
example_inputs: {analysis: beam, other_loads: true, yield_stress: 315, S: 2.8, l_m: 14, pressure_sea: 34.3,
                 pressure_dynamic: 30, pressure_static: 22, A_shr: 52}
examples:
  - {title: external pressure governs, contract: 2022-06-30, expect: {status: pass, limit: 144.9, actual: 129.2846}}
  - title: cargo governs
    contract: 2022-06-30
    inputs: {pressure_dynamic: 45}
    expect: {status: fail, limit: 160.65, actual: 169.6154}
  - title: no cargo
    contract: 2022-06-30
    inputs: {pressure_dynamic: 45, other_loads: false}
    expect: {status: pass, limit: 144.9, actual: 129.2846}
  - title: grillage, exactly at the static limit
    contract: 2022-06-30
    inputs: {analysis: grillage, girder_shear_sea: 100, girder_shear_dynamic: 100, girder_shear_static: -160.65}
    expect: {status: pass, limit: 160.65, actual: 160.65}
  - {title: repealed, contract: 2022-07-01, expect: {status: not-applicable}}
