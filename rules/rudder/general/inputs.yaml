kind: rudder
inputs:
  short_ship_strength_confirmed:
    description:
      en: The strength of a rudder that Part CS does not cover, under 24 m, has been examined otherwise
      ja: 長さ 24 m 未満の船舶の舵の強度を別途確認した
    type: boolean
  # An answer for a special design, with nothing that makes the rudder one, puts these three defaults in doubt.
  max_angle:
    description: {en: Greatest rudder angle to either side, ja: 最大舵角}
    unit: deg
    above: 0
    at_most: 180
    default: 35
    default_means: the rudder turns no further than 35 degrees
    unless: >-
      given(special_design_accepted) and not (given(blade_form) or given(many_pintles)
      or given(profile) and profile in ("high_lift", "fish_tail", "single_plate"))
  blade_form:
    description: {en: "Ordinary blade of one of the profiles, steering nozzle, or another special form", ja: 舵の形状}
    choices: [ordinary, nozzle, special]
    default: ordinary
    default_means: the blade is taken to be an ordinary one, not a nozzle or a special form
    unless: >-
      given(nozzle_height) or given(nozzle_breadth_aft) or given(nozzle_breadth_forward) or given(nozzle_fin_height)
      or given(nozzle_fin_breadths) or
      given(special_design_accepted) and not (given(max_angle) or given(many_pintles)
      or given(profile) and profile in ("high_lift", "fish_tail", "single_plate"))
  many_pintles:
    description: {en: The rudder has three or more pintles, ja: 3 個以上のピントルを有する}
    type: boolean
    default: false
    default_means: the rudder is taken to have at most two pintles
    unless: >-
      given(special_design_accepted) and not (given(max_angle) or given(blade_form)
      or given(profile) and profile in ("high_lift", "fish_tail", "single_plate"))
  special_design_accepted:
    description: {en: "The Society has accepted the rudder of special form, angle or number of pintles", ja: 特殊な舵について本会の承認を得ている}
    type: boolean
  alternative_design:
    description: {en: "The rudder departs from the rules as an alternative design", ja: 代替設計である}
    type: boolean
    default: false
    default_means: the rudder is taken to be no alternative design
    unless: given(alternative_design_accepted)
    tried: true
  alternative_design_accepted:
    description: {en: "The Society has accepted the alternative design as equivalent", ja: 代替設計が同等と認められている}
    type: boolean
  quick_steering:
    description: {en: "The rudder is put over in an unusually short time", ja: 操舵時間が特に短い}
    type: boolean
    default: false
    default_means: the rudder is taken to be put over in the usual time
    unless: given(quick_steering_confirmed)
    tried: true
  quick_steering_confirmed:
    description: {en: "The stock has been enlarged to suit the short steering time", ja: 操舵時間に応じて舵頭材を増径している}
    type: boolean
  frequent_hard_over:
    description: {en: "The rudder is often put hard over at full speed, as on a fishing vessel", ja: 全速での大角度操舵の頻度が高い}
    type: boolean
    default: false
    default_means: the rudder is taken not to be put hard over often at full speed
    unless: given(ship_type) and ship_type == "fishing_vessel"
    tried: true
  stock_yield:
    description: {en: Yield stress of the stock, ja: 舵頭材の降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2000
    at_best: 2000
  stock_tensile:
    description: {en: Tensile strength of the stock, ja: 舵頭材の引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  stock_material_factor:
    description: {en: "Material factor of the stock K_S, in place of its yield and tensile strength", ja: 舵頭材の材料係数}
    at_least: 0.6
    at_most: 2
    safe_side: above
  materials_confirmed:
    description: {en: "The rudder's materials are of the kinds that the rules ask for", ja: 舵の材料が規定に適合している}
    type: boolean
  stock_deflection_confirmed:
    description: {en: "The bending of the stock puts no undue pressure on the edges of its bearings", ja: 舵頭材のたわみを考慮している}
    type: boolean
constraints:
  - {if: stock_yield <= stock_tensile, otherwise: the stock's yield stress cannot exceed its tensile strength}
conflicts:
  - if: stock_material_factor < 0.61
    reason: No steel gives a material factor under 0.614.
