id: loading_manual.propeller_immersion
title: {en: Propeller immersion in heavy ballast, ja: ヘビーバラスト状態のプロペラ没水}
clause: {CSR: Pt 1 Ch 4 Sec 8 3.1.1(a)}
printed_in: [2022-csr-30-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - {if: ship_type == "oil_tanker", otherwise: The clause is for oil tankers; no kind holds that for bulk carriers.}
check: {actual: heavy_ballast_draught_at_propeller, at_least: propeller_top, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship.ship_type: oil_tanker, propeller_top: 7.4, heavy_ballast_draught_at_propeller: 7.4}
examples:
  - {title: just submerged, contract: 2022-06-30, expect: {status: pass, limit: 7.4}}
  - title: tip out of the water
    contract: 2022-07-01
    inputs: {heavy_ballast_draught_at_propeller: 7.3}
    expect: {status: fail}
  - title: bulk carrier
    contract: 2022-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: not-applicable}
