id: rudder.equilibrium
title: {en: Equilibrium of the stated bearing forces, ja: 入力された支持反力の釣合い}
origin: hullrules
books: [C, CS, inland]
symbols:
  F_R: rudder.force in N
let:
  B: bearing_force_1 + bearing_force_2 + bearing_force_3
applies_to:
  - if: given(bearing_force_1) and given(bearing_force_2) and given(bearing_force_3) and not many_pintles
    otherwise: Not every bearing force is stated.
check: {actual: B, at_least: F_R, unit: N, requirement: The bearings together carry the rudder force.}
revisions:
  - {effective: {}, applies: true}
example_inputs: {F_R: 900000, bearing_force_1: 500000, bearing_force_2: 300000, bearing_force_3: 100000}
examples:
  - {title: just in equilibrium, contract: 2020-01-01, expect: {status: pass, actual: 900000}}
  - title: too little
    contract: 2020-01-01
    inputs: {bearing_force_3: 90000}
    expect: {status: manual, missing: [bearing_force_1, bearing_force_2, bearing_force_3]}
  - {title: one is computed, contract: 2020-01-01, inputs: {bearing_force_2: ~}, expect: {status: not-applicable}}
  - {title: further pintles, contract: 2020-01-01, inputs: {many_pintles: true}, expect: {status: not-applicable}}
