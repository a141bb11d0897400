id: csr_hatch_cover.allowable_stress
title: {en: Allowable stresses, ja: 許容応力}
clause: {CSR: "Pt 2 Ch 1 Sec 5 1.5.1, Table 2"}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
symbols:
  R_eH: yield_stress in N/mm2
let: {sigma_a_sea: 0.80*R_eH, sigma_a_dynamic: 0.90*R_eH, sigma_a_static: 0.72*R_eH}
values:
  csr_hatch_cover.allowable_stress_sea: {symbol: sigma_a_sea, unit: N/mm2}
  csr_hatch_cover.allowable_stress_dynamic: {symbol: sigma_a_dynamic, unit: N/mm2}
  csr_hatch_cover.allowable_stress_static: {symbol: sigma_a_static, unit: N/mm2}
note: The held text does not show whether 0.72 R_eH for static loads is older than 2022-csr-30-2. It is taken to be.
revisions:
  - {effective: {}, applies: true}
example_inputs: {R_eH: 355}
examples:
  - title: the three load cases
    contract: 2022-07-01
    expect: {values: {csr_hatch_cover.allowable_stress_sea: 284, csr_hatch_cover.allowable_stress_dynamic: 319.5,
             csr_hatch_cover.allowable_stress_static: 255.6}}
