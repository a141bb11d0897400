id: rudder.flange_thickness
title: {en: Thickness of the coupling flanges, ja: カップリングフランジの厚さ}
clause: {C-former: "3.7.1-4, 3.7.3-5", IACS UR S10: "6.1.2, 6.2.3"}
printed_in: [2016-rule-34-2]
symbols:
  d_b: rudder.bolt_diameter in mm
  n: bolt_count
  K_b: rudder.coupling_material_factor_bolt
  K_f: rudder.coupling_material_factor_flange
let:
  # The rule diameter for no more than eight bolts; it varies as one over the root of their number.
  d_b8: d_b*sqrt(n/Min(n, 8))
  t_f:
    - {if: coupling == "flange_horizontal", then: "d_b8*Max(sqrt(K_f/K_b), 0.9)"}
    - {else: "Max(bolt_diameter, d_b)"}
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
check: {actual: flange_thickness, at_least: t_f, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.1-3, 3.8.2-4"}
example_inputs: {coupling: flange_horizontal, d_b: 54.42833, n: 10, K_b: 0.7, K_f: 0.95, flange_thickness: 70}
examples:
  - title: ten bolts count as eight
    contract: 2016-06-30
    expect: {status: fail, limit: 70.89127}
  - title: six bolts, and a flange stronger than they are
    contract: 2016-07-01
    inputs: {n: 6, d_b: 83.98473, K_b: 1, K_f: 0.7, flange_thickness: 80}
    expect: {status: pass, limit: 75.58626}
  - title: a vertical flange as thick as its bolts
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, bolt_diameter: 70}
    expect: {status: pass, limit: 70}
  - title: undersized bolts do not thin it
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, bolt_diameter: 70, d_b: 79}
    expect: {status: fail, limit: 79}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
