kind: machinery_opening
title: {en: Ventilation opening of a machinery space, ja: 機関室の通風口}
inputs:
  position:
    description:
      en: "Position I or II of Part C 20.1.2; other: neither of them"
      ja: 規則 C 編 20.1.2 の位置 I 又は II（other はそれ以外）
    choices: [1, 2, other]
  forward_superstructure_deck:
    description: {en: "In position II, it is on a superstructure deck within 0.25 L_f of the bow", ja: 位置 II のうち船首 0.25 L_f 間の船楼甲板にある}
    type: boolean
    tried: true
  coaming_height: {description: {en: Height of the opening's coaming above the deck, ja: 通風口の縁材の甲板上の高さ}, unit: m, at_least: 0, at_most: 40}
  weathertight_cover: {description: {en: A weathertight steel cover is fitted, ja: 鋼製風雨密蓋の有無}, type: boolean}
  separate_closure:
    description: {en: The means of closing that Part C 20.3.5-3 asks for is fitted, ja: 規則 C 編 20.3.5-3. の閉鎖装置の有無}
    type: boolean
conflicts:
  - if: forward_superstructure_deck and position == "other"
    reason: It is said to lie in position II on a forward superstructure deck, and in neither position.
