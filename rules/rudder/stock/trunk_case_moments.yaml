id: rudder.trunk_case_moments
title: {en: Moments in the stock in the two load cases of a trunk, ja: トランクを備える舵の 2 ケースにおける舵頭材の曲げモーメント}
origin: hullrules
books: [C, CS]
symbols:
  M_b: rudder.neck_moment in N*m
  M_s: rudder.stock_end_moment in N*m
  M_b_trunk: rudder.trunk_spade_neck_moment in N*m
  M_s_trunk: rudder.trunk_spade_coupling_moment in N*m
  M_whole: rudder.trunk_spade_whole_moment in N*m
  M_s_whole: rudder.trunk_spade_whole_coupling_moment in N*m
  M_FR2: rudder.trunk_spade_lower_moment in N*m
  M_s_lower: rudder.trunk_spade_lower_coupling_moment in N*m
let:
  # A stated moment does not say which load case it is of. One above the greater raises both in proportion.
  f_b: Max(M_b/M_b_trunk, 1)
  f_s: Max(M_s/M_s_trunk, 1)
  M_b1: f_b*M_whole
  M_b2: f_b*M_FR2
  M_s1: f_s*M_s_whole
  M_s2: f_s*M_s_lower
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: supported_by_trunk, otherwise: No trunk supports the stock inside the blade.}
values:
  rudder.whole_blade_neck_moment: {symbol: M_b1, unit: N*m}
  rudder.lower_part_neck_moment: {symbol: M_b2, unit: N*m}
  rudder.whole_blade_end_moment: {symbol: M_s1, unit: N*m}
  rudder.lower_part_end_moment: {symbol: M_s2, unit: N*m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: C, supported_by_trunk: true, M_b_trunk: 50, M_s_trunk: 40, M_whole: 30, M_FR2: 50, M_s_whole: 20,
  M_s_lower: 40}
examples:
  - title: stated below the computed ones
    contract: 2025-01-01
    inputs: {M_b: 45, M_s: 35}
    expect: {values: {rudder.whole_blade_neck_moment: 30, rudder.lower_part_neck_moment: 50,
      rudder.whole_blade_end_moment: 20, rudder.lower_part_end_moment: 40}}
  - title: stated above them
    contract: 2025-01-01
    inputs: {M_b: 55, M_s: 60}
    expect: {values: {rudder.whole_blade_neck_moment: 33, rudder.lower_part_neck_moment: 55,
      rudder.whole_blade_end_moment: 30, rudder.lower_part_end_moment: 60}}
