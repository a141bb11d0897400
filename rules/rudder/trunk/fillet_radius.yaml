id: rudder.trunk_fillet_radius
title: {en: Trunk fillet shoulder radius, ja: ラダートランクのすみ肉溶接肩部の半径}
clause: {C-former: "2.2.8-1", C: "11.5.1.8-2(3)", CS: "2.2.7-2", IACS UR S10: "9.3.1"}
printed_in: [s10-rev8]
symbols:
  d_l: rudder.stock_lower_diameter in mm
  sigma: rudder.trunk_bending_stress in N/mm2
  K_S: rudder.stock_material_factor
  K_T: rudder.trunk_steel_factor
applies_to:
  - {if: trunk_fitted, otherwise: The rudder has no trunk.}
check: {actual: trunk_fillet_radius, at_least: r, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    change: The trunk's fillet gets a least radius.
    let: {r: "60 if sigma >= 40/K_S else Max(0.1*d_l, 30)"}
  - amendment: unheld-2016-2024
    effective: {from: unknown, before: 2024-07-01}
    applies: unknown
    change: A tenth of the stock's diameter is needed at high stress too.
    let:
      r_min: 60 if sigma >= 40/K_S else 30
      r: Max(0.1*d_l, r_min)
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The radius goes by the trunk's material factor, and is asked only of a trunk that reaches below the shell.
    applies_to:
      - {if: trunk_fitted and trunk_extends_below_shell, otherwise: No trunk reaches below the shell or skeg.}
    let:
      r_min: 60 if sigma >= 40/K_T else 30
      r: Max(0.1*d_l/K_T, r_min)
example_inputs: {d_l: 750, sigma: 50, K_S: 0.8, K_T: 0.625, trunk_extends_below_shell: true, trunk_fillet_radius: 60}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: 2016 at the stress threshold and at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 60}
  - title: 2016 below the threshold
    contract: 2016-07-01
    inputs: {sigma: 49.9}
    expect: {status: fail, limit: 75}
  - title: 2016 with a thin stock
    contract: 2016-07-01
    inputs: {sigma: 49.9, d_l: 250}
    expect: {limit: 30}
  - title: 2016 holds for a trunk inside the hull too
    contract: 2016-07-01
    inputs: {trunk_extends_below_shell: false}
    expect: {status: pass, limit: 60}
  - title: no trunk
    contract: 2016-07-01
    inputs: {trunk_fitted: false, trunk_extends_below_shell: ~, trunk_fillet_radius: ~}
    expect: {status: not-applicable}
  - title: the two candidates disagree
    contract: 2020-05-01
    expect: {status: uncertain}
  - title: Part CS as Rev.7 found it
    contract: 2024-06-30
    book: CS
    expect: {status: fail, limit: 75}
  - title: as Rev.7 found it at the threshold
    contract: 2024-06-30
    book: CS
    inputs: {d_l: 250}
    expect: {limit: 60}
  - title: as Rev.7 found it below the threshold
    contract: 2024-06-30
    book: CS
    inputs: {d_l: 250, sigma: 49.9}
    expect: {limit: 30}
  - title: Rev.7 divides by the trunk's factor
    contract: 2024-07-01
    expect: {status: fail, limit: 120, clause: "11.5.1.8-2(3)"}
  - title: Rev.7 at the trunk's threshold
    contract: 2024-07-01
    inputs: {d_l: 150, sigma: 64}
    expect: {limit: 60}
  - title: Rev.7 below it
    contract: 2024-07-01
    book: CS
    inputs: {d_l: 150, sigma: 63.9}
    expect: {limit: 30}
  - title: Rev.7 leaves out a trunk inside the hull
    contract: 2024-07-01
    inputs: {trunk_extends_below_shell: false}
    expect: {status: not-applicable}
  - title: too small even with a high stated factor
    contract: 2027-01-01
    inputs: {trunk_yield: 315, K_T: ~, trunk_material_factor: 1, trunk_fillet_radius: 74}
    expect: {status: fail}
  - title: just enough only with that factor
    contract: 2027-01-01
    inputs: {trunk_yield: 315, K_T: ~, trunk_material_factor: 1, trunk_fillet_radius: 75}
    expect: {status: manual, missing: [trunk_material_factor, trunk_tensile]}
  - title: enough with either
    contract: 2027-01-01
    inputs: {trunk_yield: 315, K_T: ~, trunk_material_factor: 1, trunk_fillet_radius: 95}
    expect: {status: pass}
