kind: ship
inputs:
  ballast_draught:
    description: {en: Least design ballast draught T_BAL, ja: バラスト喫水}
    unit: m
    above: 0
    at_most: 40
constraints:
  - {if: ballast_draught <= scantling_draught, otherwise: the ballast draught cannot exceed the scantling draught}
