kind: csr_hatch_cover
title: {en: Weathertight hatch cover of a bulk carrier (CSR), ja: ばら積貨物船の風雨密ハッチカバー（CSR）}
links: {stiffener: one_to_one}
inputs:
  yield_stress:
    description:
      en: Specified minimum yield stress R_eH of the plating, the primary members and their buckling stiffeners
      ja: 規格最小降伏応力
    unit: N/mm2
    at_least: 200
    at_most: 700
  analysis: {description: {en: How the stresses were found, ja: 応力の解析方法}, choices: [beam, grillage, finite_element]}
  crossing_girders:
    description: {en: The primary members run both ways and form a grid, ja: 縦桁及び横桁による格子構造}
    type: boolean
  other_loads:
    description:
      en: The cover carries one of the loads of Pt 2 Ch 1 Sec 5 4.1.3 to 4.1.6 (not held) besides the external pressure
      ja: 外圧以外の荷重を受ける
    type: boolean
  load_case_count:
    description:
      en: Number of load cases, 1 or 3. It follows from other_loads
      ja: 荷重ケースの数（1 又は 3。other_loads から定まる）
    at_least: 1
    at_most: 3
  stiffener_spacing: {description: {en: Stiffener spacing s, ja: 防撓材の心距}, unit: mm, at_least: 50, at_most: 5000}
  stiffener_plating_one_side:
    description: {en: The plating lies on one side of the stiffener only, ja: 板部材が防撓材の片側のみにある}
    type: boolean
    default: false
    default_means: the plating lies on both sides of the stiffener
  girder_plating_one_side:
    description: {en: The plating lies on one side of the primary member only, ja: 板部材が桁部材の片側のみにある}
    type: boolean
    default: false
    default_means: the plating lies on both sides of the primary member
  girder_effective_breadth:
    description:
      en: Effective breadth b_eff of a primary member's plating, from Pt 1 Ch 3 Sec 7 1.3.2 (not held)
      ja: 主要支持部材の付き板の有効幅
    unit: m
    above: 0
    at_most: 30
  girder_spacing:
    description: {en: Spacing S of the primary members, ja: 主要支持部材の心距}
    unit: m
    above: 0
    at_most: 30
  girder_span:
    description: {en: Greatest bending span of the primary members, ja: 主要支持部材の最大スパン}
    unit: m
    above: 0
    at_most: 60
  girder_web_height:
    description: {en: Web depth of the primary members, ja: 主要支持部材のウェブ高さ}
    unit: mm
    at_least: 50
    at_most: 5000
  girder_web_thickness:
    description: {en: Least net web thickness of the primary members, ja: 主要支持部材のウェブのネット板厚}
    unit: mm
    above: 0
    at_most: 100
  girder_modulus:
    description: {en: "Net section modulus Z of a primary member, for a beam model", ja: 主要支持部材のネット断面係数}
    unit: cm3
    above: 0
    at_most: 1000000
  girder_shear_area:
    description: {en: "Net shear area A_shr of a primary member, for a beam model", ja: 主要支持部材のネットせん断面積}
    unit: cm2
    above: 0
    at_most: 5000
    safe_side: below
  larger_web:
    description:
      en: The primary member of girder_shear_area has two webs, or one larger than girder_web_height by
        girder_web_thickness
      ja: せん断面積を入力した主要支持部材のウェブが 2 枚である又は入力したウェブ寸法より大きい
    type: boolean
  end_fixity_factor:
    description:
      en: Factor f_bc for the ends of a primary member, from the omitted symbols of Pt 2 Ch 1 Sec 5
      ja: 境界条件の係数 f_bc
    above: 0
    at_most: 24
  deflection:
    description:
      en: Greatest deflection of the primary members under the sea pressure, without their own weight
      ja: 海水圧による桁部材の撓み量
    unit: mm
    at_least: 0
    at_most: 2000
  web_stiffeners:
    description: {en: The webs of the primary members have buckling stiffeners, ja: ウェブの座屈防止用防撓材の有無}
    type: boolean
  web_stiffener_height:
    description: {en: Depth of those buckling stiffeners, ja: 座屈防止用防撓材の深さ}
    unit: mm
    above: 0
    at_most: 1000
  web_stiffener_thickness:
    description: {en: Net thickness of those buckling stiffeners, ja: 座屈防止用防撓材のネット板厚}
    unit: mm
    above: 0
    at_most: 100
  element_width:
    description: {en: Greatest width of a finite element, ja: 要素の最大幅}
    unit: mm
    at_least: 1
    at_most: 10000
  element_aspect_ratio:
    description: {en: Greatest ratio of an element's length to its width, ja: 要素長さの比の最大値}
    at_least: 1
    at_most: 100
  web_element_height:
    description: {en: Greatest element size along the depth of a primary member's web, ja: ウェブ高さに沿った要素サイズ}
    unit: mm
    at_least: 1
    at_most: 5000
  beam_elements: {description: {en: The model has rod or beam elements, ja: ロッド又はビーム要素の有無}, type: boolean}
  worst_shell_in_stiffener:
    description:
      en: In some load case, the shell element with the most stress for its steel lies in a stiffener
      ja: 最も厳しいシェル要素が防撓材にある
    type: boolean
    tried: true
  worst_rod_in_stiffener:
    description:
      en: In some load case, the rod or beam element with the most stress for its steel lies in a stiffener
      ja: 最も厳しいロッド又はビーム要素が防撓材にある
    type: boolean
    tried: true
  figures_left_out:
    description:
      en: The figures that other_loads, beam_elements, web_stiffeners or a beam analysis leave out are not this cover's
      ja: 評価から除外される入力値は本カバーのものではない
    type: boolean
  model_confirmed:
    description: {en: The finite element model is built and read as Pt 2 Ch 1 Sec 5 asks, ja: 有限要素モデルの要件への適合}
    type: boolean
  buckling_methods_confirmed:
    description:
      en: The buckling utilisations were found by the methods of Pt 2 Ch 1 Sec 5 5.6.3 and 5.6.4
      ja: 座屈評価法の要件への適合
    type: boolean
derived:
  - inputs: {load_case_count: 1 if given(other_loads) and not other_loads else 3}
  - at_most: {girder_shear_area: girder_web_height*girder_web_thickness/100}
own_figures:
  - inputs: girder_shear_area
    stands_if: larger_web
    answer: larger_web
    reason: The member has more web than the stated depth and least thickness give.
conflicts:
  - if: deflection < 0.05*girder_span
    reason: No cover is so stiff that it deflects less than 1/20,000 of its span. The deflection is in mm.
  - if: web_stiffener_height < web_stiffener_thickness
    reason: The buckling stiffeners are thicker than they are deep. Both are in mm.
