kind: rudder
inputs:
  arm_spacing:
    description: {en: "Spacing of a single plate's stiffening arms s", ja: 単板舵の舵腕の心距}
    unit: m
    above: 0
    at_most: 10
  arm_thickness:
    description: {en: "Thickness of the arms", ja: 舵腕の厚さ}
    unit: mm
    above: 0
    at_most: 300
  arm_section_modulus:
    description: {en: "Section modulus of an arm at the main piece", ja: 舵腕の断面係数}
    unit: cm3
    above: 0
    at_most: 1000000
  arm_material_factor:
    description: {en: "Material factor of the arms k; 1 for mild steel", ja: 舵腕の材料係数}
    at_least: 0.61
    at_most: 2
  trailing_edge_distance:
    description: {en: "From the stock's centre line to the blade's aft edge C_1", ja: 舵頭材の中心線から舵の後縁までの水平距離}
    unit: m
    above: 0
    at_most: 30
  main_piece_diameter:
    description: {en: "Least diameter of a single plate's main piece; of a spade's, above its lower third", ja: 単板舵の舵心材の径}
    unit: mm
    above: 0
    at_most: 3000
  main_piece_end_diameter:
    description: {en: "Diameter at the lower end of a single plate spade's main piece", ja: 単板舵（C 型）の舵心材下端の径}
    unit: mm
    above: 0
    at_most: 3000
conflicts:
  - if: trailing_edge_distance < 0.9*(area - area_forward)/mean_height
    reason: The aft edge lies closer to the stock than the blade's area, area_forward and mean_height allow.
    between: [trailing_edge_distance]
