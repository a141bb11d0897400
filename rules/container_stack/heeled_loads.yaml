id: container_stack.heeled_loads
title: {en: Foot loads of a stack with the ship heeled, ja: 横傾斜状態の隅金物の荷重}
clause: {C-former: "20.2.4(4)(a)"}
printed_in: [2016-rule-34-2]
symbols:
  M: container_stack.total_mass in t
  z_G: container_stack.gravity_height in m
  b: foot_spacing in m
  a_V: hatch_cover.vertical_acceleration
  analysis: hatch_cover.analysis
  z_top: hatch_cover.top_above_supports in m
valid_for:
  - if: not held_by_structure
    otherwise: The Society sets the loads of a stack in a lashing bridge or cell guides.
    answer: [held_by_structure]
let:
  h_m: z_G if analysis == "finite_element" else z_G + z_top
  A_Z: 9.81*M/2*(1 + a_V)*(0.45 - 0.42*h_m/b)
  B_Z: 9.81*M/2*(1 + a_V)*(0.45 + 0.42*h_m/b)
  B_Y: 2.4*M
values:
  container_stack.high_side_load: {symbol: A_Z, unit: kN, given: accepted_high_side_load}
  container_stack.low_side_load: {symbol: B_Z, unit: kN, given: accepted_low_side_load}
  container_stack.transverse_load: {symbol: B_Y, unit: kN, given: accepted_transverse_load}
revisions:
  - {effective: {}, applies: true}
example_inputs: {M: 90, z_G: 5, b: 2.26, a_V: 0.2, analysis: finite_element, z_top: 0.8, held_by_structure: false}
examples:
  - title: finite elements
    contract: 2016-07-01
    expect: {values: {container_stack.high_side_load: -253.8533, container_stack.low_side_load: 730.6193,
      container_stack.transverse_load: 216}}
  - title: grillage before 2016
    contract: 2016-06-30
    inputs: {analysis: grillage}
    expect: {values: {container_stack.high_side_load: -332.6111, container_stack.low_side_load: 809.3771,
      container_stack.transverse_load: 216}}
  - title: a lashing bridge
    contract: 2016-07-01
    inputs: {held_by_structure: true, accepted_low_side_load: 700}
    expect: {values: {container_stack.low_side_load: 700, container_stack.transverse_load: none}}
  - title: accepted for a stack that stands free
    contract: 2016-07-01
    inputs: {accepted_high_side_load: -126, accepted_low_side_load: 365, accepted_transverse_load: 107,
      low_loads_accepted: true}
    expect: {values: {container_stack.high_side_load: -126, container_stack.low_side_load: 365,
      container_stack.transverse_load: 107}}
