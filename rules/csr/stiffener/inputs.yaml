kind: stiffener
title: {en: Stiffener (CSR), ja: 防撓材（CSR）}
# A trough has no check of its own in the earlier text.
examined_with: [csr_hatch_cover, buckling_panel]
inputs:
  profile:
    description:
      en: "Cross-section. l2: the flange also stands out a little behind the web; l3: the web stands out beyond the
        flange; u_type: a closed trough under a hatch cover"
      ja: 防撓材の形状
    choices: [angle, tee, l2, l3, bulb, flat_bar, u_type]
  web_height:
    description:
      en: Net web depth h_w; the whole height of a bulb; of a U-type, the breadth of one web along its slope
      ja: ウェブ深さ
    unit: mm
    above: 0
    at_most: 3000
  flange_breadth:
    description:
      en: Whole net flange breadth b_f; of a bulb, that of the equivalent angle of Pt 1 Ch 3 Sec 7 1.4.1
      ja: フランジの全幅
    unit: mm
    at_least: 0
    at_most: 1500
  web_thickness: {description: {en: Net web thickness t_w, ja: ウェブのネット板厚}, unit: mm, above: 0, at_most: 100}
  flange_thickness:
    description:
      en: Net flange thickness t_f; of a bulb, that of the equivalent angle of Pt 1 Ch 3 Sec 7 1.4.1
      ja: フランジのネット板厚
    unit: mm
    at_least: 0
    at_most: 150
  short_outstand:
    description:
      en: Of an L2 profile, how far the flange reaches behind the back of the web, d_f
      ja: L2 材のフランジの短い方の突出部の距離
    unit: mm
    at_least: 0
    at_most: 750
  web_extension:
    description:
      en: Of an L3 profile, how far the web reaches beyond the top of the flange, d_e
      ja: L3 材のウェブ上端からフランジの頂部までの距離
    unit: mm
    at_least: 0
    at_most: 500
  trough_depth:
    description: {en: "Of a U-type, the distance from the plating to the flange", ja: U 型防撓材の付き板と面材間の距離}
    unit: mm
    above: 0
    at_most: 3000
  net_area:
    description:
      en: Net area without plating A_s, if not that of the web and flange as rectangles
      ja: 防撓材のネット断面積
    unit: mm2
    above: 0
    at_most: 500000
    safe_side: above
  yield_stress:
    description: {en: Specified minimum yield stress R_eH, ja: 規格最小降伏応力}
    unit: N/mm2
    at_least: 200
    at_most: 700
  l3_accepted: {description: {en: The Society has accepted this L3 profile, ja: L3 材の使用の承認}, type: boolean}
  u_type_accepted:
    description: {en: The Society has accepted the proportions of this U-type stiffener, ja: U 型防撓材の寸法の承認}
    type: boolean
  cover_load_case_count:
    description:
      en: Number of load cases of the hatch cover that it stiffens. It follows from a cover that is linked with it
      ja: 防撓材が属するハッチカバーの荷重ケースの数（関連付けられたハッチカバーから定まる）
    at_least: 1
    at_most: 3
  impact_loaded:
    description: {en: The stiffener is assessed for bottom slamming or bow impact, ja: 衝撃荷重に対して評価する防撓材}
    type: boolean
    default: false
    default_means: the stiffener carries no impact load
    unless: >-
      given(required_plastic_modulus) or given(web_angle) or given(plastic_hinges) or given(shear_span)
      or given(midspan_tripping_bracket) or given(end_bracket)
  required_plastic_modulus:
    description:
      en: Net plastic section modulus that the impact load asks for, from Pt 1 Ch 10 Sec 1 3 (not held)
      ja: 衝撃荷重に対する要求塑性ネット断面係数
    unit: cm3
    above: 0
    at_most: 100000
  web_angle:
    description: {en: Angle between web and plating φ_w, ja: ウェブと付き板の成す角度}
    unit: deg
    above: 0
    at_most: 90
  plastic_hinges:
    description:
      en: "Number n of ends that form a plastic hinge: continuous there, or fixed to a stiffener, carling or bracket
        that takes bending"
      ja: 支持端部における塑性ヒンジの数
    type: integer
    at_least: 0
    at_most: 2
  shear_span: {description: {en: Effective shear span l_shr, ja: 有効せん断スパン}, unit: m, above: 0, at_most: 30}
  midspan_tripping_bracket:
    description: {en: A tripping bracket is fitted at mid-span, ja: スパン中央のトリッピングブラケット}
    type: boolean
  end_bracket:
    description:
      en: "continuous_flange: an end bracket, and the flange runs through the support; ending_flange: an end bracket,
        and the flange is sniped or stops with no backing; other: any other end"
      ja: 端部ブラケットとフランジの形式
    choices: [continuous_flange, ending_flange, other]
constraints:
  - {if: web_thickness < web_height, otherwise: the web must be deeper than it is thick}
  - {if: flange_thickness < web_height, otherwise: the web must be deeper than the flange is thick}
  - if: web_thickness <= flange_breadth and flange_thickness > 0 or profile == "flat_bar"
    otherwise: only a flat bar can be without a flange
  - if: 2*short_outstand + web_thickness <= flange_breadth
    otherwise: the short outstand cannot be the longer side of the flange
  - {if: web_extension + flange_thickness < web_height, otherwise: the flange must lie within the depth of the web}
  - {if: trough_depth <= web_height, otherwise: a trough cannot be deeper than its sloping web is broad}
derived:
  - greatest: {count: csr_hatch_cover.load_case_count}
    inputs:
      cover_load_case_count: [{if: count > 0, then: count}]
