id: rudder.bolt_diameter
title: {en: Diameter of the coupling bolts, ja: カップリングボルトの径}
clause: {C-former: "3.7.1-2, 3.7.3-2", IACS UR S10: "6.1.1, 6.2.1"}
printed_in: [2016-rule-34-2]
symbols:
  d_u: rudder.stock_upper_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
  n: bolt_count
  e_m: bolt_mean_radius in mm
  K_b: rudder.coupling_material_factor_bolt
  K_s: rudder.stock_material_factor
let:
  d: Max(d_u, d_l)
  d_b:
    - {if: coupling == "flange_horizontal", then: 0.62*sqrt(d**3*K_b/(n*e_m*K_s))}
    - {else: 0.81*d/sqrt(n)*sqrt(K_b/K_s)}
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
value: {symbol: d_b, unit: mm}
check: {actual: bolt_diameter, at_least: d_b, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.1-2, 3.8.2-2"}
example_inputs: {coupling: flange_horizontal, d_u: 250, d_l: 340, n: 10, e_m: 420, K_b: 0.7, K_s: 0.85,
                 bolt_diameter: 55}
examples:
  - title: horizontal flange
    contract: 2016-06-30
    expect: {status: pass, limit: 54.42833}
  - title: vertical flange, exactly at the limit
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, bolt_diameter: 79.0320947464}
    expect: {status: pass, limit: 79.03209}
  # Published by others: a tanker rudder sheet, scribd.com document 360227537, prints this torque and d_b.
  - title: the published tanker rudder
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, rudder.torque: 112705.7, d_u: ~, d_l: 200, K_b: 1, K_s: 1}
    expect: {status: pass, limit: 51.96564}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
