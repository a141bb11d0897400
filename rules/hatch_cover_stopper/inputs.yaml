kind: hatch_cover_stopper
title: {en: Stoppers of a hatch cover in one direction, ja: 倉口蓋の移動防止用装置}
part_of: hatch_cover
links: {hatch_coaming: named}
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      It has no kind here for this part; see the check csr_requirements.
except_for: ["*.csr_requirements"]
inputs:
  direction:
    description: {en: Direction in which the stoppers hold the cover, ja: 移動を防止する方向}
    choices: [longitudinal, transverse]
  exposed_area:
    description: {en: Area of the cover's edge that faces that direction, ja: 水平波浪荷重を受ける倉口蓋縁部材の面積}
    unit: m2
    above: 0
    at_most: 200
  edge_wave_pressure:
    description:
      en: "Horizontal wave load on that edge, the worse of front and aft; if absent, from the coaming wall named"
      ja: 倉口蓋縁部材の水平波浪荷重
    unit: kN/m2
    above: 0
    at_most: 2000
  edge_above_wall:
    description:
      en: Height of the middle of that edge above the middle of the wall named
      ja: 倉口縁材の中央から倉口蓋縁部材の中央までの高さ
    unit: m
    at_least: 0
    at_most: 10
    tried: ["0", "10"]
  front_protected:
    description:
      en: The cover's front edge is protected; it sets the least value of edge_wave_pressure for longitudinal stoppers
      ja: 前端倉口蓋縁部材が保護されている
    type: boolean
    tried: true
  design_force:
    description: {en: Force for which these stoppers together are designed, ja: 移動防止用装置の設計荷重}
    unit: kN
    above: 0
  yield_stress: {description: {en: Yield stress σ_F, ja: 降伏点又は耐力}, unit: N/mm2, at_least: 100, at_most: 1500}
  high_yield_accepted:
    description:
      en: The Society accepts this yield stress above 355 N/mm²
      ja: 355 N/mm² を超える降伏点の本会による承認
    type: boolean
  equivalent_stress:
    description: {en: Greatest equivalent stress under the design load, ja: 等価応力の最大値}
    unit: N/mm2
    at_least: 0
    at_most: 2000
  analysis:
    description: {en: Method by which the stress was found, ja: 応力の計算方法}
    choices: [beam, grillage, finite_element]
    tried: true
conflicts:
  - symbols: {wall: hatch_coaming.wall}
    if: given(front_protected) and not front_protected and wall == "protected_front"
    reason: The cover's front edge is said to be unprotected, and the wall below it protected.
  - symbols: {wall: hatch_coaming.wall}
    if: given(front_protected) and front_protected and wall == "unprotected_front"
    reason: The cover's front edge is said to be protected, and the wall below it unprotected.
