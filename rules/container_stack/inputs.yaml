kind: container_stack
title: {en: Container stack on a hatch cover, ja: 倉口蓋上のコンテナスタック}
part_of: hatch_cover
applies_to:
  - if: not under_CSR
    otherwise: Hatches of ships under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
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
  foot_spacing:
    description: {en: Distance athwartships between the centres of the foot fittings b, ja: 固定用金具の中心間の距離}
    unit: m
    at_least: 1
    at_most: 4
  held_by_structure:
    description: {en: A lashing bridge or cell guides hold the stack, ja: ラッシングブリッジ又はセルガイドによる積付}
    type: boolean
  accepted_high_side_load:
    description:
      en: Foot load A_Z that the Society has accepted in place of the formula
      ja: 本会が認めた支持力 A_Z
    unit: kN
    at_least: -50000
    at_most: 50000
  accepted_low_side_load:
    description:
      en: Foot load B_Z that the Society has accepted in place of the formula
      ja: 本会が認めた支持力 B_Z
    unit: kN
    at_least: 0
    at_most: 50000
  accepted_transverse_load:
    description:
      en: Foot load B_Y that the Society has accepted in place of the formula
      ja: 本会が認めた支持力 B_Y
    unit: kN
    at_least: 0
    at_most: 50000
  design_foot_load:
    description:
      en: Greatest downward load of one foot in the cover's strength calculation
      ja: 倉口蓋の強度計算に用いた隅金物の荷重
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
  lashing_transverse_load:
    description:
      en: Greatest transverse load of one foot in the lashing calculation
      ja: 貨物固縛の計算に使用する横方向の荷重
    unit: kN
    at_least: 0
    at_most: 50000
