id: rudder.one_side_bevel_angle
title: {en: Bevel of one-side welds, ja: 片面溶接の開先角度}
clause: {C-former: "3.1.3-3", C: "13.2.1.3-3", CS: "3.1.3-3", IACS UR S10: "1.4.3"}
applies_to:
  - {if: one_side_welds, otherwise: All full penetration welds are made from both sides.}
check:
  actual: one_side_bevel_angle
  at_least: 15
  unit: deg
  waived: {if: other_welding_accepted, reason: The Society has accepted another welding procedure.}
revisions:
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: A weld made from one side needs a bevel of at least 15 degrees.
example_inputs: {one_side_welds: true, one_side_bevel_angle: 10}
examples:
  - title: before Rev.7
    contract: 2024-06-30
    expect: {status: not-applicable}
  - title: exactly at the limit
    contract: 2024-07-01
    inputs: {one_side_bevel_angle: 15}
    expect: {status: pass, limit: 15}
  - title: too steep, under Part CS
    contract: 2024-07-01
    book: CS
    expect: {status: fail}
  - title: another procedure is accepted
    contract: 2024-07-01
    inputs: {other_welding_accepted: true}
    expect: {status: pass}
  - title: welded from both sides
    contract: 2024-07-01
    inputs: {one_side_welds: false, one_side_bevel_angle: ~}
    expect: {status: not-applicable}
