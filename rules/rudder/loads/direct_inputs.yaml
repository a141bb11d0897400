kind: rudder
inputs:
  blade_inertia:
    description: {en: "Moment of inertia of the blade, or of its lower part, I_10", ja: 舵本体（下部）の断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
  upper_blade_inertia:
    description: {en: "Moment of inertia of the upper part of the blade I_20 (type A: I_30)", ja: 舵本体上部の断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
  neck_stock_inertia:
    description: {en: "Moment of inertia of the stock below the neck bearing I_30, if not that of its lower diameter", ja: 頸部ベアリングより下方の舵頭材の断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
    overrides: true
  span_stock_inertia:
    description: {en: "Moment of inertia of the stock in the span up to the upper bearing I_40", ja: 上部ベアリングまでの舵頭材の断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
  bottom_pintle_inertia:
    description: {en: "Moment of inertia of the pintle in the shoe piece I_20", ja: シューピース内のピントルの断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
  bottom_pintle_distance:
    description: {en: "From the blade's bottom down to the middle of the shoe piece l_20", ja: 舵の下端からシューピースの中心までの距離}
    unit: m
    at_least: 0
    at_most: 10
  shoe_piece_inertia:
    description: {en: "Moment of inertia of the shoe piece about the vertical axis I_50", ja: シューピースの断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e10
  shoe_piece_length:
    description: {en: "Effective length of the shoe piece l_50", ja: シューピースの有効長さ}
    unit: m
    above: 0
    at_most: 30
conflicts:
  # A stock that is said to be limp draws no moment.
  - if: span_stock_inertia < pi*(Min(stock_upper_diameter, stock_lower_diameter)/10)**4/64/2
    reason: The stock's inertia is under half of what stock_upper_diameter and stock_lower_diameter give.
    between: [span_stock_inertia]
  - if: neck_stock_inertia < pi*(Min(stock_upper_diameter, stock_lower_diameter)/10)**4/64/2
    reason: The stock's inertia is under half of what stock_upper_diameter and stock_lower_diameter give.
    between: [neck_stock_inertia]
