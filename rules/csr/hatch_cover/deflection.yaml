id: csr_hatch_cover.deflection
title: {en: Deflection of the primary members, ja: 撓みの制限}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.4.5}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
symbols:
  l_max: girder_span in m
let: {mu: 0.0056}
check: {actual: deflection, at_most: 1000*mu*l_max, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {l_max: 15}
examples:
  - title: exactly at the limit
    contract: 2022-06-30
    inputs: {deflection: 84}
    expect: {status: pass, limit: 84, actual: 84}
  - {title: too flexible, contract: 2022-07-01, inputs: {deflection: 85}, expect: {status: fail}}
