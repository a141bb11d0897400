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
    tried: true
  serves:
    description: {en: The space that it supplies with air, ja: 給気する区画}
    choices: [ordinary_space, emergency_generator_room]
    default: ordinary_space
    default_means: the ventilator is taken to serve an ordinary space
    unless: >-
      given(full_height_impracticable) or given(room_location) or given(second_air_supply) or given(sea_protection)
      or given(arrangement_accepted)
    tried: true
  coaming_height: {description: {en: Height of the coaming above the deck, ja: 縁材の甲板上の高さ}, unit: m, at_least: 0, at_most: 40}
  closing_appliance: {description: {en: A weathertight closing appliance is fitted, ja: 風雨密閉鎖装置の有無}, type: boolean}
  leads_to_enclosed_space:
    description: {en: It leads below the freeboard deck or into an enclosed superstructure, ja: 乾玄甲板下の場所又は閉囲された船楼内に通じる}
    type: boolean
  coaming_thickness: {description: {en: Thickness of the coaming, ja: 縁材の厚さ}, unit: mm, above: 0, at_most: 60}
  table_thickness:
    description: {en: "Least coaming thickness, from column 1 of Part C Table C23.7", ja: 規則 C 編 表 C23.7 の欄 1 の値}
    unit: mm
    above: 0
    at_most: 60
  thinner_coaming_accepted:
    description: {en: "The coaming is lowered under 23.6.1, and a smaller thickness is accepted with it", ja: 23.6.1 により縁材の高さを減じ、厚さの参酌が認められている}
    type: boolean
    default: false
    cautious: true
    default_means: no thinner coaming is taken as accepted
  full_height_impracticable:
    description:
      en: "Emergency generator room: the ship's size or arrangement rules out the coaming height of 23.6.7"
      ja: 非常用発電機室：船舶の大きさ又は配置上 23.6.7 の縁材の高さが実行不可能
    type: boolean
    default: false
    default_means: the full coaming height is taken to be possible
    unless: given(room_location) or given(second_air_supply) or given(sea_protection) or given(arrangement_accepted)
    tried: true
  room_location:
    description:
      en: "Emergency generator room with a low coaming: in an enclosed superstructure, or else without or with an
        opening that leads below deck"
      ja: 非常用発電機室の位置（閉囲船楼内、それ以外で甲板下に通じる開口なし、同開口あり）
    choices: [enclosed_superstructure, no_opening_below, opening_below]
  ordinary_coaming_height:
    description:
      en: Least coaming height of Part C 23.6.1 for this place, after any lowering that is accepted
      ja: 規則 C 編 23.6.1 による縁材の高さ（減ずることが認められた場合はその値）
    unit: m
    above: 0
    at_most: 5
  second_air_supply:
    description: {en: The machinery still gets air by other means when the appliance is closed, ja: 閉鎖時にも給気を確保する別の手段}
    type: boolean
  sea_protection:
    description: {en: Louvres or the like keep the sea out of this opening and any in the room's walls, ja: ルーバ等による海水の打ち込みに対する保護}
    type: boolean
  arrangement_accepted:
    description: {en: The Society accepts the low coaming for a room with an opening below deck, ja: 甲板下に通じる開口を有する場合の配置を本会が認めている}
    type: boolean
conflicts:
  - if: forward_superstructure_deck and position == "other"
    reason: It is said to stand in position II on a forward superstructure deck, and in neither position.
  - if: given(serves) and serves == "ordinary_space" and given(room_location)
    reason: It is said to supply an ordinary space, yet the place of its emergency generator room is stated.
  - if: given(serves) and serves == "ordinary_space" and given(full_height_impracticable) and full_height_impracticable
    reason: It is said to supply an ordinary space, yet claims the low coaming of an emergency generator room.
  - if: >-
      given(full_height_impracticable) and full_height_impracticable and closing_appliance
      and (coaming_height > 4.5
      or position == "2" and given(forward_superstructure_deck) and not forward_superstructure_deck and coaming_height > 2.3)
    reason: The full height is said to be impracticable, which allows a closing appliance, yet the coaming has it.
    between: [full_height_impracticable, coaming_height]
  - if: room_location == "enclosed_superstructure" and not leads_to_enclosed_space
    reason: Its room lies in an enclosed superstructure, yet it is said to lead into none.
  - if: >-
      thinner_coaming_accepted and coaming_height > 2.3
      and coaming_thickness < table_thickness and leads_to_enclosed_space and position != "other"
    reason: A thinner coaming goes with a lowered one, and this one is over 2.3 m high.
    between: [thinner_coaming_accepted, coaming_height]
