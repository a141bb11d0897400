kind: window
title: {en: Window or side scuttle, ja: 丸窓及び角窓}
inputs:
  shape: {description: {en: A round side scuttle or a rectangular window, ja: 丸窓又は角窓}, choices: [round, rectangular]}
  area: {description: {en: Area of a side scuttle, ja: 丸窓の面積}, unit: m2, above: 0, at_most: 30}
  treated_as_rectangular:
    description: {en: The side scuttle is designed to the requirements for rectangular windows, ja: 丸窓を角窓として扱っている}
    type: boolean
    default: false
    default_means: the scuttle is not taken to be designed as a rectangular window
  tier:
    description: {en: "Tier above the freeboard deck, counted from 1; 0 below that deck", ja: 乾玄甲板上の層（乾玄甲板下は 0）}
    type: integer
    at_least: 0
    at_most: 30
  front_wall: {description: {en: It is in the front wall of a deckhouse or superstructure, ja: 甲板室又は船楼の前端壁にある}, type: boolean}
  x: {description: {en: Distance forward from the aft end of L, ja: L の後端からの距離}, unit: m, at_least: -50, at_most: 650}
  behind_deck_cargo:
    description: {en: "Cargo is always carried on the exposed deck ahead of it, as on a container ship", ja: 窓の前方の暴露甲板上に常時貨物等を積載する}
    type: boolean
  design_pressure: {description: {en: Pressure that the window is designed for, ja: 窓の設計圧力}, unit: kN/m2, above: 0, at_most: 1000}
  table_pressure:
    description: {en: "Least design pressure for this place, from Part C Table C23.5", ja: 規則 C 編 表 C23.5 による最小設計圧力}
    unit: kN/m2
    above: 0
    at_most: 1000
  non_standard_bridge_window:
    description: {en: It is a rectangular window of the navigation bridge and of neither type E nor type F, ja: E 級又は F 級以外の航海船橋の角窓}
    type: boolean
    default: false
    default_means: it is not taken to be a bridge window of a special type
    unless: >-
      given(bridge_separation) or given(door_sill_height) or given(weathertight_sill_height) or given(rule_pressure)
      or given(bridge_construction_confirmed)
    tried: true
  bridge_separation:
    description:
      en: "What parts the bridge from spaces below the freeboard deck and in enclosed superstructures: weathertight
        closing appliances; two or more inner partitions or doors; or less than that"
      ja: 航海船橋の仕切り（風雨密閉鎖装置、2 枚以上の内部仕切り又は戸、そのいずれでもない）
    choices: [weathertight, two_partitions, neither]
  door_sill_height: {description: {en: Sill height of the door on the bridge's side, ja: 航海船橋側の戸の縁材高さ}, unit: mm, at_least: 0, at_most: 2000}
  weathertight_sill_height:
    description: {en: Sill height that Part C asks of a weathertight closing appliance at the window's place, ja: 窓の取り付け場所で風雨密閉鎖装置に要求される縁材高さ}
    unit: mm
    above: 0
    at_most: 2000
  rule_pressure:
    description: {en: "Design pressure for the bridge window, from Part C 23.5.8", ja: 規則 C 編 23.5.8 による設計圧力}
    unit: kN/m2
    above: 0
    at_most: 1000
  bridge_construction_confirmed:
    description:
      en: "23.5.6 allows a rectangular window here, its frame follows type E or F, and the whole is reasonably weathertight"
      ja: 23.5.6 により角窓とでき、窓枠等は E 級又は F 級に準じ、全体として風雨密性を有する
    type: boolean
  unheld_clauses_met:
    description:
      en: "The window meets Part C 23.5, whose text is not held, as far as that applies to its place"
      ja: 規則 C 編 23.5（本文は未入手）のうち取り付け場所に応じて適用される規定を満足する
    type: boolean
conflicts:
  - if: given(non_standard_bridge_window) and non_standard_bridge_window and shape == "round" and not treated_as_rectangular
    reason: It is said to be a rectangular bridge window, and a round side scuttle.
    between: [non_standard_bridge_window, shape]
  - if: front_wall and tier == 0
    reason: It is said to be in the front of a deckhouse or superstructure, and below the freeboard deck.
