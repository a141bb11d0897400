id: stiffener.web_slenderness
title: {en: Web slenderness of a stiffener, ja: 防撓材のウェブの細長比}
clause: {CSR: "Pt 1 Ch 8 Sec 2 3.1.1, Table 1"}
reconstructed: true
symbols:
  h_w: web_height in mm
  R_eH: yield_stress in N/mm2
let:
  C_w:
    - {if: profile == "flat_bar", then: 22}
    - {if: profile == "bulb", then: 45}
    - {else: 75}
  t_min: h_w/C_w*sqrt(R_eH/235)
values:
  stiffener.least_web_thickness: {symbol: t_min, unit: mm}
check: {actual: web_thickness, at_least: t_min, unit: mm}
note: Only the coefficients are held. They are put in the slenderness formula that Pt 2 Ch 1 Sec 5 5.4.7 prints.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    applies_to:
      - {if: profile != "u_type", otherwise: Table 1 has no coefficient for a U-type stiffener.}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    applies_to:
      - {if: profile != "u_type", otherwise: Table 1 has no coefficient for a U-type stiffener.}
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
example_inputs: {profile: angle, h_w: 300, web_thickness: 11, R_eH: 355}
examples:
  - {title: angle, contract: 2022-07-01, expect: {status: pass, limit: 4.916321}}
  - {title: T-bar, contract: 2022-07-01, inputs: {profile: tee}, expect: {status: pass, limit: 4.916321}}
  - {title: bulb, contract: 2022-07-01, inputs: {profile: bulb}, expect: {status: pass, limit: 8.193868}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {status: fail, limit: 16.76019}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {status: pass, limit: 4.916321}}
  - title: exactly at the limit
    contract: 2022-07-01
    inputs: {R_eH: 235, web_thickness: 4}
    expect: {status: pass, limit: 4}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {status: not-applicable}}
  - title: L3 removed on request
    contract: 2021-03-01
    adopt: [2022-csr-30-2]
    inputs: {profile: l3}
    expect: {status: not-applicable}
  - {title: U-type, contract: 2022-06-30, inputs: {profile: u_type}, expect: {status: not-applicable}}
  - {title: "U-type, later", contract: 2022-07-01, inputs: {profile: u_type}, expect: {status: not-applicable}}
