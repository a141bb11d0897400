id: csr_hatch_cover.stiffener_slenderness
title: {en: Web slenderness of the stiffeners, ja: 防撓材の細長比}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.3.1}
symbols:
  profile: stiffener.profile
  t_w: stiffener.web_thickness in mm
check: {actual: t_w, at_least: t_min, unit: mm}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    symbols: {h_w: stiffener.web_height in mm, R_eH: stiffener.yield_stress in N/mm2}
    applies_to:
      - {if: profile == "flat_bar", otherwise: The clause limits flat bars only.}
    let: {t_min: h_w/(15*sqrt(235/R_eH))}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The general limits of Pt 1 Ch 8 Sec 2 3.1.1 and 3.1.2 replace the cover's own limit on flat bars.
    symbols: {t_general: stiffener.least_web_thickness in mm}
    applies_to:
      - if: profile != "u_type"
        otherwise: The general limits have no coefficient for a U-type, so the stiffener's own check asks about it.
    valid_for:
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile from those limits., answer: [verified]}
    let: {t_min: t_general}
    note: The limits on the flange are checked on the linked stiffener.
example_inputs: {profile: flat_bar, t_w: 8, h_w: 120, R_eH: 315}
examples:
  - {title: the cover's own limit, contract: 2022-06-30, expect: {status: fail, limit: 9.26214}}
  - {title: exactly at that limit, contract: 2022-06-30, inputs: {R_eH: 235}, expect: {status: pass, limit: 8}}
  - {title: the general limit, contract: 2022-07-01, expect: {status: pass, limit: 6.315095}}
  - {title: an angle had no limit, contract: 2022-06-30, inputs: {profile: angle}, expect: {status: not-applicable}}
  - title: an angle has one now
    contract: 2022-07-01
    inputs: {profile: angle}
    expect: {status: pass, limit: 1.852428}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {status: not-applicable}}
  - {title: L3, contract: 2022-07-01, inputs: {profile: l3}, expect: {status: manual}}
