id: rudder.cone_bending_moment
title: {en: Bending moment at the cone, ja: コーンカップリング部の曲げモーメント}
origin: hullrules
books: [C, CS]
symbols:
  M_s: rudder.coupling_moment in N*m
let:
  M_c: Abs(M_s)
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: M_c, unit: N*m, given: cone_bending_moment}
revisions:
  - {effective: {}, applies: true}
example_inputs: {coupling: cone_hydraulic, M_s: -3100000}
examples:
  - {title: the size of the computed moment, contract: 2016-07-01, expect: {value: 3100000}}
  - {title: a higher stated one, contract: 2024-07-01, inputs: {cone_bending_moment: 4200000}, expect: {value: 4200000}}
  - {title: a lower stated one, contract: 2024-07-01, inputs: {cone_bending_moment: 3000000}, expect: {value: 3100000}}
  - {title: none for a flange, contract: 2024-07-01, inputs: {coupling: flange_horizontal}, expect: {value: none}}
  - title: a stated moment stands where none can be worked out
    contract: 2027-01-01
    inputs: {M_s: ~, cone_bending_moment: 200000}
    expect: {value: 200000}
