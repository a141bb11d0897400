id: rudder.trunk_steel_factor
title: {en: Material factor of the trunk, ja: ラダートランクの材料係数}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
borrowed_by: [CS]
printed_in: [2016-rule-34-2]
symbols:
  K_hull: rudder.hull_steel_factor_trunk
let:
  # A high factor lowers the fillet's radius, so one that is stated is compared with that of the yield stress alone too.
  sigma_Y:
    - {if: given(trunk_material_factor) and not given(trunk_tensile), then: "Min(trunk_yield, 450)"}
    - {else: "Min(trunk_yield, 0.7*trunk_tensile, 450)"}
  e: 0.75 if sigma_Y > 235 else 1
  # By -2, a welded part of hull steel takes the factor of 1.1.7-2(1).
  K_T: K_hull if K_hull > 0 else (235/sigma_Y)**e
value: {symbol: K_T, given: trunk_material_factor}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: just above 235
    contract: 2027-01-01
    inputs: {trunk_yield: 235.5, trunk_tensile: 520}
    expect: {value: 0.9984072}
  - title: below 235
    contract: 2027-01-01
    inputs: {trunk_yield: 220, trunk_tensile: 440}
    expect: {value: 1.068182}
  - title: limited by the tensile strength
    contract: 2027-01-01
    inputs: {trunk_yield: 400, trunk_tensile: 520, trunk_material_factor: 0.72}
    expect: {value: 0.7202361}
  - title: limited to 450
    contract: 2027-01-01
    inputs: {trunk_yield: 600, trunk_tensile: 800}
    expect: {value: 0.6143156}
  - title: a rounded factor, with the yield stress alone
    contract: 2027-01-01
    inputs: {trunk_yield: 600, trunk_material_factor: 0.614}
    expect: {value: 0.6143156}
  - title: the yield stress alone gives none
    contract: 2027-01-01
    inputs: {trunk_yield: 315}
    expect: {value: none}
  - title: hull steel
    contract: 2027-01-01
    inputs: {trunk_yield: 390, trunk_material_factor: 0.68}
    expect: {value: 0.68}
