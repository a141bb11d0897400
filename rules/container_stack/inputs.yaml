kind: container_stack
title: {en: Container stack on a hatch cover, ja: 倉口蓋上のコンテナスタック}
part_of: hatch_cover
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      It has no kind here for this part; see the check csr_requirements.
except_for: ["*.csr_requirements"]
inputs:
  containers:
    description:
      en: "One row a container: its mass in t, and the height of its centre above the cover's top plate in m"
      ja: 各コンテナの重量及び頂板からの中心高さ
    columns: [mass, height]
  mass:
    description: {en: "Mass of the stack M, in place of the list", ja: コンテナスタックの合計重量}
    unit: t
    above: 0
    at_most: 1000
  centre_height:
    description:
      en: "Height of the stack's centre of gravity above the top plate, in place of the list"
      ja: 頂板からの設計重心高さ
    unit: m
    above: 0
    at_most: 40
    safe_side: above
    at_best: 0
  foot_spacing:
    description: {en: Distance athwartships between the centres of the foot fittings b, ja: 固定用金具の中心間の距離}
    unit: m
    at_least: 1
    at_most: 4
    at_best: 4
  held_by_structure:
    description: {en: A lashing bridge or cell guides hold the stack, ja: ラッシングブリッジ又はセルガイドによる積付}
    type: boolean
    tried: true
  accepted_high_side_load:
    description:
      en: Foot load A_Z that the Society has accepted in place of the formula; negative where it lifts
      ja: 本会が認めた支持力 A_Z
    unit: kN
    at_least: -50000
    at_most: 50000
    safe_side: above
  accepted_low_side_load:
    description:
      en: Foot load B_Z that the Society has accepted in place of the formula
      ja: 本会が認めた支持力 B_Z
    unit: kN
    at_least: 0
    at_most: 50000
    safe_side: above
  accepted_transverse_load:
    description:
      en: Foot load B_Y that the Society has accepted in place of the formula
      ja: 本会が認めた支持力 B_Y
    unit: kN
    at_least: 0
    at_most: 50000
    safe_side: above
  low_loads_accepted:
    description:
      en: The Society has accepted these loads in place of the formula's, although the stack stands free
      ja: 自立するスタックに対する算式と異なる支持力の本会による承認
    type: boolean
  design_foot_load:
    description:
      en: Greatest downward load of one foot in the cover's strength calculation
      ja: 倉口蓋の強度計算に用いた隅金物の荷重
    unit: kN
    at_least: 0
    at_most: 50000
  design_uplift_load:
    description:
      en: Greatest upward pull of one foot in the cover's strength calculation, as a positive figure
      ja: 倉口蓋の強度計算に用いた隅金物の引張荷重
    unit: kN
    at_least: 0
    at_most: 50000
  design_transverse_load:
    description:
      en: Greatest transverse load of one foot in the cover's strength calculation
      ja: 倉口蓋の強度計算に用いた隅金物の横方向の荷重
    unit: kN
    at_least: 0
    at_most: 50000
  lashing_mass:
    description: {en: Mass of the stack in the lashing calculation, ja: 貨物固縛の計算に使用した質量}
    unit: t
    above: 0
    at_most: 1000
  lashing_centre_height:
    description:
      en: Height of its centre of gravity above the top plate in the lashing calculation
      ja: 貨物固縛の計算に使用した重心高さ
    unit: m
    above: 0
    at_most: 40
  lashing_foot_load:
    description:
      en: Greatest downward load of one foot in the lashing calculation
      ja: 貨物固縛の計算に使用する上下方向の荷重
    unit: kN
    at_least: 0
    at_most: 50000
  lashing_uplift_load:
    description:
      en: Greatest upward pull of one foot in the lashing calculation, as a positive figure; 0 if none
      ja: 貨物固縛の計算に使用する隅金物の引張荷重
    unit: kN
    at_least: 0
    at_most: 50000
  lashing_transverse_load:
    description:
      en: Greatest transverse load of one foot in the lashing calculation
      ja: 貨物固縛の計算に使用する横方向の荷重
    unit: kN
    at_least: 0
    at_most: 50000
conflicts:
  - symbols: {carries_containers: hatch_cover.carries_containers}
    if: given(mass) and not carries_containers
    reason: A stack stands on a cover that is said to carry no containers.
  # A foot bears a quarter of the weight, 2.45 kN a tonne, and still 2 kN at a heel of 35 degrees.
  - if: accepted_low_side_load < 2*mass
    reason: The accepted load on the low side is less than a foot's share of the stack's weight.
    between: [accepted_low_side_load]
  - if: accepted_transverse_load == 0 and not held_by_structure
    reason: Nothing but its feet holds the stack, yet they are said to take no transverse load.
    between: [accepted_transverse_load]
derived:
  # 20.2.4(4)(a)
  - from: containers
    otherwise: The list of containers gives no mass or no centre of gravity.
    inputs:
      mass: total_weight(containers)
      centre_height: weighted_mean(containers)
own_figures:
  # 20.2.4(4)(b) v)
  - inputs: [accepted_high_side_load, accepted_low_side_load, accepted_transverse_load]
    stands_if: low_loads_accepted
    answer: low_loads_accepted
    reason: The Society has accepted the accelerations of the lashing system.
