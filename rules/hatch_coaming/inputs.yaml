kind: hatch_coaming
title: {en: Wall of a hatch coaming, ja: 倉口縁材}
instead: csr_hatch_coaming
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      Describe the coaming as a csr_hatch_coaming.
inputs:
  wall:
    description: {en: Which wall of the coaming this is, ja: 倉口縁材の部位}
    choices: [unprotected_front, protected_front, side, aft]
  raised:
    description:
      en: On a freeboard deck that is at least a standard superstructure height above the tabular freeboard
      ja: 表定乾舷より標準船楼高さ以上上方の乾舷甲板上にある
    type: boolean
    default: false
    cautious: true
    default_means: the wave load on the front is not reduced for the height of the deck
  x:
    description:
      en: "Distance from the aft perpendicular; for a side, to the middle of a part no longer than 0.15 L_1"
      ja: 後部垂線からの距離
    unit: m
    at_least: 0
    at_most: 600
  breadth: {description: {en: Breadth of the coaming there b', ja: 倉口縁材の幅}, unit: m, above: 0, at_most: 150}
  deck_breadth:
    description: {en: Breadth of the ship on the exposed deck there B', ja: 暴露甲板上で測った船の幅}
    unit: m
    above: 0
    at_most: 150
    safe_side: below
  deck_overhangs:
    description: {en: The deck there is wider than the ship's moulded breadth, ja: 甲板の幅が船の幅より大きい}
    type: boolean
  height_above_waterline:
    description:
      en: Height y of the middle of the member above the design load waterline
      ja: 計画最大満載喫水線からの垂直距離
    unit: m
    at_least: 0
    at_most: 60
  plate_thickness:
    description: {en: "Thickness of the coaming plate, as built", ja: 倉口縁材の建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  yield_stress:
    description: {en: Yield stress σ_F of the stays, ja: 降伏点又は耐力}
    unit: N/mm2
    at_least: 100
    at_most: 1500
  high_yield_accepted:
    description:
      en: The Society accepts this yield stress above 355 N/mm²
      ja: 355 N/mm² を超える降伏点の本会による承認
    type: boolean
  stay_design:
    description: {en: "A simple beam (examples 1 and 2 of Fig. C20.8), or another design", ja: 倉口縁材ステイの構造}
    choices: [simple_beam, other]
  stay_height: {description: {en: Height of the stays H_C, ja: ステイの高さ}, unit: m, above: 0, at_most: 10}
  stay_depth: {description: {en: Depth of the stays at the deck h, ja: ステイの深さ}, unit: m, above: 0, at_most: 5}
  stay_spacing: {description: {en: Spacing of the stays S, ja: ステイの心距}, unit: m, above: 0, at_most: 15}
  stay_net_section_modulus:
    description:
      en: Net section modulus at the deck; the face plate counts only if welded with full penetration to a deck that can
        take its load
      ja: ステイ基部のネット断面係数
    unit: cm3
    above: 0
  stay_web_thickness:
    description: {en: "Thickness of the stays' web, as built", ja: ステイウェブの建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  accepted_stay_corrosion_addition:
    description:
      en: Corrosion addition that the Society has accepted for the stays of a container ship or car carrier
      ja: 本会が認めたステイの腐食予備厚
    unit: mm
    at_least: 0
    at_most: 10
    safe_side: above
  stay_weld_throat:
    description: {en: Throat of the weld between the stays' web and the deck, ja: ステイウェブと甲板との溶接のど厚}
    unit: mm
    above: 0
    at_most: 50
  stay_equivalent_stress:
    description:
      en: "Greatest equivalent stress in the stays, from a direct calculation"
      ja: 直接計算によるステイの等価応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
  analysis:
    description: {en: Method by which the stress was found, ja: 応力の計算方法}
    choices: [beam, grillage, finite_element]
    tried: true
  renewal_thickness_on_drawings:
    description: {en: The drawings show the renewal thicknesses, ja: 図面への切替え板厚の記載}
    type: boolean
  details_confirmed:
    description:
      en: The lower edge of the coaming and the welds of its stays are as 20.2.9 asks
      ja: 倉口縁材の構造詳細の確認
    type: boolean
  unheld_clauses_met:
    description: {en: The coaming meets the parts of 20.2.9 that are not held, ja: 収録されていない規定への適合}
    type: boolean
constraints:
  - {if: breadth <= deck_breadth, otherwise: the coaming cannot be wider than the deck}
conflicts:
  # The deck runs on a little beyond the forward perpendicular.
  - symbols: {L: ship.length}
    if: x > 1.05*L
    reason: The wall lies forward of the ship's length.
    between: [x]
derived:
  - symbols: {B: ship.breadth}
    at_most: {deck_breadth: B}
    exact_to: rounding(B)
own_figures:
  - {inputs: deck_breadth, stands_if: deck_overhangs, answer: deck_overhangs, reason: The deck overhangs the ship's side.}
