id: rudder.seal_height
title: {en: Height of the stock's seal, ja: シール又はスタッフィングボックスの位置}
clause: {C-former: "C3.10.1-3(1)", C: "13.2.11.1-2", CS: "CS3.12.1-3(1)", inland: "2.1.14-3(1)", IACS UR S10: "1.2.3"}
printed_in: [s10-rev7]
symbols:
  d: ship.draught in m
  T_trim: deepest_waterline in m
  T_SC: ship.scantling_draught in m
  n_required: rudder.seal_count
let:
  n: n_required if given(seal_count) else 1
applies_to:
  - {if: trunk_open_to_sea, otherwise: The trunk is not open to the water.}
check:
  actual: seal_height
  above: T
  unit: m
  waived:
    if: has_second_seal
    reason: The trunk ends below the waterline; its two seals are read as standing in for one above it.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      T: d
      has_second_seal: book != "inland" and n > 1 and seal_count >= n
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01, before: 2027-01-01}
    applies: contract_date >= date("2016-07-01")
    books: [C, CS]
    change: The seal stands above the deepest waterline at the trunk, with trim.
    clause: {C-former: "C3.11.1-3(1)"}
    let: {T: T_trim}
  - amendment: s10-rev8
    effective: {from: 2027-01-01}
    applies: contract_date >= date("2027-01-01")
    change: The seal stands above the waterline at scantling draught, with no trim.
    clause: {C-former: "C3.11.1-3(1)"}
    let:
      T: T_SC
      has_second_seal: n > 1 and seal_count >= n
example_inputs: {trunk_open_to_sea: true, seal_height: 13, d: 11.3, T_trim: 13.3, T_SC: 12.8}
examples:
  - title: the load waterline before 2016
    contract: 2016-06-30
    expect: {status: pass, limit: 11.3, clause: C3.10.1-3(1)}
  - title: the trimmed waterline from 2016
    contract: 2016-07-01
    expect: {status: fail, limit: 13.3, clause: C3.11.1-3(1)}
  - title: Part CS before Rev.8
    contract: 2026-12-31
    book: CS
    inputs: {seal_height: 5, d: 4.3, T_trim: 5.3, T_SC: 4.8}
    expect: {status: fail, limit: 5.3}
  - title: inland waterways keep the load waterline until Rev.8
    contract: 2026-12-31
    book: inland
    inputs: {seal_height: 2.6, d: 2.3, T_trim: 3.1, T_SC: 2.8}
    expect: {status: pass, limit: 2.3}
  - title: scantling draught from Rev.8
    contract: 2027-01-01
    expect: {status: pass, limit: 12.8, clause: "13.2.11.1-2"}
  - title: at the waterline is not above it
    contract: 2027-01-01
    book: inland
    inputs: {seal_height: 2.8, d: 2.3, T_trim: 3.1, T_SC: 2.8}
    expect: {status: fail, limit: 2.8}
  - title: a closed trunk
    contract: 2027-01-01
    inputs: {trunk_open_to_sea: false}
    expect: {status: not-applicable}
  - title: two seals on a low trunk before Rev.8
    contract: 2024-07-01
    inputs: {seal_height: 9, trunk_top_height: 9, seal_count: 2}
    expect: {status: pass}
  - title: one seal on a low trunk before Rev.8
    contract: 2024-07-01
    inputs: {seal_height: 9, trunk_top_height: 9, seal_count: 1}
    expect: {status: fail, limit: 13.3}
  - title: two low seals on a high trunk before Rev.8
    contract: 2024-07-01
    inputs: {seal_height: 9, trunk_top_height: 14, seal_count: 2}
    expect: {status: fail, limit: 13.3}
  - title: two seals on a low trunk from Rev.8
    contract: 2027-01-01
    inputs: {seal_height: 9, trunk_top_height: 9, seal_count: 2}
    expect: {status: pass}
  - title: one seal on a low trunk from Rev.8
    contract: 2027-01-01
    inputs: {seal_height: 9, trunk_top_height: 9, seal_count: 1}
    expect: {status: fail, limit: 12.8}
  - title: two low seals on a high trunk from Rev.8
    contract: 2027-01-01
    inputs: {seal_height: 9, trunk_top_height: 14, seal_count: 2}
    expect: {status: fail, limit: 12.8}
  - title: inland waterways know no second seal before Rev.8
    contract: 2024-07-01
    book: inland
    inputs: {seal_height: 2, trunk_top_height: 2, seal_count: 2, d: 2.3, T_trim: 3.1, T_SC: 2.8}
    expect: {status: fail}
