id: rudder.cone_bending_moment
title: {en: Bending moment at the cone, ja: コーンカップリング部の曲げモーメント}
clause: {C-former: "3.8.4-2", C: "13.2.8.4-2", CS: "3.9.4-2", IACS UR S10: "6.4.2"}
printed_in: [s10-rev7]
symbols:
  M_s: rudder.coupling_moment in N*m
let:
  M_c: Abs(M_s)
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: M_c, unit: N*m, given: cone_bending_moment}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The push-up pressure must also hold the bending moment.
example_inputs: {coupling: cone_hydraulic, M_s: -3100000}
examples:
  - title: the size of the computed moment
    contract: 2016-07-01
    expect: {value: 3100000}
  - title: the user's own figure
    contract: 2024-07-01
    inputs: {cone_bending_moment: 4200000}
    expect: {value: 4200000}
  - title: none for a flange
    contract: 2024-07-01
    inputs: {coupling: flange_horizontal}
    expect: {value: none}
