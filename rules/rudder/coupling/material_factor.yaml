id: rudder.coupling_material_factor
title: {en: Material factors of the coupling's parts, ja: カップリング各部の材料係数}
clause: {C-former: "3.1.2", C: "13.2.1.2", IACS UR S10: "1.3.5"}
printed_in: [2016-rule-34-2]
symbols:
  K_hull_flange: rudder.hull_steel_factor_flange
  K_hull_gudgeon: rudder.hull_steel_factor_gudgeon
let:
  sigma: Min(sigma_Y, 0.7*sigma_B, 450)
  e: 0.75 if sigma > 235 else 1
  # By -2, a welded part of hull steel takes the factor of 1.1.7-2(1).
  K: K_hull if K_hull > 0 else (235/sigma)**e
cases:
  bolt: {sigma_Y: bolt_yield, sigma_B: bolt_tensile, K_hull: 0}
  flange: {sigma_Y: flange_yield, sigma_B: flange_tensile, K_hull: K_hull_flange}
  key: {sigma_Y: key_yield, sigma_B: key_tensile, K_hull: 0}
  gudgeon: {sigma_Y: gudgeon_yield, sigma_B: gudgeon_tensile, K_hull: K_hull_gudgeon}
value:
  symbol: K
  given:
    bolt: bolt_material_factor
    flange: flange_material_factor
    key: key_material_factor
    gudgeon: gudgeon_material_factor
revisions:
  - effective: {}
    applies: true
examples:
  - title: by yield, by tensile strength, at the cap and below 235
    contract: 2016-07-01
    inputs: {bolt_yield: 640, bolt_tensile: 800, flange_yield: 235.5, flange_tensile: 520, key_yield: 400,
             key_tensile: 520, gudgeon_yield: 200, gudgeon_tensile: 400}
    expect: {values: {rudder.coupling_material_factor_bolt: 0.6143156,
             rudder.coupling_material_factor_flange: 0.9984072, rudder.coupling_material_factor_key: 0.7202361,
             rudder.coupling_material_factor_gudgeon: 1.175}}
  - title: given
    contract: 2016-06-30
    inputs: {bolt_material_factor: 0.8}
    expect: {values: {rudder.coupling_material_factor_bolt: 0.8, rudder.coupling_material_factor_key: none}}
  - title: hull steel takes its tabulated factor, but not in a bolt or a key
    contract: 2016-07-01
    inputs: {bolt_yield: 315, bolt_material_factor: 0.78, flange_yield: 315, flange_material_factor: 0.78, key_yield: 315,
             key_material_factor: 0.78, gudgeon_yield: 390, gudgeon_material_factor: 0.68}
    expect: {values: {rudder.coupling_material_factor_bolt: 0.8027272, rudder.coupling_material_factor_flange: 0.78,
             rudder.coupling_material_factor_key: 0.8027272, rudder.coupling_material_factor_gudgeon: 0.68}}
