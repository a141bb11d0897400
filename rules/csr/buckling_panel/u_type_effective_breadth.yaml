id: buckling_panel.u_type_effective_breadth
title: {en: Effective plating of a U-type stiffener, ja: U 型防撓材の付き板の有効幅}
symbols:
  profile: stiffener.profile
applies_to:
  - {if: profile == "u_type", otherwise: The panel has no U-type stiffeners.}
value: {symbol: b_eff, unit: mm}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.3.4}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {b_eff: reduction_factor_b1*breadth_b1 + reduction_factor_b2*breadth_b2}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The effective breadth is the sum of those of the two plate fields, each as a stiffened panel by method A.
    clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.4}
    let: {b_eff: effective_breadth_b1 + effective_breadth_b2}
example_inputs: {profile: u_type, breadth_b1: 300, breadth_b2: 420, reduction_factor_b1: 0.95,
                 reduction_factor_b2: 0.8, effective_breadth_b1: 270, effective_breadth_b2: 330}
examples:
  - {title: by reduction factors, contract: 2022-06-30, expect: {value: 621}}
  - {title: by the two fields, contract: 2022-07-01, expect: {value: 600}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: none}}
