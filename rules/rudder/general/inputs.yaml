kind: rudder
inputs:
  max_angle:
    description: {en: Greatest rudder angle to either side, ja: 最大舵角}
    unit: deg
    above: 0
    at_most: 180
    default: 35
    default_means: the rudder turns no further than 35 degrees
  blade_form:
    description: {en: "Ordinary streamlined double-plate blade, steering nozzle, or another special form", ja: 舵の形状}
    choices: [ordinary, nozzle, special]
    default: ordinary
  many_pintles:
    description: {en: The rudder has three or more pintles, ja: 3 個以上のピントルを有する}
    type: boolean
    default: false
  frequent_hard_over:
    description: {en: "The rudder is often put hard over at full speed, as on a fishing vessel", ja: 全速での大角度操舵の頻度が高い}
    type: boolean
    default: false
  stock_yield: {description: {en: Yield stress of the stock, ja: 舵頭材の降伏応力}, unit: N/mm2, above: 0, at_most: 2000}
  stock_tensile: {description: {en: Tensile strength of the stock, ja: 舵頭材の引張強さ}, unit: N/mm2, above: 0, at_most: 2500}
  stock_material_factor:
    description: {en: "Material factor of the stock K_S, in place of its yield and tensile strength", ja: 舵頭材の材料係数}
    at_least: 0.6
    at_most: 2
constraints:
  - {if: stock_yield <= stock_tensile, otherwise: the stock's yield stress cannot exceed its tensile strength}
