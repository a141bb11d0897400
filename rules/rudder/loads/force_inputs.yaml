kind: rudder
inputs:
  force_increase:
    description: {en: "Factor on the rudder force behind a propeller of unusually high thrust", ja: 特に大きな推力に対する舵力の割増係数}
    at_least: 1
    at_most: 5
    default: 1
    default_means: the propeller's thrust is not unusually high

  # A steering nozzle, as figure C3.1.1-1 of the Guidance measures it.
  nozzle_height:
    description: {en: "Dimension h of the nozzle", ja: ノズル型舵の寸法 h}
    unit: m
    above: 0
    at_most: 40
  nozzle_breadth_aft:
    description: {en: "Dimension b_1 of the nozzle, aft of the stock's centre line", ja: ノズル型舵の寸法 b1}
    unit: m
    above: 0
    at_most: 30
  nozzle_breadth_forward:
    description: {en: "Dimension b_2 of the nozzle, forward of the stock's centre line", ja: ノズル型舵の寸法 b2}
    unit: m
    at_least: 0
    at_most: 30
  nozzle_fin_height:
    description: {en: "Dimension h' of the nozzle", ja: "ノズル型舵の寸法 h'"}
    unit: m
    at_least: 0
    at_most: 40
  nozzle_fin_breadths:
    description: {en: "Sum of the dimensions a_1 and a_2 of the nozzle", ja: ノズル型舵の寸法 a1 と a2 の和}
    unit: m
    at_least: 0
    at_most: 30

  flap_centre_reading:
    description:
      en: "From 2016, flap and fish-tail rudders take the ordinary centre of pressure, or still that of their own table"
      ja: フラップ付舵及びフィッシュテール型舵の係数 α の解釈（2016 年以降）
    choices: [ordinary, own_table]
    reading: true

  # From tests, a detailed calculation, or a table that is not held.
  profile_factor_ahead:
    description: {en: "Profile factor K_2, ahead", ja: 前進時の係数 K2}
    above: 0
    at_most: 5
    safe_side: above
    at_best: 1
  profile_factor_astern:
    description: {en: "Profile factor K_2, astern", ja: 後進時の係数 K2}
    above: 0
    at_most: 5
    safe_side: above
    at_best: 0.8
  pressure_centre_ahead:
    description: {en: "Centre of pressure as a share of the breadth, alpha, ahead", ja: 前進時の係数 α}
    above: 0
    at_most: 1
    safe_side: above
    at_best: 0
  pressure_centre_astern:
    description: {en: "Centre of pressure as a share of the breadth, alpha, astern", ja: 後進時の係数 α}
    above: 0
    at_most: 1
    safe_side: above
    at_best: area_forward/area
  sheltered_pressure_centre_ahead:
    description: {en: "Centre of pressure alpha of a part behind a fixed structure, ahead", ja: 前進時の固定構造物の後方にある部分の係数 α}
    above: 0
    at_most: 1
    safe_side: above
    at_best: 0
  sheltered_pressure_centre_astern:
    description: {en: "Centre of pressure alpha of a part behind a fixed structure, astern", ja: 後進時の固定構造物の後方にある部分の係数 α}
    above: 0
    at_most: 1
    safe_side: above
    at_best: 0
  force_ahead:
    description: {en: "Rudder force F_R, ahead", ja: 前進時の舵力}
    unit: N
    above: 0
    at_most: 1e9
  force_astern:
    description: {en: "Rudder force F_R, astern", ja: 後進時の舵力}
    unit: N
    above: 0
    at_most: 1e9
  torque_ahead:
    description: {en: "Rudder torque T_R, ahead", ja: 前進時の舵トルク}
    unit: N*m
    above: 0
    at_most: 1e9
  torque_astern:
    description: {en: "Rudder torque T_R, astern", ja: 後進時の舵トルク}
    unit: N*m
    above: 0
    at_most: 1e9
  lower_torque_ahead:
    description: {en: "Torque of a spade's blade below the neck bearing T_R2, ahead", ja: 前進時の A2 部分の舵トルク}
    unit: N*m
    above: 0
    at_most: 1e9
  lower_torque_astern:
    description: {en: "Torque of a spade's blade below the neck bearing T_R2, astern", ja: 後進時の A2 部分の舵トルク}
    unit: N*m
    above: 0
    at_most: 1e9
  low_loads_accepted:
    description:
      en: The Society has accepted tests or an analysis that give loads well below those worked out here
      ja: 算式による値を下回る荷重を与える実験又は解析の本会承認
    type: boolean
    default: false
    default_means: stated loads are compared with the computed ones
  own_load_analysis:
    description:
      en: The stated moments and bearing forces come from your own direct calculation, and replace the computed ones
      ja: 入力したモーメント及び支持反力は独自の直接計算によるもので，計算値に代える
    type: boolean
conflicts:
  - if: type == "C" and fixed_area > 0
    reason: A spade has no post or horn, yet the area of one is stated.
    between: [fixed_area]
  # Each part's area over its breadth is about its height.
  - if: upper_area/upper_breadth + (area - upper_area)/lower_breadth > 1.2*mean_height
    reason: The two parts' breadths are too small for their areas and the mean_height.
    between: [upper_breadth, lower_breadth, mean_height]
  # The force ahead is some 100 to 300 times area*speed**2. A load under a hundredth of what follows was typed in kN.
  - if: force_ahead < area*speed**2
    reason: The force ahead is far too small for this area and speed. It is in N.
    between: [force_ahead]
  - if: force_astern < area*speed**2/4
    reason: The force astern is far too small for this area and speed. It is in N.
    between: [force_astern]
  - if: torque_ahead < area*speed**2*area/mean_height/8
    reason: The torque ahead is far too small for this area, mean_height and speed. It is in N*m.
    between: [torque_ahead]
