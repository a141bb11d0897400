kind: rudder
inputs:
  # Plating and webs
  web_spacing_short:
    description: {en: The smaller of the horizontal and vertical web spacings S, ja: 舵骨の心距（小さい方）}
    unit: m
    above: 0
    at_most: 10
    safe_side: above
  web_spacing_long:
    description: {en: The larger of the horizontal and vertical web spacings a, ja: 舵骨の心距（大きい方）}
    unit: m
    above: 0
    at_most: 20
    safe_side: above
  plate_material_factor:
    description: {en: "Material factor of the plating K_pl, from 1.1.7-2(1); 1 for mild steel", ja: 舵板の材料係数}
    at_least: 0.5
    at_most: 1.2
  plate_thickness: {description: {en: Thickness of the blade plating, ja: 舵板の板厚}, unit: mm, above: 0, at_most: 300}
  end_plate_thickness:
    description: {en: "Thickness of the blade's top and bottom plates, if not that of its plating", ja: 舵の頂板及び底板の板厚}
    unit: mm
    above: 0
    at_most: 300
  web_thickness: {description: {en: Thickness of the thinnest web, ja: 舵骨の厚さ}, unit: mm, above: 0, at_most: 300}
  horizontal_web_spacing:
    description: {en: Spacing of the horizontal webs, ja: 水平舵骨の心距}
    unit: m
    above: 0
    at_most: 20
  vertical_web_spacing:
    description:
      en: From the main piece's vertical webs to the next ones fore and aft
      ja: 舵心材から前後の垂直舵骨までの距離
    unit: m
    above: 0
    at_most: 20
  blade_details_confirmed:
    description:
      en: "The blade's framing, openings, welds, coating and drain are as the rule asks"
      ja: 舵の構造詳細の確認
    type: boolean
  # Main piece
  main_piece_section_modulus:
    description: {en: Section modulus of the main piece where it is bent most, ja: 舵心材の断面係数}
    unit: cm3
    above: 0
    at_most: 10000000
  main_piece_web_area:
    description: {en: Area of the main piece's webs at that section, ja: 舵心材のウェブの断面積}
    unit: mm2
    above: 0
    at_most: 10000000
  main_piece_material_factor:
    description:
      en: "The greatest material factor K_m in that section, from 1.1.7-2(1); 1 for mild steel"
      ja: 舵心材の材料係数
    at_least: 0.5
    at_most: 2
  main_piece_webs:
    description: {en: Number of vertical webs that form the main piece, ja: 舵心材となる垂直舵骨の数}
    type: integer
    at_least: 1
    at_most: 2
  main_piece_length: {description: {en: Length of the main piece, ja: 舵心材の長さ}, unit: m, above: 0, at_most: 40}
  main_piece_plating_breadth:
    description: {en: Breadth of plating counted in the main piece's section modulus, ja: 断面係数に算入する舵板の幅}
    unit: m
    above: 0
    at_most: 30
  cutout_section_modulus:
    description: {en: Section modulus of the main piece at the cut-out, ja: 切込み部の舵心材の断面係数}
    unit: cm3
    above: 0
    at_most: 10000000
  cutout_web_area:
    description: {en: Area of the main piece's webs at the cut-out, ja: 切込み部のウェブの断面積}
    unit: mm2
    above: 0
    at_most: 10000000
  cutout_material_factor:
    description:
      en: The greatest material factor K_m at the cut-out; used only before 2016
      ja: 切込み部の舵心材の材料係数
    at_least: 0.5
    at_most: 2
  cutout_moment:
    description:
      en: "Bending moment at the cut-out, in place of the greatest in the blade"
      ja: 切込み部の曲げモーメント
    unit: N*m
    at_least: 0
    at_most: 1000000000
  cutout_shear:
    description: {en: "Shear force at the cut-out, in place of the greatest in the blade", ja: 切込み部のせん断力}
    unit: N
    at_least: 0
    at_most: 1000000000
  # The forged or cast solid part that houses the stock's cone
  housing_opening:
    description:
      en: "Access opening for the stock's nut: none, closed with a full penetration weld, or otherwise"
      ja: ナットへのアクセス開口
    choices: [none, welded_shut, open]
  housing_top_height:
    description:
      en: From the blade's bottom up to the top of the stock housing H_E
      ja: 舵板の下端から一体型部品の上端までの距離
    unit: m
    above: 0
    at_most: 40
  housing_section_depth:
    description:
      en: From the top of the stock housing down to the section where it joins the blade H_X
      ja: 考慮する断面から一体型部品の上端までの距離
    unit: m
    at_least: 0
    at_most: 40
  housing_section_modulus:
    description:
      en: "Section modulus of the blade there, about its plane of symmetry, less any open access"
      ja: 舵頭材ハウジング接合部の断面係数
    unit: cm3
    above: 0
    at_most: 10000000
  housing_plating_breadth:
    description: {en: Breadth of plating counted in that section modulus, ja: 断面係数に算入する舵板の幅}
    unit: m
    above: 0
    at_most: 30
  housing_vertical_web_spacing:
    description: {en: Spacing of the two vertical webs at the stock housing s_V, ja: 2 つの垂直ウェブの間隔}
    unit: m
    above: 0
    at_most: 20
  housing_lower_plate_thickness:
    description: {en: Thickness of the plating below the stock housing, ja: 一体型部品の下方の舵板の板厚}
    unit: mm
    above: 0
    at_most: 300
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
  - {if: web_spacing_short <= web_spacing_long, otherwise: the short web spacing cannot exceed the long one}
  - {if: housing_section_depth < housing_top_height, otherwise: the housing's section must lie above the blade's bottom}
derived:
  # The stated webs bound one panel. Another may be larger.
  - at_least:
      web_spacing_short: Min(horizontal_web_spacing, vertical_web_spacing)
      web_spacing_long:
        - {if: not given(vertical_web_spacing), then: horizontal_web_spacing}
        - {if: not given(horizontal_web_spacing), then: vertical_web_spacing}
        - {else: "Max(horizontal_web_spacing, vertical_web_spacing)"}
conflicts:
  - {if: plate_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - {if: main_piece_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - {if: cutout_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - if: main_piece_length > 2*mean_height
    reason: The main piece is far longer than the blade's mean_height.
    between: [main_piece_length]
  - if: housing_horizontal_web_spacing > 1000*housing_top_height
    reason: The housing's horizontal webs lie further apart than its top lies above the blade's bottom.
  # As for the other given loads: these were typed in kN.
  - if: type in ("D", "E") and cutout_moment < area*speed**2*mean_height/4
    reason: The moment at the cut-out is far too small for this area, mean_height and speed. It is in N*m.
    between: [cutout_moment]
  - if: cutout_shear < area*speed**2
    reason: The shear force at the cut-out is far too small for this area and speed. It is in N.
    between: [cutout_shear]
