kind: rudder_pintle
title: {en: Pintle, ja: ピントル}
part_of: rudder
inputs:
  position:
    description:
      en: "Which pintle it is: lower (also the only one of types B and D), or upper (types A and E)"
      ja: ピントルの位置
    choices: [lower, upper]
  bearing_force:
    description: {en: "Force on the pintle's bearing B, in place of that from its rudder", ja: ベアリングの支持反力}
    unit: N
    above: 0
    at_most: 1000000000
  diameter:
    description: {en: "Greatest diameter of the pintle d_0, without its sleeve", ja: ピントルの径}
    unit: mm
    above: 0
    at_most: 3000
  yield_stress:
    description: {en: Specified yield stress of the pintle, ja: ピントルの降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  tensile_strength:
    description: {en: Specified tensile strength of the pintle, ja: ピントルの引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  material_factor:
    description: {en: "Material factor of the pintle K_p, in place of that from its strengths", ja: ピントルの材料係数}
    at_least: 0.6
    at_most: 2
    safe_side: above
  # The cone and its nut
  fitting:
    description:
      en: "How the cone is pushed up: dry with a slugging nut, dry with a hydraulic nut, or by oil injection"
      ja: ピントルの装着方法
    choices: [slugging_nut, hydraulic_nut, oil_injection]
  cone_mean_diameter:
    description: {en: Mean diameter of the cone d_m, ja: 円錐部の平均直径}
    unit: mm
    above: 0
    at_most: 3000
  cone_small_diameter:
    description: {en: Diameter at the small end of the cone d_e, ja: 円錐部の小端の径}
    unit: mm
    above: 0
    at_most: 3000
  cone_length:
    description: {en: Length of the cone in its housing l, ja: テーパ長さ}
    unit: mm
    above: 0
    at_most: 10000
  cone_whole_length:
    description:
      en: "Length of the cone between its end diameters, where that is more than its length in contact"
      ja: 円錐部の全長（接触長さより長い場合）
    unit: mm
    above: 0
    at_most: 10000
  cone_taper:
    description: {en: "Taper on diameter c, such as 1:15, in place of that from the end diameters", ja: 直径のテーパ}
    type: ratio
    above: 0
    below: 1
  bearing_to_cone:
    description:
      en: From the middle of the pintle's bearing to the top of the cone's contact surface
      ja: ピントルベアリングの中央から接触面の上端までの長さ
    unit: m
    above: 0
    at_most: 10
  gudgeon_outer_diameter:
    description: {en: Least outer diameter d_a of the housing (boss) around the cone, ja: 円錐部のガジョンの外径}
    unit: mm
    above: 0
    at_most: 6000
  gudgeon_yield:
    description: {en: Specified yield stress of that housing, ja: ガジョン材料の降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
  push_up_length: {description: {en: Push-up length of the cone, ja: 押込み長さ}, unit: mm, above: 0, at_most: 200}
  nut_thread_diameter:
    description: {en: Diameter d_g at the root of the nut's thread, ja: ナットのネジ谷における直径}
    unit: mm
    above: 0
    at_most: 3000
  nut_height: {description: {en: Height of the nut h_n, ja: ナットの高さ}, unit: mm, above: 0, at_most: 3000}
  nut_outer_diameter:
    description: {en: Outer diameter of the nut d_n, ja: ナットの外径}
    unit: mm
    above: 0
    at_most: 5000
  details_confirmed:
    description:
      en: "The pintle sits in a casting of the blade, its nut is locked and it is protected from corrosion"
      ja: 取付け、ナットの固定及び防食の確認
    type: boolean
  recommendations_followed:
    description:
      en: "No split pin locks the nut, and the pintle is not one piece with the rudder's frame"
      ja: 割りピン及び舵骨との一体構造を用いない
    type: boolean
  # The forged or cast solid part of the blade that houses the cone
  housing_horizontal_web_spacing:
    description: {en: Spacing of the two horizontal webs at the housing s_H, ja: 2 つの水平ウェブの間隔}
    unit: mm
    above: 0
    at_most: 20000
  housing_horizontal_web_thickness:
    description: {en: Thickness of the horizontal webs welded to the housing, ja: 一体型部品近傍の水平ウェブの板厚}
    unit: mm
    above: 0
    at_most: 300
  housing_side_plate_thickness:
    description: {en: Thickness of the plating between those horizontal webs, ja: 水平ウェブ間の舵板の板厚}
    unit: mm
    above: 0
    at_most: 300
  housing_vertical_web_thickness:
    description: {en: Thickness of the vertical webs welded to the housing, ja: 一体型部品と溶接する垂直ウェブの板厚}
    unit: mm
    above: 0
    at_most: 300
  housing_has_protrusions:
    description: {en: The housing has protrusions to which the webs are welded, ja: 一体型部品にみみを備える}
    type: boolean
  housing_webs_confirmed:
    description:
      en: "Two horizontal and two vertical webs hold the housing, and the thicker plates reach the next webs"
      ja: 一体型部品と舵構造の接合の確認
    type: boolean
constraints:
  - {if: cone_mean_diameter < diameter, otherwise: the cone's mean diameter must be less than the pintle's}
  - {if: cone_small_diameter < cone_mean_diameter, otherwise: the cone's small diameter must be less than its mean one}
  - {if: cone_mean_diameter < gudgeon_outer_diameter, otherwise: the housing must be wider than the cone in it}
  - {if: cone_length <= cone_whole_length, otherwise: the cone's length in contact cannot exceed its whole length}
  - {if: nut_thread_diameter < nut_outer_diameter, otherwise: the nut must be wider than its thread}
  - {if: yield_stress <= tensile_strength, otherwise: the pintle's yield stress cannot exceed its tensile strength}
