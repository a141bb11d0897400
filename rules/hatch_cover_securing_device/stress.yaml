id: hatch_cover_securing_device.stress
title: {en: Equivalent stress in a securing device, ja: 締付装置の等価応力}
clause: {C-former: "20.2.10-2"}
printed_in: [2016-rule-34-2]
symbols:
  sigma_F: yield_stress in N/mm2
let:
  e: 0.75 if sigma_F > 235 else 1.00
  k_l: (235/sigma_F)**e
check: {actual: equivalent_stress, at_most: 150/k_l, unit: N/mm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {equivalent_stress: 150}
examples:
  - {title: at the limit, contract: 2016-07-01, inputs: {sigma_F: 235}, expect: {status: pass, limit: 150, actual: 150}}
  - title: soft steel
    contract: 2016-06-30
    inputs: {sigma_F: 205}
    expect: {status: fail, limit: 130.8511, actual: 150}
  - title: just above 235
    contract: 2016-07-01
    inputs: {sigma_F: 236}
    expect: {status: pass, limit: 150.4785, actual: 150}
  - title: high-tensile steel
    contract: 2016-07-01
    inputs: {sigma_F: 355}
    expect: {status: pass, limit: 204.3909, actual: 150}
