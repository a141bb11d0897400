id: rudder.stock_cone_diameter
title: {en: Stock diameter at the cone, ja: 円錐部の大端における舵頭材の径}
clause: {C-former: "3.5.2", C: "13.2.5.2", CS: "3.5.2", IACS UR S10: "4.2"}
printed_in: [2016-rule-34-2, s10-rev7]
note: The formula for the lower stock is applied to the cone's large end, with the moment there if it is known.
symbols:
  d_u: rudder.stock_upper_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
  T_R: rudder.torque in N*m
  M_s: rudder.coupling_moment in N*m
  share: rudder.least_coupling_share
  hard_over: rudder.hard_over_factor
let:
  increase: hard_over if frequent_hard_over else 1
  M:
    - if: given(cone_bending_moment) and share > 0 and cone_bending_moment < share*M_s
      then: manual("The given moment is far below that of the rudder described.", "cone_bending_moment")
    - {if: given(cone_bending_moment), then: cone_bending_moment}
    - {if: 'given(coupling_moment) or share > 0 or supported_by_trunk or type in ("A", "B", "D")', then: M_s}
    - {else: 0}
  d_c: d_u*(1 + 4/3*(M/T_R)**2)**(1/6)
  # Around a trunk the greatest moment need not go with the whole torque.
  d: Min(d_c, d_l) if supported_by_trunk else d_c
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
check: {actual: cone_large_diameter, at_least: increase*d, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {type: D, coupling: cone_keyed, d_u: 420, T_R: 1000000, M_s: 900000, cone_large_diameter: 420}
examples:
  - title: a semi-spade
    contract: 2020-01-01
    inputs: {type: D}
    expect: {status: fail, limit: 474.5258}
  - title: a spade
    contract: 2020-01-01
    inputs: {type: C, share: 0.8}
    expect: {limit: 474.5258}
  - title: a spade whose moment is not known
    contract: 2020-01-01
    inputs: {type: C}
    expect: {status: pass, limit: 420}
  - title: hard-over steering
    contract: 2020-01-01
    inputs: {type: C, frequent_hard_over: true}
    expect: {limit: 462}
  - title: a given moment, where none can be worked out
    contract: 2020-01-01
    inputs: {M_s: ~, cone_bending_moment: 3000000}
    expect: {limit: 644.0306}
  - title: a trunk
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, d_l: 460}
    expect: {limit: 460}
  - title: a flange
    contract: 2020-01-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - title: a given moment at half the computed one
    contract: 2020-01-01
    inputs: {share: 0.5, cone_bending_moment: 450000}
    expect: {status: fail, limit: 437.0689}
  - title: below half
    contract: 2020-01-01
    inputs: {share: 0.5, cone_bending_moment: 449999}
    expect: {status: manual}
  - title: a small spade whose moment is not known takes its torque alone
    contract: 2020-01-01
    inputs: {type: C, d_u: 20, T_R: 100}
    expect: {limit: 20}
