id: rudder.bolt_first_moment
title: {en: First moment of the bolts of a vertical flange, ja: ボルト断面の一次モーメント}
clause: {C-former: "3.7.3-4", IACS UR S10: "6.2.2"}
printed_in: [2016-rule-34-2]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
let:
  M: 0.00043*Max(d_u, d_l)**3
applies_to:
  - {if: coupling == "flange_vertical", otherwise: The coupling is not a vertical flange.}
check: {actual: bolt_first_moment, at_least: M, unit: cm3}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.2-3"}
example_inputs: {coupling: flange_vertical, d_u: 250, d_l: 300, bolt_first_moment: 11610}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 11610}
  - title: a thicker stock
    contract: 2016-07-01
    inputs: {d_l: 340}
    expect: {status: fail, limit: 16900.72}
  - title: a horizontal flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
