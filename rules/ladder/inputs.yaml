kind: ladder
title: {en: Two adjacent vertical ladders and their linking platform, ja: 隣接する垂直はしご及び踊り場}
inputs:
  under_access_rules:
    description:
      en: Part C 35.2.3 covers these ladders. If absent, it is taken to on oil tankers, bulk carriers and ore carriers,
        and asked for on other ships
      ja: 規則 C 編 35.2.3 の適用を受ける（省略時は油タンカー、ばら積貨物船及び鉱石運搬船で適用。その他の船舶では入力が必要）
    type: boolean
    default: true
    default_means: the access requirements are taken to cover this type of ship, whatever its size
    unless: ship_type not in ("oil_tanker", "bulk_carrier", "ore_carrier")
  stringer_distance:
    description: {en: "Horizontal distance A between the two ladders' stringers, from mid-thickness", ja: 隣接する垂直はしごの側板の厚さの中心間の水平距離}
    unit: mm
    at_least: 0
    at_most: 5000
  overlap:
    description: {en: Height B of the lower ladder's top above the platform, ja: 踊り場から下方の垂直はしごの上端までの高さ}
    unit: mm
    at_least: 0
    at_most: 10000
  platform_gap: {description: {en: Horizontal distance C between ladder and platform, ja: 垂直はしごと踊り場の水平距離}, unit: mm, at_least: 0, at_most: 5000}
  handrail_height: {description: {en: Height of the platform's handrail, ja: 踊り場の手摺の高さ}, unit: mm, at_least: 0, at_most: 3000}
  over_opening: {description: {en: Some part of the upper ladder stands over an access opening, ja: 上方の垂直はしごが交通のための開口上にある}, type: boolean}
