kind: sole_piece
also_for: [sole_piece_section]
inputs:
  length:
    description: {en: "From the pintle's centre line forward to the section x; for the sole piece itself, to its root l_50", ja: ピントル中心から断面までの距離}
    unit: m
    above: 0
    at_most: 30
    safe_side: above
  section_modulus_z:
    description: {en: "Section modulus about the vertical axis Z_z", ja: Z 軸（垂直軸）まわりの断面係数}
    unit: cm3
    above: 0
    at_most: 1e6
  section_modulus_y:
    description: {en: "Section modulus about the transverse axis Z_y", ja: Y 軸（横軸）まわりの断面係数}
    unit: cm3
    above: 0
    at_most: 1e6
  section_area:
    description: {en: "Area of the section A_s", ja: 断面積}
    unit: mm2
    above: 0
    at_most: 1e7
