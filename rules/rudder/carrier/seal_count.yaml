id: rudder.seal_count
title: {en: Second seal on a low trunk, ja: 隔離した 2 つのシール}
clause: {C-former: "C3.10.1-3(1)", C: "13.2.11.1-2", CS: "CS3.12.1-3(1)", inland: "2.1.14-3(1)", IACS UR S10: "1.2.3"}
symbols:
  d: ship.draught in m
  T_trim: deepest_waterline in m
  T_SC: ship.scantling_draught in m
let:
  n: 2 if trunk_top_height < T else 1
applies_to:
  - {if: trunk_open_to_sea, otherwise: The trunk is not open to the water.}
value: {symbol: n}
check: {actual: seal_count, at_least: n}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    books: [C, CS]
    let: {T: d}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    books: [C, CS]
    change: The second seal goes by the deepest waterline at the trunk, with trim.
    clause: {C-former: "C3.11.1-3(1)"}
    let: {T: T_trim}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    books: [C, CS]
    change: The second seal goes by the waterline at scantling draught, with no trim.
    let: {T: T_SC}
  - amendment: s10-rev8
    effective: {from: 2027-01-01}
    applies: contract_date >= date("2027-01-01")
    books: [inland]
    change: Inland waterway ships need the second seal too.
    let: {T: T_SC}
example_inputs: {trunk_open_to_sea: true, trunk_top_height: 12.8, seal_count: 1, d: 11.3, T_trim: 13.3, T_SC: 12.8}
examples:
  - title: above the load waterline before 2016
    contract: 2016-06-30
    expect: {status: pass, limit: 1}
  - title: below it
    contract: 2016-06-30
    inputs: {trunk_top_height: 11.2}
    expect: {status: fail, limit: 2}
  - title: below the trimmed waterline from 2016
    contract: 2016-07-01
    expect: {status: fail, limit: 2}
  - title: Part CS before Rev.7
    contract: 2024-06-30
    book: CS
    expect: {status: fail, limit: 2}
  - title: exactly at scantling draught from Rev.7
    contract: 2024-07-01
    expect: {status: pass, limit: 1}
  - title: two seals below it
    contract: 2027-01-01
    inputs: {trunk_top_height: 12.7, seal_count: 2}
    expect: {status: pass, limit: 2}
  - title: inland waterways before Rev.8
    contract: 2026-12-31
    book: inland
    expect: {status: not-applicable}
  - title: inland waterways from Rev.8
    contract: 2027-01-01
    book: inland
    inputs: {trunk_top_height: 2.7, d: 2.3, T_trim: 2.5, T_SC: 2.8}
    expect: {status: fail, limit: 2}
  - title: a closed trunk
    contract: 2027-01-01
    inputs: {trunk_open_to_sea: false}
    expect: {status: not-applicable}
