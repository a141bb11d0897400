id: csr_hatch_cover.stiffener_plating
title: {en: Effective plating of a stiffener, ja: 防撓材を取り付ける板の有効幅}
clause: {CSR: Pt 2 Ch 1 Sec 5 3.1.1}
printed_in: [2022-csr-30-2]
symbols:
  s: stiffener_spacing in mm
let:
  b_p: 0.5*s if stiffener_plating_one_side else s
value: {symbol: b_p, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {s: 600}
examples:
  - {title: both sides, contract: 2022-06-30, expect: {value: 600}}
  - {title: one side, contract: 2022-07-01, inputs: {stiffener_plating_one_side: true}, expect: {value: 300}}
