id: rudder.flange_edge_width
title: {en: Width of flange outside the bolt holes, ja: ボルト穴の外側のフランジの幅}
clause: {C-former: "3.7.1-5, 3.7.3-6", IACS UR S10: "6.1.3, 6.2.3"}
printed_in: [2016-rule-34-2]
symbols:
  d_b: rudder.bolt_diameter in mm
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
check: {actual: flange_edge_width, at_least: 0.67*d_b, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.1-4, 3.8.2-5"}
example_inputs: {coupling: flange_horizontal, d_b: 60, flange_edge_width: 40.2}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 40.2}
  - title: too narrow
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, flange_edge_width: 40}
    expect: {status: fail}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
