kind: rudder_horn
also_for: [rudder_horn_section]
inputs:
  height:
    description: {en: "From the middle of the lower bearing up to the section z; for the horn itself, up to its root d", ja: ピントルベアリング中心から断面までの距離}
    unit: m
    above: 0
    at_most: 30
  torsion_lever:
    description: {en: "From the stock's centre line to the section's centre of twist e(z)", ja: 捩りのてこの長さ}
    unit: m
    at_least: 0
    at_most: 15
  section_modulus:
    description: {en: "Section modulus about the fore-and-aft axis Z_x", ja: X 軸まわりの断面係数}
    unit: cm3
    above: 0
    at_most: 1e8
    safe_side: below
  shear_area:
    description: {en: "Area of the members that lie athwartships A_h", ja: Y 方向の部材の合計断面積}
    unit: mm2
    above: 0
    at_most: 1e8
    safe_side: below
  plate_thickness:
    description: {en: "Least thickness of the section's wall t_h", ja: ラダーホーンの板厚}
    unit: mm
    above: 0
    at_most: 1000
    safe_side: below
  outer_area:
    description: {en: "Area within the outer face of the wall", ja: 外周で囲まれた面積}
    unit: mm2
    above: 0
    at_most: 1e8
    safe_side: below
  inner_area:
    description: {en: "Area within the inner face of the wall", ja: 内周で囲まれた面積}
    unit: mm2
    above: 0
    at_most: 1e8
    safe_side: below
  outline:
    description:
      en: "The section's outer corners, x fore and aft and y athwartships, each with the thickness of the wall to the next, in mm"
      ja: 断面の外形と板厚（x は船の長さ方向、y は幅方向）
    columns: [x, y, thickness]
  solid:
    description: {en: "The section is solid", ja: 中実断面}
    type: boolean
    default: false
    default_means: the section is hollow
    unless: given(torsional_stress) and not (given(plate_thickness) or given(inner_area) or given(outline))
    tried: true

  # Results of the user's own analysis.
  bending_moment:
    description: {en: "Bending moment at the section M", ja: 断面の曲げモーメント}
    unit: N*m
    at_least: 0
    at_most: 1e10
  shear_force:
    description: {en: "Shear force at the section B", ja: 断面のせん断力}
    unit: N
    at_least: 0
    at_most: 1e9
  torque:
    description: {en: "Torque at the section T_h", ja: 断面の捩りモーメント}
    unit: N*m
    at_least: 0
    at_most: 1e10
  torsional_stress:
    description: {en: "Torsional stress at the section, as the Society accepts it for a solid one", ja: 捩り応力}
    unit: N/mm2
    at_least: 0
    at_most: 2000
  own_section_analysis:
    description:
      en: The stated section modulus, shear area and torsional stress come from your own analysis, and replace the computed ones
      ja: 入力した断面係数，せん断面積及び捩り応力は独自の解析によるもので，計算値に代える
    type: boolean
constraints:
  - {if: inner_area < outer_area, otherwise: the inner area must be less than the outer}
derived:
  - from: outline
    otherwise: The section's outline crosses itself, has a wall of no thickness, or does not leave exactly one hollow.
    inputs:
      outer_area: outline_outer_area(outline)
      inner_area: outline_inner_area(outline)
      plate_thickness: outline_least_thickness(outline)
      section_modulus: outline_section_modulus(outline)/1000
      shear_area: outline_shear_area(outline)
  # Where the formulas lack an input, a section still carries the stated force on the bearing below it.
  - symbols: {B: rudder_horn.bearing_force, opposed: rudder_horn.upper_force_opposed}
    at_least:
      bending_moment: [{if: not opposed, then: B*height}]
      shear_force: [{if: not opposed, then: B}]
      torque: [{if: not opposed, then: B*torsion_lever}]
own_figures:
  # An outline has no inner webs, and C2.2.5 allows a direct calculation of the stresses.
  - inputs: [section_modulus, shear_area, torsional_stress]
    stands_if: own_section_analysis
    answer: own_section_analysis
    reason: It comes from the designer's own analysis of the horn.
conflicts:
  - if: given(solid) and solid and (given(plate_thickness) or given(inner_area) or given(outline))
    reason: A wall or a hollow is stated for a section that is said to be solid.
    between: [solid, plate_thickness, inner_area, outline]
