id: rudder.whole_blade_moments
title: {en: Moments in the stock under pressure on the whole blade, ja: 舵全体に圧力がかかる場合の舵頭材の曲げモーメント}
origin: hullrules
books: [C, CS]
symbols:
  M_b: rudder.neck_moment in N*m
  M_s: rudder.stock_end_moment in N*m
  M_b_trunk: rudder.trunk_spade_neck_moment in N*m
  M_s_trunk: rudder.trunk_spade_coupling_moment in N*m
  M_whole: rudder.trunk_spade_whole_moment in N*m
  M_s_whole: rudder.trunk_spade_whole_coupling_moment in N*m
let:
  # A stated moment does not say which load case it is of. One above both goes with the whole blade's torque.
  M_neck: M_b if M_b > M_b_trunk else M_whole
  M_end: M_s if M_s > M_s_trunk else M_s_whole
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: supported_by_trunk, otherwise: No trunk supports the stock inside the blade.}
values:
  rudder.whole_blade_neck_moment: {symbol: M_neck, unit: N*m}
  rudder.whole_blade_end_moment: {symbol: M_end, unit: N*m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: C, supported_by_trunk: true, M_b_trunk: 50, M_s_trunk: 40, M_whole: 30, M_s_whole: 20}
examples:
  - title: as computed
    contract: 2025-01-01
    inputs: {M_b: 50, M_s: 40}
    expect: {values: {rudder.whole_blade_neck_moment: 30, rudder.whole_blade_end_moment: 20}}
  - title: stated above both load cases
    contract: 2025-01-01
    inputs: {M_b: 51, M_s: 41}
    expect: {values: {rudder.whole_blade_neck_moment: 51, rudder.whole_blade_end_moment: 41}}
