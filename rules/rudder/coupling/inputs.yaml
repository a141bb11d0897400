kind: rudder
inputs:
  coupling:
    description: {en: Joint between the stock and the blade, ja: 舵頭材と舵心材との接合形式}
    choices: [flange_horizontal, flange_vertical, cone_keyed, cone_hydraulic]
  # Flanges
  bolt_count:
    description: {en: Number of coupling bolts n, ja: カップリングボルトの数}
    type: integer
    at_least: 1
    at_most: 100
  bolt_diameter:
    description: {en: Diameter of the coupling bolts, ja: カップリングボルトの径}
    unit: mm
    above: 0
    at_most: 500
  bolt_mean_radius:
    description:
      en: Mean distance of the bolts' axes from the centre of the bolt group e_m
      ja: ボルト配置の中心からの平均距離
    unit: mm
    above: 0
    at_most: 5000
  bolt_first_moment:
    description:
      en: First moment of the bolts' area about the centre of a vertical flange
      ja: ボルト断面の一次モーメント
    unit: cm3
    above: 0
    at_most: 10000000
    safe_side: below
  bolt_yield:
    description: {en: Specified yield stress of the bolts, ja: ボルトの降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  bolt_tensile:
    description: {en: Specified tensile strength of the bolts, ja: ボルトの引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  bolt_material_factor:
    description: {en: "Material factor of the bolts K_b, in place of that from their strengths", ja: ボルトの材料係数}
    at_least: 0.6
    at_most: 2
    safe_side: above
  flange_thickness:
    description: {en: Thickness of the coupling flanges, ja: フランジの厚さ}
    unit: mm
    above: 0
    at_most: 1000
  flange_edge_width:
    description:
      en: Least width of flange between a bolt hole and the edge
      ja: ボルト穴の外周とフランジの外周の間の幅
    unit: mm
    above: 0
    at_most: 1000
  flange_yield:
    description: {en: Specified yield stress of the flanges, ja: フランジの降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  flange_tensile:
    description: {en: Specified tensile strength of the flanges, ja: フランジの引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  flange_material_factor:
    description:
      en: "Material factor of the flanges K_f, in place of that from their strengths"
      ja: フランジの材料係数
    at_least: 0.6
    at_most: 2
    safe_side: above
  bolt_details_confirmed:
    description:
      en: The bolts are fitted (reamer) bolts and their nuts are locked
      ja: リーマボルト及びナットの固定装置の確認
    type: boolean
  flange_weld_confirmed:
    description:
      en: "The weld of stock to flange follows the rule's figure, or is equivalent"
      ja: 舵頭材とフランジの溶接の確認
    type: boolean
  # Cones
  cone_large_diameter:
    description: {en: Diameter of the stock at the large end of the cone d_0, ja: 円錐部の大端の径}
    unit: mm
    above: 0
    at_most: 3000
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
    description: {en: "Coupling length l, over which cone and gudgeon touch", ja: カップリング長さ}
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
  cone_bending_moment:
    description:
      en: "Bending moment at the top of the cone, in place of the computed one"
      ja: コーンカップリング上部の曲げモーメント
    unit: N*m
    at_least: 0
    at_most: 1000000000
  gudgeon_outer_diameter:
    description: {en: Least outer diameter d_a of the gudgeon (boss) around the stock's cone, ja: ガジョンの外径}
    unit: mm
    above: 0
    at_most: 6000
  gudgeon_wall_thickness:
    description: {en: Least wall thickness t_B of the gudgeon around the stock's cone, ja: 舵本体の鋳鋼部の最小厚さ}
    unit: mm
    above: 0
    at_most: 2000
    safe_side: below
  gudgeon_wall_reading:
    description:
      en: The cones to which the Guidance's least gudgeon wall is taken to apply from 2016
      ja: 鋳鋼部の最小厚さの規定を適用するコーンの解釈
    choices: [keyed_cones, all_cones]
    reading: true
  hard_over_reading:
    description:
      en: Whether the stock diameter that sizes the gudgeon's wall and the carrier's bolts has the 1.1 for hard-over steering
      ja: 鋳鋼部の厚さ及びキャリア取付けボルトに用いる規定の径の解釈
    choices: [with_increase, without_increase]
    reading: true
  gudgeon_yield:
    description: {en: Specified yield stress of the gudgeon around the stock's cone, ja: ガジョン材料の降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  gudgeon_tensile:
    description: {en: Specified tensile strength of that gudgeon, ja: ガジョン材料の引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  gudgeon_material_factor:
    description: {en: "Material factor of that gudgeon, in place of that from its strengths", ja: ガジョンの材料係数}
    at_least: 0.6
    at_most: 2
    safe_side: above
  push_up_length:
    description: {en: Push-up length of the stock's cone, ja: 押込み長さ}
    unit: mm
    above: 0
    at_most: 200
  push_up_force:
    description: {en: Push-up force planned for the stock's cone, ja: 押込み力}
    unit: kN
    above: 0
    at_most: 1000000
  push_up_accepted:
    description:
      en: "The Society has accepted the push-up force and length, and any key"
      ja: 押込み力、押込み長さ及びキーの本会承認
    type: boolean
  nut_thread_diameter:
    description: {en: Diameter d_g at the root of the thread of the stock's nut, ja: ナットのネジ谷における直径}
    unit: mm
    above: 0
    at_most: 3000
  nut_height: {description: {en: Height of the stock's nut h_n, ja: ナットの高さ}, unit: mm, above: 0, at_most: 3000}
  nut_outer_diameter:
    description: {en: Outer diameter of the stock's nut d_n, ja: ナットの外径}
    unit: mm
    above: 0
    at_most: 5000
  cone_details_confirmed:
    description:
      en: "The cone fits closely, its nut is locked and it is protected from corrosion"
      ja: コーンの当たり、ナットの固定及び防食の確認
    type: boolean
  # Keys
  key_takes_all_torque:
    description:
      en: The key of a keyed cone carries the whole torque; false where friction carries half
      ja: すべての舵トルクをキーで伝達する
    type: boolean
  hydraulic_cone_has_key:
    description:
      en: "A hydraulic cone also has a key; before 2016, one that carries half the torque"
      ja: 油圧結合にキーを併用する
    type: boolean
    default: false
    default_means: the hydraulic cone has no key
    unless: >-
      given(key_shear_area) or given(key_contact_area) or given(key_cone_diameter) or given(key_yield)
      or given(key_tensile) or given(key_material_factor) or given(key_takes_all_torque) and key_takes_all_torque
    tried: true
  key_cone_diameter:
    description: {en: Diameter of the cone at mid-length of the key d_k, ja: キー取付け部における円錐部の平均直径}
    unit: mm
    above: 0
    at_most: 3000
    safe_side: below
  key_shear_area: {description: {en: Shear area of the key, ja: キーのせん断面積}, unit: cm2, above: 0, at_most: 50000}
  key_contact_area:
    description:
      en: "The smaller effective contact area of the key, with stock or with gudgeon"
      ja: キーの当たり部の有効面積
    unit: cm2
    above: 0
    at_most: 50000
  key_yield:
    description: {en: Specified yield stress of the key, ja: キーの降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  key_tensile:
    description: {en: Specified tensile strength of the key, ja: キーの引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
    at_best: 2500
  key_material_factor:
    description: {en: "Material factor of the key K_K, in place of that from its strengths", ja: キーの材料係数}
    at_least: 0.6
    at_most: 2
    safe_side: above
constraints:
  - {if: cone_mean_diameter < gudgeon_outer_diameter, otherwise: the gudgeon must be wider than the cone in it}
  - {if: cone_mean_diameter < cone_large_diameter, otherwise: the cone's mean diameter must be less than its large one}
  - {if: cone_small_diameter < cone_mean_diameter, otherwise: the cone's small diameter must be less than its mean one}
  - {if: cone_length <= cone_whole_length, otherwise: the cone's length in contact cannot exceed its whole length}
  - {if: nut_thread_diameter < nut_outer_diameter, otherwise: the nut must be wider than its thread}
  - {if: bolt_yield <= bolt_tensile, otherwise: the bolts' yield stress cannot exceed their tensile strength}
  - {if: flange_yield <= flange_tensile, otherwise: the flanges' yield stress cannot exceed their tensile strength}
  - {if: gudgeon_yield <= gudgeon_tensile, otherwise: the gudgeon's yield stress cannot exceed its tensile strength}
  - {if: key_yield <= key_tensile, otherwise: the key's yield stress cannot exceed its tensile strength}
