id: corrugated_bulkhead.corrosion_addition
title: {en: Corrosion addition of a strake in two zones, ja: 該当する値が複数ある条板の腐食予備厚}
clause: {CSR: Pt 1 Ch 3 Sec 3 1.2.4}
cases:
  upper: {provided: addition_upper}
  lower: {provided: addition_lower}
let:
  t_c_worst: Max(table_addition_upper, table_addition_lower)
check: {actual: provided, at_least: t_c, unit: mm}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {t_c: t_c_worst}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: A tanker's vertical corrugation with vertical seams may take each zone's own addition.
    symbols: {ship_type: ship.ship_type}
    let:
      t_c_own: table_addition_upper if case == "upper" else table_addition_lower
      t_c: t_c_own if ship_type == "oil_tanker" and vertical_seams else t_c_worst
example_inputs: {ship.ship_type: oil_tanker, vertical_seams: true, table_addition_upper: 4, table_addition_lower: 2.5,
                 addition_upper: 4, addition_lower: 3}
examples:
  - {title: the worst value over the whole strake, contract: 2022-06-30, expect: {status: fail, limit: 4}}
  - {title: each zone its own, contract: 2022-07-01, expect: {status: pass, limit: 4}}
  - {title: lower zone too thin, contract: 2022-07-01, inputs: {addition_lower: 2}, expect: {status: fail, limit: 2.5}}
  - {title: other seams, contract: 2022-07-01, inputs: {vertical_seams: false}, expect: {status: fail, limit: 4}}
  - title: bulk carrier
    contract: 2022-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: fail, limit: 4}
