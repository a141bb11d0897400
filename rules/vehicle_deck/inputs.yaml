kind: vehicle_deck
title: {en: Vehicle deck, ja: 車輛甲板}
inputs:
  location:
    description: {en: "The strength deck amidships, or any other place", ja: 甲板の位置（船の中央部の強力甲板又はそれ以外）}
    choices: [midship_strength_deck, other]
  framing:
    description: {en: Framing of a strength deck amidships, ja: 強力甲板の構造様式（縦式又は横式）}
    choices: [longitudinal, transverse]
  cargo_handling_vehicle:
    description: {en: The vehicle serves for cargo handling only, ja: 荷役専用車輌}
    type: boolean
  exposed: {description: {en: The deck is exposed to the weather, ja: 暴露甲板}, type: boolean}
  beam_spacing: {description: {en: Spacing of the beams S, ja: 梁の心距}, unit: m, above: 0, at_most: 5}
  wheel_load: {description: {en: Greatest design load of one wheel, ja: 計画最大輪荷重}, unit: kN, above: 0, at_most: 5000}
  print_length:
    description:
      en: Wheel print along the beams a; for ordinary pneumatic tyres, Guidance Table C10.9.1-1 may be used
      ja: 梁に平行に測った車輪の接地長さ（通常の空気入りタイヤは検査要領 表 C10.9.1-1. によってよい）
    unit: m
    above: 0
    at_most: 10
  print_breadth:
    description:
      en: Wheel print across the beams b; for ordinary pneumatic tyres, Guidance Table C10.9.1-1 may be used
      ja: 梁に直角に測った車輪の接地長さ（通常の空気入りタイヤは検査要領 表 C10.9.1-1. によってよい）
    unit: m
    above: 0
    at_most: 10
  wheel_count:
    description: {en: "Number n of wheels in a row in one panel, each less than 2S + a from the next", ja: パネル内に 2S+a 未満の心距で並ぶ車輪の数}
    type: integer
    at_least: 1
    at_most: 50
    default: 1
    default_means: the wheels in a panel are at least 2S + a apart
  wheel_spread:
    description: {en: Sum e of the distances between the print centres of those wheels, ja: それらの車輪の接地面の中心間距離の和}
    unit: m
    at_least: 0
    at_most: 50
  material_factor:
    description: {en: "Steel factor K of the plating: 1 for mild steel, else from Part C 1.1.7-2", ja: 材料係数（軟鋼は 1、高張力鋼は規則 C 編 1.1.7-2.）}
    at_least: 0.4
    at_most: 1
  hull_girder_factor:
    description: {en: "Factor f_DH of a strength deck amidships, from Guidance C10.9.1-1", ja: 検査要領 C10.9.1-1. による係数 f_DH}
    above: 0
    at_most: 2.5
  former_hull_girder_factor:
    description:
      en: Factor f_D of Guidance C10.9.1-1 as it stood before 2013-05-15; if absent, f_DH and f_DH K are both tried
      ja: 2013 年 5 月 15 日前の検査要領 C10.9.1-1. による係数 f_D（省略時は f_DH 及び f_DH K の両方で計算する）
    above: 0
    at_most: 2.5
    tried: [hull_girder_factor, hull_girder_factor*material_factor if given(material_factor) else hull_girder_factor]
  plate_thickness: {description: {en: Thickness of the deck plating, ja: 甲板の板厚}, unit: mm, above: 0, at_most: 150}
constraints:
  - {if: wheel_count > 1 or wheel_spread == 0, otherwise: a spread of wheels needs a wheel count of 2 or more}
conflicts:
  - if: wheel_count > 2 and wheel_spread > (wheel_count - 1)*(2*beam_spacing + print_length)
    reason: So many wheels cannot each be less than 2S + a from the next over this spread. Count only the close ones.
    between: [wheel_count, wheel_spread]
  - {if: material_factor < 0.61, reason: No hull steel has so low a factor K.}
