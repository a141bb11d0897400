id: rudder.cone_bending_moment
title: {en: Bending moment at the cone, ja: コーンカップリング部の曲げモーメント}
clause: {C-former: "3.8.4-2", C: "13.2.8.4-2", CS: "3.9.4-2", IACS UR S10: "6.4.2"}
printed_in: [s10-rev7]
symbols:
  M_s: rudder.coupling_moment in N*m
  share: rudder.least_coupling_share
let:
  M_c: Abs(M_s)
  M_taken:
    - if: share > 0 and cone_bending_moment < share*M_c
      then: manual("The given moment is far below that of the rudder described.", "cone_bending_moment")
    - {else: cone_bending_moment}
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
value: {symbol: M_c, unit: N*m, given: cone_bending_moment, as_given: M_taken}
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
  - title: a given load at the least share of the computed one
    contract: 2027-01-01
    inputs: {share: 0.5, cone_bending_moment: 1550000}
    expect: {value: 1550000}
  - title: below that share
    contract: 2027-01-01
    inputs: {share: 0.5, cone_bending_moment: 1549999}
    expect: {value: none}
  - title: a given moment stands where none can be worked out
    contract: 2027-01-01
    inputs: {M_s: ~, cone_bending_moment: 200000}
    expect: {value: 200000}
