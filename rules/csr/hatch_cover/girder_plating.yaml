id: csr_hatch_cover.girder_plating
title: {en: Effective plating of a primary member, ja: 主要支持部材を取り付ける板の有効幅}
clause: {CSR: Pt 2 Ch 1 Sec 5 3.2.1}
symbols:
  b_eff: girder_effective_breadth in m
applies_to:
  - {if: analysis != "finite_element", otherwise: Only a beam or grillage model needs an effective breadth.}
let:
  b_p: 1000*(0.5*b_eff if girder_plating_one_side else b_eff)
value: {symbol: b_p, unit: mm}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The clause is repealed with the beam and grillage models.
    repealed: true
example_inputs: {analysis: beam, b_eff: 2.4}
examples:
  - {title: both sides, contract: 2022-06-30, expect: {value: 2400}}
  - {title: one side, contract: 2022-06-30, inputs: {girder_plating_one_side: true}, expect: {value: 1200}}
  - {title: finite elements, contract: 2022-06-30, inputs: {analysis: finite_element}, expect: {value: none}}
  - {title: repealed, contract: 2022-07-01, expect: {value: none}}
