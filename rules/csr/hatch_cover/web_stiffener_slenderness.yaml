id: csr_hatch_cover.web_stiffener_slenderness
title: {en: Slenderness of the buckling stiffeners on webs, ja: 座屈防止用防撓材の細長比}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.4.7}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
symbols:
  h_w: web_stiffener_height in mm
  t_w: web_stiffener_thickness in mm
  R_eH: yield_stress in N/mm2
applies_to:
  - {if: web_stiffeners, otherwise: The webs have no buckling stiffeners.}
check: {actual: h_w/t_w, at_most: 15*sqrt(235/R_eH)}
revisions:
  - {effective: {}, applies: true}
example_inputs: {web_stiffeners: true, h_w: 120, t_w: 8, R_eH: 235}
examples:
  - {title: exactly at the limit, contract: 2022-06-30, expect: {status: pass, limit: 15, actual: 15}}
  - title: higher-strength steel
    contract: 2022-07-01
    inputs: {R_eH: 355}
    expect: {status: fail, limit: 12.20425, actual: 15}
  - {title: none fitted, contract: 2022-07-01, inputs: {web_stiffeners: false}, expect: {status: not-applicable}}
