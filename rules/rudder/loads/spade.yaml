id: rudder.spade
title: {en: Moments and bearing forces of a spade rudder by the simplified method, ja: 簡略法による C 型舵のモーメント及び力}
clause: {C-former: "C3.4.1-3(3)", C: "C13.2.4.1-3(3)", CS: "CS3.4.1-3(3)", IACS UR S10: "Annex S10.2"}
printed_in: [2016-guidance-34-3, s10-rev7]
symbols:
  F_R: rudder.force in N
  h_c: centroid_distance in m
  l_30: neck_distance in m
  l_40: bearing_span in m
let:
  M_b: F_R*h_c
  B_2: F_R + B_3
  B_3: M_b/l_40
  # The Guidance has no M_s, M_R or Q_1. These follow from statics.
  M_s: F_R*Abs(h_c - l_30)
  M_R:
    - if: supported_by_trunk
      then: manual("No formula before 2016 gives the moment in a blade around a trunk.", "blade_moment")
    - {else: M_s}
  Q_1: F_R
cases: {ahead: {}, astern: {}}
applies_to:
  - if: type == "C" and load_method == "simplified"
    otherwise: "The rudder is no spade, or the direct calculation is chosen."
values:
  rudder.spade_neck_moment: {symbol: M_b, unit: N*m}
  rudder.spade_coupling_moment: {symbol: M_s, unit: N*m}
  rudder.spade_blade_moment: {symbol: M_R, unit: N*m}
  rudder.spade_blade_shear: {symbol: Q_1, unit: N}
  rudder.spade_bearing_force_2: {symbol: B_2, unit: N}
  rudder.spade_bearing_force_3: {symbol: B_3, unit: N}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A spade rudder with a trunk inside gets a method of its own.
    valid_for:
      - if: not supported_by_trunk
        otherwise: A spade rudder with a trunk inside has formulas of its own.
        answer: [supported_by_trunk]
example_inputs: {type: C, F_R: 1200000, h_c: 4.4, l_30: 0.7, l_40: 5.3}
examples:
  - title: a spade
    contract: 2020-01-01
    expect: {values: {rudder.spade_neck_moment: 5280000, rudder.spade_coupling_moment: 4440000,
      rudder.spade_blade_moment: 4440000, rudder.spade_blade_shear: 1200000, rudder.spade_bearing_force_2: 2196226,
      rudder.spade_bearing_force_3: 996226.4}}
  - title: "a trunk before 2016, with the coupling below the centroid"
    contract: 2016-06-30
    inputs: {supported_by_trunk: true, h_c: 0.2}
    expect: {values: {rudder.spade_neck_moment: 240000, rudder.spade_coupling_moment: 600000,
      rudder.spade_blade_moment: none}}
  - title: a trunk from 2016
    contract: 2016-07-01
    inputs: {supported_by_trunk: true}
    expect: {values: {rudder.spade_neck_moment: none}}
  - {title: another type, contract: 2020-01-01, inputs: {type: B}, expect: {values: {rudder.spade_neck_moment: none}}}
