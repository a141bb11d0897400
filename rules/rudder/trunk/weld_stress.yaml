id: rudder.trunk_weld_stress
title: {en: Bending stress at the trunk's weld, ja: ラダートランク溶接部の曲げ応力}
clause: {C-former: "2.2.8-2(2)", C: "11.5.1.8-3(2)", CS: "2.2.7-3(2)", IACS UR S10: "9.3.2"}
symbols:
  sigma: rudder.trunk_bending_stress in N/mm2
applies_to:
  - {if: trunk_fitted, otherwise: The rudder has no trunk.}
  - if: >-
      supported_by_trunk or trunk_stressed or given(trunk_bending_stress) and trunk_bending_stress > 0
      or given(trunk_equivalent_stress) and trunk_equivalent_stress > 0
    otherwise: The rudder's action does not stress the trunk.
check: {actual: sigma, at_most: "80/Max(K, 0.7)", unit: N/mm2}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The bending stress at the trunk's weld is limited.
    symbols: {K: rudder.stock_material_factor}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The limit goes by the trunk's material factor, not the stock's.
    symbols: {K: rudder.trunk_steel_factor}
example_inputs: {trunk_bending_stress: 100, rudder.stock_material_factor: 0.8, trunk_material_factor: 1}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: the stock's factor and exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 100}
  - title: the trunk's factor from Rev.7
    contract: 2024-07-01
    expect: {status: fail, limit: 80}
  - title: a factor under 0.7
    contract: 2024-07-01
    book: CS
    inputs: {trunk_material_factor: 0.62}
    expect: {status: pass, limit: 114.2857}
  - title: a trunk that takes no load
    contract: 2024-07-01
    inputs: {trunk_bending_stress: ~, trunk_stressed: false}
    expect: {status: not-applicable}
  - title: a trunk that supports the stock
    contract: 2024-07-01
    inputs: {trunk_bending_stress: ~, supported_by_trunk: true}
    expect: {status: missing, missing: [trunk_bending_stress]}
  - title: a stated equivalent stress shows that it takes load
    contract: 2024-07-01
    inputs: {trunk_bending_stress: ~, trunk_stressed: false, trunk_equivalent_stress: 90}
    expect: {status: missing, missing: [trunk_bending_stress]}
  - title: stresses of zero show no load
    contract: 2024-07-01
    inputs: {trunk_stressed: false, trunk_bending_stress: 0, trunk_equivalent_stress: 0}
    expect: {status: not-applicable}
  - title: any bending stress does
    contract: 2024-07-01
    inputs: {trunk_stressed: false, trunk_bending_stress: 0.5, trunk_equivalent_stress: ~}
    expect: {status: pass}
  - title: so does any equivalent stress
    contract: 2024-07-01
    inputs: {trunk_stressed: false, trunk_bending_stress: 0, trunk_equivalent_stress: 0.5}
    expect: {status: pass}
