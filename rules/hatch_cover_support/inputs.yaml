kind: hatch_cover_support
title: {en: Support of a hatch cover, ja: 倉口蓋の支持部材}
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
  direction:
    description: {en: Direction of the force on the bearing surface, ja: 支持力の方向}
    choices: [vertical, horizontal]
    tried: true
  material:
    description: {en: Material of the bearing surface, ja: 支持部材の材料}
    choices: [hull_steel, hardened_steel, plastic]
  fixed_metal_contact:
    description: {en: Metal bears on metal with no relative movement, ja: 相対変位のないメタルタッチ構造}
    type: boolean
    default: false
    default_means: the surfaces move against each other
  area: {description: {en: Bearing area, ja: 支持面積}, unit: cm2, above: 0}
  force: {description: {en: "Greatest force on the support, partial loading apart", ja: 支持力}, unit: kN, at_least: 0}
  partial_loading_force:
    description: {en: Greatest force on the support under partial loading; 0 if there is none, ja: 部分積付状態の支持力}
    unit: kN
    at_least: 0
  accepted_pressure:
    description:
      en: "Pressure that the maker has proved for static and dynamic loads, on a load spectrum that the Society accepts"
      ja: 製造者が強度を確認した許容表面圧力
    unit: N/mm2
    above: 0
    at_most: 1000
    overrides: true
  friction_coefficient:
    description:
      en: Friction coefficient μ; below 0.5 only as the Society accepts for a non-metal or low-friction material
      ja: 摩擦係数
    above: 0
    at_most: 1.5
    default: 0.5
    default_means: the usual friction of 0.5 is taken
    overrides: true
  low_friction:
    description:
      en: The Society accepts this hardened steel as a low-friction material
      ja: 硬化鋼材を低摩擦材料とすることの本会による承認
    type: boolean
    tried: true
  horizontal_capacity:
    description:
      en: "Horizontal force that the support can transmit, lengthwise and athwartships"
      ja: 伝達できる水平方向の力
    unit: kN
    at_least: 0
  yield_stress: {description: {en: Yield stress σ_F, ja: 降伏点又は耐力}, unit: N/mm2, at_least: 100, at_most: 1500}
  high_yield_accepted:
    description:
      en: The Society accepts this yield stress above 355 N/mm²
      ja: 355 N/mm² を超える降伏点の本会による承認
    type: boolean
  equivalent_stress:
    description: {en: Greatest equivalent stress under the design load, ja: 等価応力の最大値}
    unit: N/mm2
    at_least: 0
    at_most: 2000
  analysis:
    description: {en: Method by which the stress was found, ja: 応力の計算方法}
    choices: [beam, grillage, finite_element]
    tried: true
  details_confirmed:
    description: {en: "Material, drawings and fatigue strength are as 20.2.11(3) asks", ja: 支持部材の詳細の確認}
    type: boolean
constraints:
  - {if: material != "plastic" or not fixed_metal_contact, otherwise: a plastic surface makes no metal contact}
conflicts:
  - if: given(direction) and direction == "horizontal" and horizontal_capacity < Max(force, partial_loading_force)
    reason: The force on the surface is said to be horizontal, and is more than the support can transmit horizontally.
    between: [direction, horizontal_capacity]
