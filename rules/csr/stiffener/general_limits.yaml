id: stiffener.general_limits
title: {en: "Whether the general slenderness limits cover the stiffener (1) or not (0)", ja: 細長比の共通要件の適用（適用 1、非適用 0）}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.3.1}
value: {symbol: covered}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {covered: 0 if given(cover_load_case_count) and cover_limits_reading == "flat_bars_only" else 1}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The general limits of Pt 1 Ch 8 Sec 2 3.1.1 and 3.1.2 replace the cover's own limit on flat bars.
    let: {covered: 1}
example_inputs: {cover_load_case_count: 1, cover_limits_reading: flat_bars_only}
examples:
  - {title: of an earlier cover, contract: 2022-06-30, expect: {value: 0}}
  - {title: the other reading, contract: 2022-06-30, inputs: {cover_limits_reading: general}, expect: {value: 1}}
  - {title: of the hull, contract: 2022-06-30, inputs: {cover_load_case_count: ~}, expect: {value: 1}}
  - {title: of a later cover, contract: 2022-07-01, expect: {value: 1}}
