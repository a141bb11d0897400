kind: rudder
title: {en: Rudder, ja: 舵}
links: {rudder_horn: one_to_one}
inputs:
  type:
    description:
      en: "A: pintles at top and bottom; B: bottom pintle and neck bearing; C: spade; D: semi-spade with one pintle;
        E: semi-spade with two"
      ja: 舵の型（A：上下にピントル、B：下部ピントルと頸部ベアリング、C：吊り舵、D：ピントル1個の半吊り舵、E：同2個）
    choices: [A, B, C, D, E]
  profile:
    description: {en: Section of the blade, ja: 断面形状の種類}
    choices: [naca, flat_side, hollow, high_lift, fish_tail, mixed, single_plate]
    at_best: '"naca"'
  position:
    description: {en: Place of the rudder relative to the propeller jet, ja: 舵の設置位置}
    choices: [behind_propeller, outside_jet, behind_nozzle]
    at_best: '"outside_jet"'
  area: {description: {en: Blade area A, ja: 舵の面積}, unit: m2, above: 0, at_most: 500}
  area_forward:
    description: {en: Blade area forward of the stock's centre line A_f, ja: 舵頭材中心線より前方の面積}
    unit: m2
    at_least: 0
    at_most: 500
    # Such a blade has the least lever ahead, and next to none astern.
    at_best: 2*area/3
  fixed_area:
    description: {en: Area of a rudder post or horn within the blade's mean height, ja: 平均高さの範囲内の舵柱又はラダーホーンの面積}
    unit: m2
    at_least: 0
    at_most: 500
    default: 0
    default_means: no rudder post or horn is counted in the aspect ratio
  mean_height: {description: {en: Mean height of the blade h, ja: 舵の平均高さ}, unit: m, above: 0, at_most: 40, at_best: 0}
  mean_breadth:
    description: {en: Mean breadth of the blade b, ja: 舵の平均幅}
    unit: m
    above: 0
    at_most: 30
    at_best: area/mean_height
constraints:
  - {if: area_forward < area, otherwise: the forward area must be less than the whole area}
conflicts:
  # The mean height times the mean breadth is about the area. A cut-out makes it more.
  - if: not (given(blade_form) and blade_form != "ordinary") and (mean_height*mean_breadth < 0.85*area
      or mean_height*mean_breadth > (1.2 if given(type) and type == "C" else 1.5)*area)
    reason: The blade's area is far from its mean height times its mean breadth.
    between: [area, mean_height, mean_breadth]
  - if: fixed_area > area
    reason: The post or horn (fixed_area) is larger than the blade (area).
    between: [fixed_area]
