id: csr_hatch_cover.allowable_utilisation
title: {en: Allowable buckling utilisation, ja: 許容座屈使用係数}
clause: {CSR: "Pt 2 Ch 1 Sec 5 1.5.1, Table 3"}
let: {eta_sea: 0.80}
values:
  csr_hatch_cover.allowable_utilisation_sea: {symbol: eta_sea}
  csr_hatch_cover.allowable_utilisation_dynamic: {symbol: eta_dynamic}
  csr_hatch_cover.allowable_utilisation_static: {symbol: eta_static}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {eta_dynamic: 0.80, eta_static: 0.64}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Under loads other than the external pressure, 0.80 (S+D) and 0.64 (S) become 0.90 and 0.72.
    let: {eta_dynamic: 0.90, eta_static: 0.72}
examples:
  - title: before
    contract: 2022-06-30
    expect: {values: {csr_hatch_cover.allowable_utilisation_sea: 0.8,
             csr_hatch_cover.allowable_utilisation_dynamic: 0.8, csr_hatch_cover.allowable_utilisation_static: 0.64}}
  - title: after
    contract: 2022-07-01
    expect: {values: {csr_hatch_cover.allowable_utilisation_sea: 0.8,
             csr_hatch_cover.allowable_utilisation_dynamic: 0.9, csr_hatch_cover.allowable_utilisation_static: 0.72}}
