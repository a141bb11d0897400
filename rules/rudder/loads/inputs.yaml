kind: rudder
inputs:
  load_method:
    description: {en: How the moments and bearing forces are worked out, ja: モーメント及び力の評価法}
    choices: [simplified, direct]
    default: simplified
    default_means: moments and bearing forces go by the simplified formulas
  supported_by_trunk:
    description: {en: The neck bearing of a spade rudder sits in a trunk that reaches into the blade, ja: 舵頭材を支持するラダートランクを備える}
    type: boolean
    default: false
    default_means: no trunk is taken to reach into the blade
    unless: >-
      given(type) and type == "C" and (given(upper_area) or given(upper_height) or given(upper_centroid_height)
      or given(lower_centroid_height) or given(lower_torque_ahead) or given(lower_torque_astern))
    tried: true
  trunk_sign_reading:
    description:
      en: "The sign, lost in the 2016 text, between the two moments in B_3 of a spade with a trunk inside"
      ja: ラダートランクを備える C 型舵の B3 の算式における符号の解釈（2016 年の規定）
    choices: [minus, plus]
    reading: true

  # The two parts of a blade with a cut-out, or with a trunk inside.
  upper_area:
    description: {en: "Area of the upper part of the blade A_1", ja: 舵の上部 A1 の面積}
    unit: m2
    above: 0
    at_most: 500
  upper_area_forward:
    description: {en: "Area of the upper part forward of the stock's centre line A_1f", ja: A1 のうち舵頭材中心より前方の面積}
    unit: m2
    at_least: 0
    at_most: 500
    at_best: 0
  upper_breadth:
    description: {en: "Mean breadth of the upper part b_1", ja: A1 部分の平均幅}
    unit: m
    above: 0
    at_most: 30
    at_best: upper_area/mean_height
  lower_breadth:
    description: {en: "Mean breadth of the lower part b_2", ja: A2 部分の平均幅}
    unit: m
    above: 0
    at_most: 30
    at_best: (area - upper_area)/mean_height
  behind_fixed_structure:
    description: {en: The part of a cut-out blade that lies behind a horn or other fixed structure, ja: 固定構造物の後方にある舵の部分}
    choices: [upper_part, whole_blade, no_part]
    default: upper_part
    default_means: the upper part is taken to lie behind a horn or post, which lowers the torque
    unless: given(fixed_area) and fixed_area == 0
    tried: true
  upper_centroid_height:
    description: {en: "Height of the upper part's centroid above the blade's bottom CG_1Z", ja: A1 部分の重心の舵底部からの高さ}
    unit: m
    above: 0
    at_most: 40
  lower_centroid_height:
    description: {en: "Height of the lower part's centroid above the blade's bottom CG_2Z", ja: A2 部分の重心の舵底部からの高さ}
    unit: m
    above: 0
    at_most: 40

  # Spans, between the middles of the bearings.
  centroid_distance:
    description: {en: "From the neck bearing (types A and E: the upper pintle) down to the blade's centroid h_c", ja: 頸部ベアリング又は上部ピントルから舵面積の図心までの垂直距離}
    unit: m
    above: 0
    at_most: 40
  bearing_span:
    description: {en: "From the neck bearing (types A and E: the upper pintle) to the upper bearing", ja: 頸部ベアリング又は上部ピントルから上部ベアリングまでの距離}
    unit: m
    above: 0
    at_most: 40
  lower_height:
    description: {en: "Height of the lower part of the blade l_10; of an undivided blade, if it is not the mean height", ja: 舵の下部の高さ}
    unit: m
    above: 0
    at_most: 40
  upper_height:
    description: {en: "Height of the upper part of the blade l_20 (type A: l_30)", ja: 舵の上部の高さ}
    unit: m
    above: 0
    at_most: 40
  neck_distance:
    description: {en: "From the top of the stock's coupling with the blade up to the neck bearing l_30", ja: 舵頭材と舵の接合部の上端から頸部ベアリングまでの距離}
    unit: m
    at_least: 0
    at_most: 20

  # Results of the user's own analysis: the greater of ahead and astern.
  neck_moment:
    description: {en: "Bending moment at the neck bearing or upper pintle M_b", ja: ベアリング部の曲げモーメント}
    unit: N*m
    at_least: 0
    at_most: 1e9
  coupling_moment:
    description: {en: "Bending moment at the stock's coupling M_s", ja: 舵頭材と舵心材との接合部の曲げモーメント}
    unit: N*m
    at_least: 0
    at_most: 1e9
  blade_moment:
    description: {en: "Bending moment in the blade M_R", ja: 舵本体の曲げモーメント}
    unit: N*m
    at_least: 0
    at_most: 1e9
  blade_shear:
    description: {en: "Shear force in the blade Q_1", ja: 舵本体のせん断力}
    unit: N
    at_least: 0
    at_most: 1e9
  bearing_force_1:
    description: {en: "Force on the lowest pintle B_1", ja: 支持反力 B1}
    unit: N
    at_least: 0
    at_most: 1e9
  bearing_force_2:
    description: {en: "Force on the neck bearing or upper pintle B_2", ja: 支持反力 B2}
    unit: N
    at_least: 0
    at_most: 1e9
  bearing_force_3:
    description: {en: "Force on the upper bearing B_3", ja: 支持反力 B3}
    unit: N
    at_least: 0
    at_most: 1e9
constraints:
  - if: not (type == "A" and centroid_distance >= lower_height)
    otherwise: the blade's centroid must lie above its bottom
  - if: not (type == "A" and bearing_span <= upper_height)
    otherwise: the upper bearing must lie above the blade
  - if: type != "B" or centroid_distance - neck_distance < (lower_height if given(lower_height) else mean_height)
    otherwise: the blade's centroid must lie above its bottom
  - if: type in ("A", "E") or supported_by_trunk or centroid_distance > neck_distance
    otherwise: the blade's centroid must lie below the coupling
  - {if: upper_area < area, otherwise: the upper part's area must be less than the whole area}
  - {if: upper_area_forward < upper_area, otherwise: the upper part's forward area must be less than its whole area}
  - {if: upper_area_forward <= area_forward, otherwise: the upper part's forward area cannot exceed the blade's}
  - {if: lower_centroid_height < lower_height, otherwise: the lower part's centroid must lie within its height}
  - {if: upper_centroid_height > lower_height, otherwise: the upper part's centroid must lie above the lower part}
  - {if: type == "C" or not supported_by_trunk, otherwise: only a spade rudder (type C) is supported by a trunk}
conflicts:
  - if: type in ("D", "E") and behind_fixed_structure == "whole_blade"
    reason: The lower part of a semi-spade (type) hangs below its horn, so the whole blade cannot lie behind it.
    between: [behind_fixed_structure]
  - if: area_forward - upper_area_forward > area - upper_area
    reason: The lower part's forward area comes out larger than the lower part.
  - if: upper_centroid_height > lower_height + upper_height
    reason: The upper part's centroid lies above the blade.
  - if: type == "C" and bearing_force_1 > 0
    reason: A spade has no pintle, yet a force on one is stated.
  - if: type == "C" and not supported_by_trunk and (given(lower_torque_ahead) or given(lower_torque_astern))
    reason: No trunk is said to reach into the blade, yet the torque of the part below it is stated.
    between: [supported_by_trunk]

  # Dimensions that no shape reconciles. Each would lower a load.
  - if: type != "A" and not supported_by_trunk and centroid_distance < mean_height/4
    reason: The centroid lies too close below the bearing for a blade of this mean_height with no trunk inside.
    between: [centroid_distance]
  - if: type in ("B", "C", "D") and not supported_by_trunk and centroid_distance - neck_distance < mean_height/5
    reason: The centroid lies too close below the coupling for a blade of this mean_height with no trunk inside.
    between: [centroid_distance, neck_distance]
  - if: type == "A" and centroid_distance < (lower_height - upper_height)/4
    reason: The centroid lies too close below the upper pintle for this lower_height and upper_height.
    between: [centroid_distance]
  - if: type in ("B", "C") and not supported_by_trunk and lower_height < mean_height/2
    reason: The height of an undivided blade is far below its mean_height.
    between: [lower_height]
  - if: lower_height + upper_height < mean_height/2
    reason: The heights of the two parts add up to far less than the blade's mean_height.
    between: [lower_height, upper_height]
  - if: 2*upper_breadth*upper_height < upper_area
    reason: The upper part's breadth times its height is far below its upper_area.
    between: [upper_breadth, upper_height]
  - if: 2*lower_breadth*lower_height < area - upper_area
    reason: The lower part's breadth times its height is far below the area less the upper_area.
    between: [lower_breadth, lower_height]

  # The rudder force is some 100 to 300 times area*speed**2. A load under a hundredth of what follows was typed in kN.
  - if: blade_shear < area*speed**2
    reason: The blade's shear force is far too small for this area and speed. It is in N.
    between: [blade_shear]
  - if: blade_moment < area*speed**2*mean_height/4
    reason: The blade's moment is far too small for this area, mean_height and speed. It is in N*m.
    between: [blade_moment]
  - if: bearing_force_1 < area*speed**2
    reason: The force on the lowest pintle is far too small for this area and speed. It is in N.
    between: [bearing_force_1]
  - if: type in ("A", "B", "C") and bearing_force_2 < area*speed**2
    reason: The force B_2 is far too small for this area and speed. It is in N.
    between: [bearing_force_2]
  - if: type == "C" and neck_moment < area*speed**2*mean_height/4
    reason: A spade's moment at the neck bearing is far too small for this area, mean_height and speed. It is in N*m.
    between: [neck_moment]
