id: rudder.trunk_equivalent_stress
title: {en: Trunk equivalent stress, ja: ラダートランクの等価応力}
clause: {C-former: "2.2.8-2(1)", C: "11.5.1.8-3(1)", CS: "2.2.7-3(1)", IACS UR S10: "9.3.2"}
printed_in: [s10-rev7]
symbols:
  sigma: rudder.trunk_bending_stress in N/mm2
  B_2: rudder.bearing_force_2 in N
  D: trunk_outer_diameter in mm
  t: trunk_thickness in mm
  sigma_Y: trunk_yield in N/mm2
let:
  tau: B_2/(pi*(D - t)*t)
  sigma_e:
    - {if: not given(trunk_length), then: trunk_equivalent_stress}
    - {if: 'type in ("B", "C", "D")', then: sqrt(sigma**2 + 3*tau**2)}
    - else: manual("A rudder of type A or E has no neck bearing from which to load the trunk.", "trunk_equivalent_stress")
applies_to:
  - {if: trunk_fitted, otherwise: The rudder has no trunk.}
  - if: >-
      supported_by_trunk or trunk_stressed or given(trunk_bending_stress) and trunk_bending_stress > 0
      or given(trunk_equivalent_stress) and trunk_equivalent_stress > 0
    otherwise: The rudder's action does not stress the trunk.
value: {symbol: sigma_e, unit: N/mm2, given: trunk_equivalent_stress}
check: {actual: sigma_e, at_most: 0.35*sigma_Y, unit: N/mm2}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The trunk's equivalent stress is limited.
example_inputs: {type: C, sigma: 60, B_2: 3000000, D: 1200, t: 100, sigma_Y: 300, trunk_length: 2.5, trunk_stressed: true}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: bending with the mean shear stress
    contract: 2016-07-01
    expect: {status: pass, limit: 105, actual: 61.85538}
  - title: a given stress exactly at the limit
    contract: 2024-07-01
    book: CS
    inputs: {trunk_equivalent_stress: 105}
    expect: {status: pass, actual: 105}
  - title: a trunk that takes no load
    contract: 2024-07-01
    inputs: {trunk_stressed: false}
    expect: {status: not-applicable}
  - title: a trunk that supports the stock
    contract: 2024-07-01
    inputs: {trunk_stressed: ~, trunk_length: ~, supported_by_trunk: true}
    expect: {status: missing, missing: [trunk_equivalent_stress]}
  - title: B_2 of type A is a pintle's force
    contract: 2024-07-01
    inputs: {type: A}
    expect: {status: manual, missing: [trunk_equivalent_stress]}
  - title: a stated stress is compared though the trunk is said to take no load
    contract: 2024-07-01
    inputs: {trunk_stressed: false, trunk_length: ~, trunk_equivalent_stress: 200}
    expect: {status: fail}
  - title: a lower stated stress, where the tube's is within the limit too
    contract: 2027-01-01
    inputs: {trunk_equivalent_stress: 48}
    expect: {status: pass, actual: 61.85538}
  - title: and where it is not
    contract: 2027-01-01
    inputs: {trunk_equivalent_stress: 48, sigma_Y: 170}
    expect: {status: manual}
  - title: with no tube described
    contract: 2024-07-01
    inputs: {trunk_equivalent_stress: 5, t: ~}
    expect: {actual: 5}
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
