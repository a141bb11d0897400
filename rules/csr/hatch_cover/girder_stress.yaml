id: csr_hatch_cover.girder_stress
title: {en: Normal stress in the primary members, ja: 主要支持部材の直応力}
clause: {CSR: "Pt 2 Ch 1 Sec 5 5.4.3, 5.4.4"}
symbols:
  sigma_a_sea: csr_hatch_cover.allowable_stress_sea in N/mm2
  sigma_a_dynamic: csr_hatch_cover.allowable_stress_dynamic in N/mm2
  sigma_a_static: csr_hatch_cover.allowable_stress_static in N/mm2
  S: girder_spacing in m
  l_m: girder_span in m
  f_bc: end_fixity_factor
  Z: girder_modulus in cm3
applies_to:
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {P: pressure_sea, found: girder_stress_sea, sigma_a: sigma_a_sea}
  dynamic: {P: pressure_dynamic, found: girder_stress_dynamic, sigma_a: sigma_a_dynamic}
  static: {P: pressure_static, found: girder_stress_static, sigma_a: sigma_a_static}
let:
  sigma: 1000*S*P*l_m**2/(f_bc*Z) if analysis == "beam" else Abs(found)
check: {actual: sigma, at_most: sigma_a, unit: N/mm2}
note: The held beam formula lacks the factor 1000 that its units need; it is put in.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The beam formula and the separate limits on normal and shear stress give way to the check of 5.6.2.
    repealed: true
example_inputs: {analysis: beam, other_loads: true, yield_stress: 315, S: 2.8, l_m: 14, pressure_sea: 34.3,
                 pressure_dynamic: 30, pressure_static: 22, f_bc: 8, Z: 9500}
examples:
  - {title: external pressure governs, contract: 2022-06-30, expect: {status: pass, limit: 252, actual: 247.6821}}
  - title: cargo governs
    contract: 2022-06-30
    inputs: {pressure_dynamic: 42}
    expect: {status: fail, limit: 283.5, actual: 303.2842}
  - title: no cargo
    contract: 2022-06-30
    inputs: {pressure_dynamic: 42, other_loads: false}
    expect: {status: pass, limit: 252, actual: 247.6821}
  - title: grillage, exactly at the static limit
    contract: 2022-06-30
    inputs: {analysis: grillage, girder_stress_sea: 200, girder_stress_dynamic: 200, girder_stress_static: -226.8}
    expect: {status: pass, limit: 226.8, actual: 226.8}
  - {title: repealed, contract: 2022-07-01, expect: {status: not-applicable}}
