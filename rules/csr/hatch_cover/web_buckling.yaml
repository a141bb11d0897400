id: csr_hatch_cover.web_buckling
title: {en: Buckling of the primary members' webs, ja: 主要支持部材のウェブの座屈強度}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.4.6}
symbols:
  eta_all_sea: csr_hatch_cover.allowable_utilisation_sea
  eta_all_dynamic: csr_hatch_cover.allowable_utilisation_dynamic
  eta_all_static: csr_hatch_cover.allowable_utilisation_static
applies_to:
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {eta: web_utilisation_sea, eta_all: eta_all_sea}
  dynamic: {eta: web_utilisation_dynamic, eta_all: eta_all_dynamic}
  static: {eta: web_utilisation_static, eta_all: eta_all_static}
check: {actual: eta, at_most: eta_all}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The utilisation is found from finite element stresses by the methods of 5.6.3.
    clause: {CSR: "Pt 2 Ch 1 Sec 5 5.4.6, 5.6.3"}
example_inputs: {other_loads: true, web_utilisation_sea: 0.7, web_utilisation_dynamic: 0.85,
                 web_utilisation_static: 0.5}
examples:
  - {title: over the old limit, contract: 2022-06-30, expect: {status: fail, limit: 0.8, actual: 0.85}}
  - {title: within the new limit, contract: 2022-07-01, expect: {status: pass, limit: 0.9, actual: 0.85}}
  - title: static loads exactly at the limit
    contract: 2022-07-01
    inputs: {web_utilisation_static: 0.72}
    expect: {status: pass, limit: 0.72, actual: 0.72}
  - title: external pressure alone
    contract: 2022-06-30
    inputs: {other_loads: false}
    expect: {status: pass, limit: 0.8, actual: 0.7}
