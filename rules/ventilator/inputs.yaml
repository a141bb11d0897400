kind: ventilator
title: {en: Ventilator, ja: 通風筒}
inputs:
  position:
    description:
      en: "Position I or II of Part C 20.1.2; other: not on an exposed freeboard or superstructure deck"
      ja: 規則 C 編 20.1.2 の位置 I 又は II（other は乾玄甲板及び船楼甲板の暴露部以外）
    choices: [1, 2, other]
  forward_superstructure_deck:
    description:
      en: In position II, it stands on a superstructure deck within 0.25 L_f of the bow
      ja: 位置 II のうち船首 0.25 L_f 間の船楼甲板にある
    type: boolean
    default: false
    default_means: position II is taken to lie abaft the forward quarter of the ship
  serves:
    description: {en: The space that it supplies with air, ja: 給気する区画}
    choices: [ordinary_space, emergency_generator_room]
    default: ordinary_space
  coaming_height: {description: {en: Height of the coaming above the deck, ja: 縁材の甲板上の高さ}, unit: m, at_least: 0, at_most: 40}
  closing_appliance: {description: {en: A weathertight closing appliance is fitted, ja: 風雨密閉鎖装置の有無}, type: boolean}
