id: stiffener.u_type_profile
title: {en: Proportions of a U-type stiffener, ja: U 型防撓材の細長比}
origin: hullrules
books: [CSR]
applies_to:
  - {if: profile == "u_type", otherwise: The stiffener is not a U-type.}
  - {if: is_limited or given(u_type_accepted), otherwise: This text sets no slenderness limit for a U-type stiffener.}
let:
  # A trough's webs and flange are held along both edges, as the web of a T-bar is.
  is_stocky: Max(web_height/web_thickness, flange_breadth/flange_thickness) <= 75*sqrt(235/yield_stress)
check:
  answer: u_type_accepted
  requirement: >-
    The Society accepts the slenderness of this trough's webs and flange, for which Table 1 has no coefficient, and
    each of them has been assessed for buckling as a plate.
  waived:
    if: not given(u_type_accepted) and is_stocky
    reason: Its webs and flange are within the limit for the web of a T-bar.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {is_limited: false}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The general limits of Pt 1 Ch 8 Sec 2 3.1.1 and 3.1.2 replace the cover's own limit on flat bars.
    let: {is_limited: true}
example_inputs: {profile: u_type, web_height: 300.3, web_thickness: 4, flange_breadth: 120, flange_thickness: 4,
                 yield_stress: 235}
examples:
  - {title: slender, contract: 2022-07-01, expect: {status: manual, missing: [u_type_accepted]}}
  - {title: just stocky, contract: 2022-07-01, inputs: {web_height: 300}, expect: {status: pass}}
  - {title: stronger steel, contract: 2022-07-01, inputs: {web_height: 260, yield_stress: 315}, expect: {status: manual}}
  - {title: stocky for it, contract: 2022-07-01, inputs: {web_height: 259, yield_stress: 315}, expect: {status: pass}}
  - {title: a slender flange, contract: 2022-07-01, inputs: {web_height: 160, flange_breadth: 301}, expect: {status: manual}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: accepted, contract: 2022-06-30, inputs: {u_type_accepted: true}, expect: {status: pass}}
  - {title: refused, contract: 2022-07-01, inputs: {web_height: 160, u_type_accepted: false}, expect: {status: manual}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {status: not-applicable}}
