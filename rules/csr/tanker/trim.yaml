id: loading_manual.trim
title: {en: Trim by the stern in heavy ballast, ja: ヘビーバラスト状態の船尾トリム}
clause: {CSR: Pt 1 Ch 4 Sec 8 3.1.1(a)}
printed_in: [2022-csr-30-2]
symbols:
  ship_type: ship.ship_type
  L_LL: ship.freeboard_length in m
applies_to:
  - {if: ship_type == "oil_tanker", otherwise: The clause is for oil tankers; no kind holds that for bulk carriers.}
check: {actual: heavy_ballast_draught_aft - heavy_ballast_draught_forward, above: 0, at_most: 0.015*L_LL, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship.ship_type: oil_tanker, L_LL: 200, heavy_ballast_draught_forward: 7}
examples:
  - title: exactly at the limit
    contract: 2022-06-30
    inputs: {heavy_ballast_draught_aft: 10}
    expect: {status: pass, limit: 3, actual: 3}
  - title: too much trim
    contract: 2022-07-01
    inputs: {heavy_ballast_draught_aft: 10.1}
    expect: {status: fail, limit: 3, actual: 3.1}
  - {title: slight trim, contract: 2022-07-01, inputs: {heavy_ballast_draught_aft: 7.5}, expect: {status: pass}}
  - {title: even keel, contract: 2022-07-01, inputs: {heavy_ballast_draught_aft: 7}, expect: {status: fail}}
  - title: bulk carrier
    contract: 2022-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: not-applicable}
