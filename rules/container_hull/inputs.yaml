kind: container_hull
title: {en: Hull girder of a container ship, ja: コンテナ運搬船の船体梁}
inputs:
  direct_assessment_requested:
    description: {en: The Society asks for a direct assessment of bending and torsion, ja: 本会が曲げ捩り強度の直接評価を必要と認めている}
    type: boolean
    default: false
    default_means: the Society is taken not to ask for a direct assessment
    unless: given(direct_assessment_passed) and not direct_assessment_passed
    tried: true
  direct_assessment_passed:
    description:
      en: The hull passes the bending and torsion assessment of the Society's guidelines for container carriers
      ja: コンテナ運搬船の船体曲げ捩り強度評価ガイドラインによる評価を満足する
    type: boolean
  midship_section_left_out:
    description: {en: The sections from 0.4 L to 0.7 L are left out on purpose, ja: 0.4 L から 0.7 L の間の断面を意図して省略している}
    type: boolean
  wave_coefficient:
    description: {en: "Coefficient C_1, from Part C 15.2.1-1", ja: 規則 C 編 15.2.1-1. の係数 C_1}
    above: 0
    at_most: 12
    safe_side: above
  waterplane_coefficient: {description: {en: Waterplane area coefficient C_w, ja: 水線面積係数}, above: 0, at_most: 1}
  ordinary_structure:
    description: {en: "The midship section is the ordinary one, with double sides and a double bottom", ja: 通常の構造（二重船側及び二重底）}
    type: boolean
    default: true
    default_means: the midship section is taken to have double sides and a double bottom
  warping_stress:
    description: {en: "Warping stress by a method that the Society accepts, in place of the formula", ja: 本会が適当と認める方法によるそり応力}
    unit: N/mm2
    at_least: 0
    at_most: 1000
  low_warping_accepted:
    description:
      en: The Society has accepted a warping stress under the formula's for this ordinary section
      ja: 算式による値未満のそり応力の本会による承認
    type: boolean
  cargo_region_length:
    description: {en: Distance l_C from the collision bulkhead to the engine room's forward bulkhead, ja: 船首隔壁から機関室前端の水密隔壁までの距離}
    unit: m
    above: 0
    at_most: 600
  strength_deck_depth: {description: {en: Depth to the strength deck D_S, ja: 強力甲板までの深さ}, unit: m, above: 0, at_most: 60}
  double_bottom_height: {description: {en: Height of the double bottom d_0, ja: 二重底の高さ}, unit: m, above: 0, at_most: 6}
  double_side_breadth: {description: {en: Breadth of the double side d_1, ja: 二重船側の幅}, unit: m, above: 0, at_most: 8}
  deck_mean_thickness:
    description: {en: "Mean thickness t_d of the deck part in Guidance Fig. C32.3.1-1; longitudinals may be counted", ja: 甲板部の平均板厚（縦強度部材を含めてよい）}
    unit: m
    above: 0
    at_most: 0.5
  side_mean_thickness:
    description: {en: "Mean thickness t_s of the side part, likewise", ja: 船側部の平均板厚（縦強度部材を含めてよい）}
    unit: m
    above: 0
    at_most: 0.5
  bottom_mean_thickness:
    description: {en: "Mean thickness t_b of the bottom part, likewise", ja: 船底部の平均板厚（縦強度部材を含めてよい）}
    unit: m
    above: 0
    at_most: 0.5
  deck_plating_thickness:
    description: {en: "Mean thickness t'_d of the deck part, counting deck, shell and longitudinal bulkhead plating only", ja: 甲板部の平均板厚（強力甲板、外板及び縦通隔壁のみ）}
    unit: m
    above: 0
    at_most: 0.5
  side_plating_thickness:
    description: {en: "Mean thickness t'_s of the side part, counting shell and longitudinal bulkhead plating only", ja: 船側部の平均板厚（船側外板及び縦通隔壁のみ）}
    unit: m
    above: 0
    at_most: 0.5
  bottom_plating_thickness:
    description: {en: "Mean thickness t'_b of the bottom part, counting bottom and inner bottom plating only", ja: 船底部の平均板厚（船底外板及び内底板のみ）}
    unit: m
    above: 0
    at_most: 0.5
constraints:
  - if: double_bottom_height + double_side_breadth < strength_deck_depth
    otherwise: the double bottom's height and the double side's breadth together must be less than the depth
needs:
  - kind: container_section
    if: not (given(direct_assessment_passed) and direct_assessment_passed)
    where: 0.4*length <= x <= 0.7*length
    what: section between 0.4 L and 0.7 L
    left_out: midship_section_left_out
derived:
  # 15.2.1-1 is not held. This is the coefficient of the same name in 20.2.4(2).
  - let:
      L_1: Min(length, 0.97*waterline_length) if given(waterline_length) else length
    at_least:
      wave_coefficient:
        - {if: L_1 > 350, then: 10.75 - ((L_1 - 350)/150)**1.5}
        - {if: length >= 90, then: "10.75 - ((300 - Min(L_1, 300))/100)**1.5"}
own_figures:
  - inputs: warping_stress
    stands_if: low_warping_accepted
    answer: low_warping_accepted
    reason: It comes from tests or calculations that the Society has accepted.
conflicts:
  - {if: cargo_region_length > length, reason: The cargo region is longer than the ship.}
  - if: depth - strength_deck_depth > rounding(depth) + rounding(strength_deck_depth) or strength_deck_depth > 2*depth
    reason: The depth to the strength deck is less than the ship's depth, or more than twice that.
  - {if: strength_deck_depth < draught, reason: The strength deck lies below the load waterline.}
  - if: block_coefficient - waterplane_coefficient > rounding(block_coefficient) + rounding(waterplane_coefficient)
    reason: The waterplane coefficient is less than the block coefficient.
  - if: >-
      deck_plating_thickness - deck_mean_thickness > rounding(deck_plating_thickness) + rounding(deck_mean_thickness)
      or deck_mean_thickness > 5*deck_plating_thickness
    reason: The deck part's mean thickness is less than that of its plating alone, or over five times as much.
  - if: >-
      side_plating_thickness - side_mean_thickness > rounding(side_plating_thickness) + rounding(side_mean_thickness)
      or side_mean_thickness > 5*side_plating_thickness
    reason: The side part's mean thickness is less than that of its plating alone, or over five times as much.
  - if: >-
      bottom_plating_thickness - bottom_mean_thickness > rounding(bottom_plating_thickness) + rounding(bottom_mean_thickness)
      or bottom_mean_thickness > 5*bottom_plating_thickness
    reason: The bottom part's mean thickness is less than that of its plating alone, or over five times as much.
  - {if: warping_stress < 1, reason: No hull with open hatches is without warping stress.}
