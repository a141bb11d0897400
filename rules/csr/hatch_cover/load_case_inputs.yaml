kind: csr_hatch_cover
inputs:
  pressure_sea:
    description:
      en: For a beam model, F_S P_S + F_W P_W under the external pressure of 4.1.2, from Pt 2 Ch 1 Sec 5 4 (not held)
      ja: 設計圧力（外圧）
    unit: kN/m2
    at_least: 0
    at_most: 1000
  pressure_dynamic:
    description:
      en: For a beam model, F_S P_S + F_W P_W under the other loads, static plus dynamic, from Pt 2 Ch 1 Sec 5 4 (not
        held)
      ja: 設計圧力（その他の荷重 S+D）
    unit: kN/m2
    at_least: 0
    at_most: 1000
  pressure_static:
    description:
      en: For a beam model, F_S P_S + F_W P_W under the other loads, static, from Pt 2 Ch 1 Sec 5 4 (not held)
      ja: 設計圧力（その他の荷重 S）
    unit: kN/m2
    at_least: 0
    at_most: 1000
  girder_stress_sea:
    description:
      en: Greatest normal stress in the primary members under the external pressure of 4.1.2, from a grillage or finite
        element analysis
      ja: 主要支持部材の直応力（外圧）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  girder_stress_dynamic:
    description:
      en: Greatest normal stress in the primary members under the other loads, static plus dynamic, from a grillage or
        finite element analysis
      ja: 主要支持部材の直応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  girder_stress_static:
    description:
      en: Greatest normal stress in the primary members under the other loads, static, from a grillage or finite element
        analysis
      ja: 主要支持部材の直応力（その他の荷重 S）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  girder_shear_sea:
    description:
      en: Greatest shear stress in the primary members under the external pressure of 4.1.2, from a grillage or finite
        element analysis
      ja: 主要支持部材のせん断応力（外圧）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  girder_shear_dynamic:
    description:
      en: Greatest shear stress in the primary members under the other loads, static plus dynamic, from a grillage or
        finite element analysis
      ja: 主要支持部材のせん断応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  girder_shear_static:
    description:
      en: Greatest shear stress in the primary members under the other loads, static, from a grillage or finite element
        analysis
      ja: 主要支持部材のせん断応力（その他の荷重 S）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_x_sea:
    description: {en: σ_x of the worst shell element under the external pressure of 4.1.2, ja: x 軸方向の直応力（外圧）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_x_dynamic:
    description:
      en: σ_x of the worst shell element under the other loads, static plus dynamic
      ja: x 軸方向の直応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_x_static:
    description: {en: "σ_x of the worst shell element under the other loads, static", ja: x 軸方向の直応力（その他の荷重 S）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_y_sea:
    description: {en: σ_y of that element under the external pressure of 4.1.2, ja: y 軸方向の直応力（外圧）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_y_dynamic:
    description:
      en: σ_y of that element under the other loads, static plus dynamic
      ja: y 軸方向の直応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  stress_y_static:
    description: {en: "σ_y of that element under the other loads, static", ja: y 軸方向の直応力（その他の荷重 S）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  shear_xy_sea:
    description: {en: τ_xy of that element under the external pressure of 4.1.2, ja: x-y 平面のせん断応力（外圧）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  shear_xy_dynamic:
    description:
      en: τ_xy of that element under the other loads, static plus dynamic
      ja: x-y 平面のせん断応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  shear_xy_static:
    description: {en: "τ_xy of that element under the other loads, static", ja: x-y 平面のせん断応力（その他の荷重 S）}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  axial_stress_sea:
    description:
      en: Axial stress of the worst rod or beam element under the external pressure of 4.1.2
      ja: ロッド又はビーム要素の軸応力（外圧）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  axial_stress_dynamic:
    description:
      en: Axial stress of the worst rod or beam element under the other loads, static plus dynamic
      ja: ロッド又はビーム要素の軸応力（その他の荷重 S+D）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  axial_stress_static:
    description:
      en: Axial stress of the worst rod or beam element under the other loads, static
      ja: ロッド又はビーム要素の軸応力（その他の荷重 S）
    unit: N/mm2
    at_least: -2000
    at_most: 2000
  plate_utilisation_sea:
    description:
      en: Buckling utilisation of the plating under the external pressure of 4.1.2, by Pt 1 Ch 8 Sec 5 2.2 (not held in
        full)
      ja: 板部材の座屈使用係数（外圧）
    at_least: 0
    at_most: 100
  plate_utilisation_dynamic:
    description:
      en: Buckling utilisation of the plating under the other loads, static plus dynamic, by Pt 1 Ch 8 Sec 5 2.2 (not
        held in full)
      ja: 板部材の座屈使用係数（その他の荷重 S+D）
    at_least: 0
    at_most: 100
  plate_utilisation_static:
    description:
      en: Buckling utilisation of the plating under the other loads, static, by Pt 1 Ch 8 Sec 5 2.2 (not held in full)
      ja: 板部材の座屈使用係数（その他の荷重 S）
    at_least: 0
    at_most: 100
  stiffener_utilisation_sea:
    description:
      en: Buckling utilisation of the stiffeners under the external pressure of 4.1.2, by Pt 1 Ch 8 Sec 5 2.3 (not held
        in full)
      ja: 防撓材の座屈使用係数（外圧）
    at_least: 0
    at_most: 100
  stiffener_utilisation_dynamic:
    description:
      en: Buckling utilisation of the stiffeners under the other loads, static plus dynamic, by Pt 1 Ch 8 Sec 5 2.3 (not
        held in full)
      ja: 防撓材の座屈使用係数（その他の荷重 S+D）
    at_least: 0
    at_most: 100
  stiffener_utilisation_static:
    description:
      en: Buckling utilisation of the stiffeners under the other loads, static, by Pt 1 Ch 8 Sec 5 2.3 (not held in
        full)
      ja: 防撓材の座屈使用係数（その他の荷重 S）
    at_least: 0
    at_most: 100
  web_utilisation_sea:
    description:
      en: Buckling utilisation of the primary members' webs under the external pressure of 4.1.2, by Pt 1 Ch 8 Sec 5 2.2
        or, at openings, 2.4 (not held in full)
      ja: ウェブの座屈使用係数（外圧）
    at_least: 0
    at_most: 100
  web_utilisation_dynamic:
    description:
      en: Buckling utilisation of the primary members' webs under the other loads, static plus dynamic, by Pt 1 Ch 8 Sec
        5 2.2 or, at openings, 2.4 (not held in full)
      ja: ウェブの座屈使用係数（その他の荷重 S+D）
    at_least: 0
    at_most: 100
  web_utilisation_static:
    description:
      en: Buckling utilisation of the primary members' webs under the other loads, static, by Pt 1 Ch 8 Sec 5 2.2 or, at
        openings, 2.4 (not held in full)
      ja: ウェブの座屈使用係数（その他の荷重 S）
    at_least: 0
    at_most: 100
