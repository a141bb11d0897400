kind: rudder
inputs:
  slot_welds:
    description:
      en: "Slot welds that join the plating to the webs: none, separate slots, continuous, or both"
      ja: スロット溶接の種類
    choices: [none, separate, continuous, both]
  slot_length: {description: {en: Length of the shortest slot, ja: スロットの長さ}, unit: mm, above: 0, at_most: 5000}
  slot_breadth: {description: {en: Breadth of the narrowest slot, ja: スロットの幅}, unit: mm, above: 0, at_most: 1000}
  slot_end_distance:
    description: {en: Greatest distance between the ends of neighbouring slots, ja: スロット端部間の距離}
    unit: mm
    above: 0
    at_most: 5000
  slot_root_gap:
    description: {en: Root gap of the continuous slot welds, ja: 連続スロット溶接のルート間隔}
    unit: mm
    at_least: 0
    at_most: 100
  slot_bevel_angle:
    description: {en: Bevel angle of the continuous slot welds, ja: 連続スロット溶接の開先角度}
    unit: deg
    at_least: 0
    at_most: 90
  slot_details_confirmed:
    description:
      en: "The slot welds are placed, welded and filled as the rule asks"
      ja: スロット溶接の配置及び施工の確認
    type: boolean
  recess_radius:
    description:
      en: Least corner radius of the plating in the recess for the horn
      ja: ラダーホーンリセス部の R 部半径
    unit: mm
    at_least: 0
    at_most: 5000
  recess_plate_thickness:
    description: {en: Thickness of the plating at that corner, ja: リセス部の舵板の板厚}
    unit: mm
    above: 0
    at_most: 300
  recess_details_confirmed:
    description:
      en: "Welds keep clear of the recess's radii, and edges and welds there are ground smooth"
      ja: リセス部の溶接及び仕上げの確認
    type: boolean
  weld_details_confirmed:
    description:
      en: The blade's full penetration welds and ribs are as the rule asks
      ja: 完全溶け込み溶接及びリブの確認
    type: boolean
  one_side_welds:
    description:
      en: "Some full penetration welds are made from one side, on a backing bar"
      ja: 裏当て金を用いた片面溶接がある
    type: boolean
  one_side_bevel_angle:
    description: {en: Least bevel angle of those one-side welds, ja: 片面溶接の開先角度}
    unit: deg
    at_least: 0
    at_most: 90
  other_welding_accepted:
    description: {en: The Society has accepted another procedure for those welds, ja: 異なる溶接施工の本会承認}
    type: boolean
    default: false
    cautious: true
    default_means: the Society has accepted no other welding procedure
conflicts:
  - if: slot_welds == "none" and (given(slot_length) or given(slot_breadth) or given(slot_end_distance)
      or given(slot_root_gap) or given(slot_bevel_angle))
    reason: The blade is said to have no slot welds, yet their dimensions are stated.
    between: [slot_welds]
  - if: not one_side_welds and one_side_bevel_angle > 0
    reason: No weld is said to be made from one side, yet one_side_bevel_angle is stated.
    between: [one_side_welds]
  - if: slot_welds == "continuous" and (given(slot_length) or given(slot_end_distance) or given(slot_breadth))
    reason: The slot welds are said to be continuous, yet the dimensions of separate slots are stated.
    between: [slot_welds]
  - if: slot_welds == "separate" and (given(slot_root_gap) or given(slot_bevel_angle))
    reason: The slots are said to be separate, yet the dimensions of a continuous slot weld are stated.
    between: [slot_welds]
