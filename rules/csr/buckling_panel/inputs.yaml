kind: buckling_panel
title: {en: Panel assessed for buckling (CSR), ja: 座屈評価パネル（CSR）}
links: {stiffener: one_to_one}
inputs:
  stiffening:
    description:
      en: "unstiffened; fixed_ends or other_ends: by stiffeners that are, or are not, fixed at both ends; rigid_girder:
        by stiff girders such as bottom transverses"
      ja: 防撓形式
    choices: [unstiffened, fixed_ends, other_ends, rigid_girder]
  side_frame_brackets:
    description:
      en: "Only for transversely framed single side shell of a bulk carrier between hopper and topside tank: the
        tripping brackets that support the two frames in way of the panel (0, 1 or 2)"
      ja: 単船側ばら積貨物船の肋骨を支持するトリッピングブラケットの数
    type: integer
    at_least: 0
    at_most: 2
  plate_thickness: {description: {en: Net plate thickness t_p, ja: 板のネット板厚}, unit: mm, above: 0, at_most: 150}
  plate_yield_stress:
    description: {en: Specified minimum yield stress of the plate, ja: 板の規格最小降伏応力}
    unit: N/mm2
    at_least: 200
    at_most: 700
  stiffener_spacing:
    description: {en: Stiffener spacing s; not needed with U-type stiffeners, ja: 防撓材の心距}
    unit: mm
    above: 0
    at_most: 5000
  breadth_b1:
    description:
      en: With U-type stiffeners, the plate breadth b_1 of Pt 2 Ch 1 Sec 5 Figure 1
      ja: U 型防撓材の板幅 b1
    unit: mm
    above: 0
    at_most: 5000
  breadth_b2:
    description:
      en: With U-type stiffeners, the plate breadth b_2 of Pt 2 Ch 1 Sec 5 Figure 1
      ja: U 型防撓材の板幅 b2
    unit: mm
    above: 0
    at_most: 5000
  plate_field:
    description:
      en: "With U-type stiffeners, the field that the correction factors are for: b1, b2, or the trough's own web or
        flange"
      ja: 評価する板パネル
    choices: [b1, b2, trough]
  youngs_modulus:
    description: {en: Young's modulus E, ja: ヤング率}
    unit: N/mm2
    at_least: 100000
    at_most: 250000
    overrides: true
  poissons_ratio:
    description: {en: Poisson's ratio ν, ja: ポアソン比}
    above: 0
    below: 0.5
    overrides: true
  allowable_utilisation:
    description:
      en: Allowable buckling utilisation η_all, from Pt 1 Ch 8 Sec 1 (not held); for a hatch cover, from Pt 2 Ch 1 Sec 5
        Table 3
      ja: 許容座屈使用係数
    safe_side: below
    above: 0
    at_most: 1
  plate_utilisation:
    description:
      en: Buckling utilisation of the plating, by Pt 1 Ch 8 Sec 5 2.2 (not held in full); with U-type stiffeners, that
        of the worst field, web or flange
      ja: 板部材の座屈使用係数
    at_least: 0
    at_most: 100
  panel_length:
    description:
      en: Length L_B1 of the stiffened panel along the stiffeners, as the omitted part of Pt 1 Ch 8 Sec 5 2.1.2 defines
        it
      ja: 防撓パネルの長さ
    unit: mm
    above: 0
    at_most: 50000
  panel_breadth:
    description:
      en: Breadth L_B2 of the stiffened panel, as the omitted part of Pt 1 Ch 8 Sec 5 2.1.2 defines it
      ja: 防撓パネルの幅
    unit: mm
    above: 0
    at_most: 50000
  half_waves:
    description:
      en: Number n of half waves across the stiffeners in your own calculation. It is not needed, as the check finds the
        one that gives the least multiplier
      ja: 防撓材に直交する方向の半波数
    type: integer
    at_least: 1
    at_most: 100
  transverse_load_factor:
    description: {en: "Factor K_tran, from the omitted part of Pt 1 Ch 8 Sec 5 2.1.2", ja: 係数 K_tran}
    above: 0
    at_most: 2
  average_stress:
    description:
      en: Mean compressive stress σ_x,av of plate and stiffener (0 in tension), from the omitted part of Pt 1 Ch 8 Sec 5
        2.1.2
      ja: 板及び防撓材の平均圧縮応力
    unit: N/mm2
    at_least: 0
    at_most: 1000
  transverse_load:
    description:
      en: Compressive load N_y across the stiffeners (0 in tension; N/mm is kN/m), from the omitted part of Pt 1 Ch 8
        Sec 5 2.1.2
      ja: y 軸方向の単位長さ当たりの荷重
    unit: kN/m
    at_least: 0
    at_most: 100000
  effective_inertia:
    description:
      en: Moment of inertia I_eff of a stiffener with its effective plating, from the omitted part of Pt 1 Ch 8 Sec 5
        2.3.4
      ja: 付き板の有効幅を含む防撓材の断面二次モーメント
    unit: cm4
    above: 0
    at_most: 10000000
    safe_side: below
  axial_stress:
    description:
      en: Effective axial stress σ_a of the stiffener, compression positive, from the omitted part of Pt 1 Ch 8 Sec 5
        2.3.4
      ja: 防撓材の有効軸応力
    unit: N/mm2
    at_least: -1000
    at_most: 1000
  stiffener_bending_stress:
    description:
      en: Bending stress σ_b for stiffener-induced failure at γ = 1/η_all, compression positive, from the omitted part
        of Pt 1 Ch 8 Sec 5 2.3.4
      ja: 防撓材に起因する崩壊における曲げ応力
    unit: N/mm2
    at_least: -1000
    at_most: 1000
  plate_bending_stress:
    description:
      en: Bending stress σ_b for plate-induced failure at γ = 1/η_all, compression positive, from the omitted part of
        Pt 1 Ch 8 Sec 5 2.3.4
      ja: 板に起因する崩壊における曲げ応力
    unit: N/mm2
    at_least: -1000
    at_most: 1000
  tension_reading:
    description:
      en: "Where the search for γ_c starts for a stiffener in tension. design_load: at γ = 1, so the tension offsets
        the bending stress; no_load: at γ = 0, so it does not"
      ja: 引張を受ける防撓材の応力の乗数を求める起点
    choices: [design_load, no_load]
    reading: true
  safety_factor:
    description: {en: "Partial safety factor S, from the omitted symbols of Pt 1 Ch 8 Sec 5", ja: 部分安全係数}
    at_least: 1
    at_most: 2
  torsional_span:
    description:
      en: Span l_tor between primary members, or the longest between one and a tripping bracket
      ja: 捩り座屈に対する防撓材のスパン
    unit: mm
    at_least: 100
    at_most: 30000
  torsional_half_waves:
    description:
      en: Number m_tor of half waves in torsion that goes with σ_ET, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4
      ja: 捩り座屈の半波数
    type: integer
    at_least: 1
    at_most: 100
  initial_twist:
    description: {en: "Factor Φ_0, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4", ja: 係数 Φ0}
    above: 0
    at_most: 1
  torsional_buckling_stress:
    description:
      en: Reference stress σ_ET, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4 with this edition's section constants
      ja: 捩り座屈の参照応力
    unit: N/mm2
    above: 0
    at_most: 100000
  buckling_factor_y:
    description: {en: Buckling factor K_y of case 2 in Pt 1 Ch 8 Sec 5 Table 3 (not held), ja: 座屈係数 Ky}
    above: 0
    at_most: 100
  slenderness_squared:
    description: {en: λ_p² of case 2 in Pt 1 Ch 8 Sec 5 Table 3 (not held), ja: 表 3 ケース 2 の λp²}
    above: 0
    at_most: 100
  factor_c1:
    description: {en: c_1 of case 2 in Pt 1 Ch 8 Sec 5 Table 3 (not held), ja: 表 3 ケース 2 の c1}
    at_least: 0
    at_most: 1
  reduction_factor_b1:
    description:
      en: Reduction factor C_x of field b_1, case 1 in Pt 1 Ch 8 Sec 5 Table 3 (not held)
      ja: EPP b1 の軽減係数
    above: 0
    at_most: 1
  reduction_factor_b2:
    description:
      en: Reduction factor C_x of field b_2, case 1 in Pt 1 Ch 8 Sec 5 Table 3 (not held)
      ja: EPP b2 の軽減係数
    above: 0
    at_most: 1
  effective_breadth_b1:
    description:
      en: Effective breadth of field b_1 as a stiffened panel by method A, from Pt 1 Ch 8 Sec 5 2.3 (not held)
      ja: EPP b1 の有効幅
    unit: mm
    above: 0
    at_most: 5000
  effective_breadth_b2:
    description:
      en: Effective breadth of field b_2 as a stiffened panel by method A, from Pt 1 Ch 8 Sec 5 2.3 (not held)
      ja: EPP b2 の有効幅
    unit: mm
    above: 0
    at_most: 5000
constraints:
  - {if: stiffener_spacing <= panel_breadth, otherwise: the panel cannot be narrower than one stiffener spacing}
  - {if: effective_breadth_b1 <= breadth_b1, otherwise: the effective breadth cannot exceed the whole}
  - {if: effective_breadth_b2 <= breadth_b2, otherwise: the effective breadth cannot exceed the whole}
derived:
  # Those of hull steel.
  - inputs: {youngs_modulus: 206000, poissons_ratio: 0.3}
conflicts:
  - if: panel_length < 5*plate_thickness
    reason: The panel is hardly longer than its plate is thick. Both are in mm.
  - if: panel_breadth < 5*plate_thickness
    reason: The panel is hardly broader than its plate is thick. Both are in mm.
  - if: stiffener_spacing < plate_thickness
    reason: The stiffeners are closer together than the plate is thick. Both are in mm.
  - if: breadth_b1 < plate_thickness
    reason: Field b_1 is narrower than the plate is thick. Both are in mm.
  - if: breadth_b2 < plate_thickness
    reason: Field b_2 is narrower than the plate is thick. Both are in mm.
  - if: average_stress == 0 and transverse_load == 0 and axial_stress > 0
    reason: The stiffener is in compression, but the panel is said to have none.
    between: [average_stress, axial_stress]
  - if: stiffener_bending_stress < 0 and plate_bending_stress < 0
    reason: Bending cannot stretch both the flange and the plating. Compression is positive.
