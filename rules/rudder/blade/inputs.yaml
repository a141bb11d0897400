kind: rudder
inputs:
  web_spacing_short:
    description: {en: The smaller of the horizontal and vertical web spacings S, ja: 舵骨の心距（小さい方）}
    unit: m
    above: 0
    at_most: 10
  web_spacing_long:
    description: {en: The larger of the horizontal and vertical web spacings a, ja: 舵骨の心距（大きい方）}
    unit: m
    above: 0
    at_most: 20
  plate_material_factor:
    description: {en: "Material factor of the plating K_pl, from 1.1.7-2(1); 1 for mild steel", ja: 舵板の材料係数}
    at_least: 0.5
    at_most: 1.2
  plate_thickness: {description: {en: Thickness of the blade plating, ja: 舵板の板厚}, unit: mm, above: 0, at_most: 300}
constraints:
  - {if: web_spacing_short <= web_spacing_long, otherwise: the short web spacing cannot exceed the long one}
