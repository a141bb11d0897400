id: loading_manual.forward_draught
title: {en: Forward draught in heavy ballast, ja: ヘビーバラスト状態の船首喫水}
clause: {CSR: Pt 1 Ch 4 Sec 8 3.1.1(a)}
printed_in: [2022-csr-30-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - {if: ship_type == "oil_tanker", otherwise: The clause is for oil tankers; no kind holds that for bulk carriers.}
check: {actual: heavy_ballast_draught_forward, at_least: normal_ballast_draught_forward, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship.ship_type: oil_tanker, normal_ballast_draught_forward: 6.2, heavy_ballast_draught_forward: 6.2}
examples:
  - {title: exactly at the limit, contract: 2022-06-30, expect: {status: pass, limit: 6.2}}
  - {title: too light, contract: 2022-07-01, inputs: {heavy_ballast_draught_forward: 6.1}, expect: {status: fail}}
  - title: bulk carrier
    contract: 2022-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: not-applicable}
