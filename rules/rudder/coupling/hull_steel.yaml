id: rudder.hull_steel_factor
title: {en: Tabulated factor of a welded part of hull steel, ja: 船体用圧延鋼材の溶接部材の材料係数}
origin: hullrules
books: [C, CS]
# The figures are those of IACS UR S4 and W11. The table of 1.1.7-2(1) is not held.
let:
  is_tabulated: >-
    K == 0.78 and sigma_Y == 315 and sigma_B >= 440 or K == 0.72 and sigma_Y == 355 and sigma_B >= 490
    or K == 0.68 and sigma_Y == 390 and sigma_B >= 510
  # 0 for any other steel.
  K_hull: K if is_stated and is_tabulated else 0
cases:
  flange:
    is_stated: given(flange_material_factor) and given(flange_yield)
    K: flange_material_factor
    sigma_Y: flange_yield
    sigma_B: flange_tensile if given(flange_tensile) else 510
  gudgeon:
    is_stated: given(gudgeon_material_factor) and given(gudgeon_yield)
    K: gudgeon_material_factor
    sigma_Y: gudgeon_yield
    sigma_B: gudgeon_tensile if given(gudgeon_tensile) else 510
  trunk:
    is_stated: given(trunk_material_factor) and given(trunk_yield)
    K: trunk_material_factor
    sigma_Y: trunk_yield
    sigma_B: trunk_tensile if given(trunk_tensile) else 510
value: {symbol: K_hull}
revisions:
  - {effective: {}, applies: true}
example_inputs: {flange_material_factor: 0.78, flange_yield: 315, gudgeon_material_factor: 0.72, gudgeon_yield: 355,
  trunk_material_factor: 0.68, trunk_yield: 390}
examples:
  - title: the three grades
    contract: 2027-01-01
    inputs: {flange_tensile: 440, gudgeon_tensile: 490, trunk_tensile: 510}
    expect:
      values: {rudder.hull_steel_factor_flange: 0.78, rudder.hull_steel_factor_gudgeon: 0.72,
        rudder.hull_steel_factor_trunk: 0.68}
  - title: with no tensile strength
    contract: 2027-01-01
    inputs: {flange_tensile: ~}
    expect:
      values: {rudder.hull_steel_factor_flange: 0.78, rudder.hull_steel_factor_gudgeon: 0.72,
        rudder.hull_steel_factor_trunk: 0.68}
  - title: too weak for hull steel
    contract: 2027-01-01
    inputs: {flange_tensile: 439, gudgeon_tensile: 489, trunk_tensile: 509}
    expect:
      values: {rudder.hull_steel_factor_flange: 0, rudder.hull_steel_factor_gudgeon: 0,
        rudder.hull_steel_factor_trunk: 0}
  - title: other yield stresses
    contract: 2027-01-01
    inputs: {flange_yield: 320, gudgeon_yield: 315, trunk_yield: 355}
    expect:
      values: {rudder.hull_steel_factor_flange: 0, rudder.hull_steel_factor_gudgeon: 0,
        rudder.hull_steel_factor_trunk: 0}
  - title: other factors
    contract: 2027-01-01
    inputs: {flange_material_factor: 0.8, gudgeon_material_factor: 1, trunk_material_factor: 0.66}
    expect:
      values: {rudder.hull_steel_factor_flange: 0, rudder.hull_steel_factor_gudgeon: 0,
        rudder.hull_steel_factor_trunk: 0}
  - title: no factor or no yield stress
    contract: 2027-01-01
    inputs: {flange_material_factor: ~, gudgeon_yield: ~, trunk_yield: ~}
    expect:
      values: {rudder.hull_steel_factor_flange: 0, rudder.hull_steel_factor_gudgeon: 0,
        rudder.hull_steel_factor_trunk: 0}
