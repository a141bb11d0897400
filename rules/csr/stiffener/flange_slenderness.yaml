id: stiffener.flange_slenderness
title: {en: Flange slenderness of a stiffener, ja: 防撓材のフランジの細長比}
clause: {CSR: "Pt 1 Ch 8 Sec 2 3.1.1, Table 1"}
reconstructed: true
symbols:
  b_f_out: stiffener.flange_outstand in mm
  R_eH: yield_stress in N/mm2
let:
  C_f: 12
  t_min: b_f_out/C_f*sqrt(R_eH/235)
check: {actual: flange_thickness, at_least: t_min, unit: mm}
note: Only the coefficients are held. They are put in the slenderness formula that Pt 2 Ch 1 Sec 5 5.4.7 prints.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    applies_to:
      - {if: 'profile in ("angle", "l2", "l3", "tee")', otherwise: Table 1 has no flange coefficient for this profile.}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    applies_to:
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
      - {if: 'profile in ("angle", "l2", "tee")', otherwise: Table 1 has no flange coefficient for this profile.}
example_inputs: {profile: angle, b_f_out: 144, flange_thickness: 12, R_eH: 355}
examples:
  - {title: angle, contract: 2022-07-01, expect: {status: fail, limit: 14.74896}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {status: fail, limit: 14.74896}}
  - title: exactly at the limit
    contract: 2022-07-01
    inputs: {profile: tee, R_eH: 235}
    expect: {status: pass, limit: 12}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {status: not-applicable}}
  - {title: bulb, contract: 2022-06-30, inputs: {profile: bulb}, expect: {status: not-applicable}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {status: not-applicable}}
