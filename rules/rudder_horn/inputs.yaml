kind: rudder_horn
title: {en: Rudder horn, ja: ラダーホーン}
links: {rudder: one_to_one}
inputs:
  supports:
    description: {en: "Number of bearings with which the horn carries the rudder", ja: 弾性支持点の数}
    choices: [1, 2]
    tried: true
  support_spacing:
    description: {en: "With two supports, the distance between them d_lu", ja: 下部ベアリングと上部ベアリング間の距離}
    unit: m
    above: 0
    at_most: 30
  bearing_force:
    description: {en: "Force on the horn's lower or only bearing B, in place of its rudder's", ja: ピントルベアリングの支持反力}
    unit: N
    at_least: 0
    at_most: 1e9
  upper_bearing_force:
    description: {en: "Force on the horn's upper bearing F_A2, in place of its rudder's", ja: 上部支持点の支持力}
    unit: N
    at_least: 0
    at_most: 1e9
  upper_force_opposed:
    description: {en: "The force on the upper bearing acts against that on the lower", ja: 上部支持力が下部支持力と逆向き}
    type: boolean
    default: false
    default_means: both bearing forces are taken to act the same way
  upper_section_left_out:
    description: {en: "The section at the upper support is left out of this file on purpose", ja: 上部支持点の断面を意図して記載しない}
    type: boolean
  torsion_area_reading:
    description:
      en: What the "mean area" in the stress of a horn with two supports is taken to be before Rev.8
      ja: Rev.8 より前の 2 点弾性支持の応力算式における平均面積の解釈
    choices: [outer, mean]
    reading: true
  material_factor:
    description: {en: "Material factor of the horn K_rh, from its steel as for a rudder", ja: ラダーホーンの材料係数}
    at_least: 0.5
    at_most: 2
  continuity_confirmed:
    description: {en: "Continuity with the hull, and any curved transition, have been allowed for", ja: 船体構造との連続性の確認}
    type: boolean
  connection_confirmed:
    description: {en: "The connection to the hull has the details that the rule asks for", ja: 船体構造との結合部の詳細の確認}
    type: boolean

  # For the direct calculation: the section that stands for the horn's whole height.
  mid_torsion_lever:
    description: {en: "Torsion lever at half height c", ja: 高さ中央における捩りのてこの長さ}
    unit: m
    at_least: 0
    at_most: 15
  mean_inertia:
    description: {en: "With one support, the moment of inertia about the fore-and-aft axis I_n", ja: X 軸まわりの断面二次モーメント}
    unit: cm4
    above: 0
    at_most: 1e11
  upper_inertia:
    description: {en: "With two supports, the mean moment of inertia above the upper one I_1h", ja: 上部ベアリングより上方の断面二次モーメント}
    unit: m4
    above: 0
    at_most: 1000
  lower_inertia:
    description: {en: "With two supports, the mean moment of inertia between them I_2h", ja: 上下ベアリング間の断面二次モーメント}
    unit: m4
    above: 0
    at_most: 1000
  mean_outer_area:
    description: {en: "Area within the outer face of the mean section's wall", ja: 平均断面の外周で囲まれた面積}
    unit: mm2
    above: 0
    at_most: 1e8
  mean_inner_area:
    description: {en: "Area within the inner face of the mean section's wall", ja: 平均断面の内周で囲まれた面積}
    unit: mm2
    above: 0
    at_most: 1e8
  mean_wall_ratio:
    description: {en: "Sum of breadth over thickness of the mean section's plates", ja: 平均断面の各板の幅と板厚の比の総和}
    above: 0
    at_most: 10000
  mean_outline:
    description:
      en: "The mean section's outer corners, x fore and aft and y athwartships, each with the thickness of the wall to the next, in mm"
      ja: 平均断面の外形と板厚（x は船の長さ方向、y は幅方向）
    columns: [x, y, thickness]

  # Results of the user's own analysis.
  own_stiffness_analysis:
    description:
      en: The stated stiffness and mean section come from your own analysis, and replace the computed ones
      ja: 入力した剛性及び平均断面の値は独自の解析によるもので，計算値に代える
    type: boolean
  spring:
    description: {en: "Spring constant of a single support k", ja: 支持点のばね定数}
    unit: kN/m
    above: 0
    at_most: 1e12
  torsion_constant:
    description: {en: "Torsion constant I_th", ja: 捩り剛性係数}
    unit: m4
    above: 0
    at_most: 1000
  compliance_11:
    description: {en: "Deflection at the upper support under a unit force there K_11", ja: 追従定数 K11}
    unit: m/kN
    at_least: 0
    at_most: 1
  compliance_12:
    description: {en: "Deflection at one support under a unit force at the other K_12", ja: 追従定数 K12}
    unit: m/kN
    at_least: 0
    at_most: 1
  compliance_22:
    description: {en: "Deflection at the lower support under a unit force there K_22", ja: 追従定数 K22}
    unit: m/kN
    above: 0
    at_most: 1
constraints:
  - {if: supports == "2" or not given(upper_bearing_force), otherwise: a horn with one support has no upper bearing}
  - {if: support_spacing <= height, otherwise: the upper support cannot lie above the horn's root}
  - {if: mean_inner_area < mean_outer_area, otherwise: the inner area must be less than the outer}
derived:
  - from: mean_outline
    otherwise: The section's outline crosses itself, has a wall of no thickness, or does not leave exactly one hollow.
    inputs:
      mean_outer_area: outline_outer_area(mean_outline)
      mean_inner_area: outline_inner_area(mean_outline)
      mean_wall_ratio: outline_wall_ratio(mean_outline)
      mean_inertia: outline_inertia(mean_outline)/10**4
needs:
  # Opposed forces relieve the root, so that it is no longer the section with the greatest loads.
  - kind: rudder_horn_section
    if: supports == "2" and upper_force_opposed
    symbols: {d_lu: rudder_horn.support_spacing}
    where: height == d_lu
    what: section at the upper support
    left_out: upper_section_left_out
conflicts:
  - {if: material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - if: >-
      (compliance_12 - rounding(compliance_12))**2
      > (compliance_11 + rounding(compliance_11))*(compliance_22 + rounding(compliance_22))
    reason: No elastic horn has a K_12 greater than the root of K_11 times K_22.
  # The upper pintle of type A may truly carry next to nothing.
  - symbols: {rudder_type: rudder.type, A: rudder.area, V: ship.speed}
    if: not (given(rudder_type) and rudder_type == "A") and bearing_force < 132*A*V**2/100
    reason: The force, which is in N, is under a hundredth of what the rudder's area and the ship's speed suggest.
    between: [bearing_force]
