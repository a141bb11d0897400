kind: ship
inputs:
  bow_deck_height:
    description: {en: Height of the uppermost deck at the bow above the design load waterline, ja: 船首部の最上層の甲板の計画最大満載喫水線上の高さ}
    unit: m
    above: 0
    at_most: 80
