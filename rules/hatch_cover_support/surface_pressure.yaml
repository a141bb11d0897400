id: hatch_cover_support.surface_pressure
title: {en: Nominal surface pressure on a support, ja: 支持部材の公称表面圧力}
clause: {C-former: "20.2.11(3)(a)"}
symbols:
  d: hatch_cover_support.pressure_factor
  A: area in cm2
cases:
  full: {p_v: force}
  partial: {p_v: partial_loading_force}
let:
  p_n:
    - if: direction == "vertical"
      then: {by: material, table: {hull_steel: 25, hardened_steel: 35, plastic: 50}}
    - else:
        by: material
        table:
          hull_steel: 40
          hardened_steel: 50
          plastic: p_plastic
  p_table: (3 if fixed_metal_contact else d)*p_n
  p: 10*p_v/A
check: {actual: p, at_most: p_n_max, unit: N/mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      p_plastic: manual("Table C20.10 has no horizontal pressure for plastics.", "verified")
      p_n_max: Min(accepted_pressure, p_table) if given(accepted_pressure) else p_table
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A pressure that the material's maker has proved may replace the table's.
    let:
      p_plastic: manual("Table C20.10 has no horizontal pressure for plastics.", "accepted_pressure")
      p_n_max: accepted_pressure if given(accepted_pressure) else p_table
example_inputs: {hatch_cover_support.pressure_factor_full: 1.2, hatch_cover_support.pressure_factor_partial: 2,
  direction: vertical, material: hull_steel, area: 200, force: 600, partial_loading_force: 0}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 30, actual: 30}}
  - title: hardened steel
    contract: 2016-07-01
    inputs: {material: hardened_steel}
    expect: {status: pass, limit: 42, actual: 30}
  - {title: plastic, contract: 2016-07-01, inputs: {material: plastic}, expect: {status: pass, limit: 60, actual: 30}}
  - title: horizontal
    contract: 2016-07-01
    inputs: {direction: horizontal}
    expect: {status: pass, limit: 48, actual: 30}
  - title: hardened and horizontal
    contract: 2016-07-01
    inputs: {direction: horizontal, material: hardened_steel}
    expect: {status: pass, limit: 60, actual: 30}
  - title: plastic and horizontal
    contract: 2016-07-01
    inputs: {direction: horizontal, material: plastic}
    expect: {status: manual, missing: [accepted_pressure]}
  - title: partial loading
    contract: 2016-07-01
    inputs: {partial_loading_force: 1100}
    expect: {status: fail, limit: 50, actual: 55}
  - title: fixed metal contact
    contract: 2016-07-01
    inputs: {fixed_metal_contact: true}
    expect: {status: pass, limit: 75, actual: 30}
  - title: a proved pressure
    contract: 2016-07-01
    inputs: {accepted_pressure: 80}
    expect: {status: pass, limit: 80, actual: 30, given: [accepted_pressure]}
  - title: a proved pressure before 2016
    contract: 2016-06-30
    inputs: {accepted_pressure: 80}
    expect: {status: pass, limit: 30, actual: 30}
  - title: a maker's limit below the table before 2016
    contract: 2016-06-30
    inputs: {accepted_pressure: 20}
    expect: {status: fail, limit: 20, actual: 30}
  - title: plastic and horizontal before 2016
    contract: 2016-06-30
    inputs: {direction: horizontal, material: plastic}
    expect: {status: manual, missing: [surface_pressure_verified]}
  - title: the direction decides
    contract: 2016-07-01
    inputs: {direction: ~, force: 700}
    expect: {status: missing, missing: [direction]}
