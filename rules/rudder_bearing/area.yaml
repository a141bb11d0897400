id: rudder_bearing.area
title: {en: Bearing area, ja: 最小ベアリング面積}
clause: {C-former: "3.9.1", IACS UR S10: "8.2"}
symbols:
  B: rudder_bearing.bearing_force in N
  d: rudder_bearing.sleeve_diameter in mm
  L: bearing_length in mm
  q_tested: tested_pressure in N/mm2
let:
  q_table: {by: material, table: {lignum_vitae: 2.5, white_metal: 4.5, synthetic: 5.5, "steel, bronze": 7.0}}
  A_b: B/q_a
check: {actual: L*d, at_least: A_b, unit: mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {q_a: q_tested if given(q_tested) else q_table}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A tested synthetic bush may be allowed no more than 10 N/mm2.
    clause: {C-former: "3.10.2"}
    let:
      q_a:
        - {if: not given(q_tested), then: q_table}
        - {if: material == "synthetic", then: "Min(q_tested, 10)"}
        - {else: q_tested}
example_inputs: {B: 1100000, d: 400, L: 500, material: synthetic}
examples:
  - title: synthetic exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 200000, actual: 200000, clause: "3.9.1"}
  - title: lignum vitae
    contract: 2016-07-01
    inputs: {material: lignum_vitae}
    expect: {limit: 440000}
  - title: white metal
    contract: 2016-07-01
    inputs: {material: white_metal}
    expect: {limit: 244444.4}
  - title: steel
    contract: 2016-07-01
    inputs: {material: steel}
    expect: {limit: 157142.9}
  - title: bronze
    contract: 2016-07-01
    inputs: {material: bronze}
    expect: {limit: 157142.9}
  - title: a tested pressure has no cap before 2016
    contract: 2016-06-30
    inputs: {q_tested: 12}
    expect: {limit: 91666.67}
  - title: a synthetic bush is capped from 2016
    contract: 2016-07-01
    inputs: {q_tested: 12}
    expect: {limit: 110000, clause: "3.10.2"}
  - title: below the cap
    contract: 2016-07-01
    inputs: {q_tested: 8}
    expect: {status: pass, limit: 137500}
  - title: a metal bush is not capped
    contract: 2016-07-01
    inputs: {q_tested: 12, material: bronze}
    expect: {limit: 91666.67}
