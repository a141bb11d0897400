kind: rudder
inputs:
  trunk_fitted:
    description: {en: "The stock runs in a rudder trunk", ja: ラダートランクを備える}
    type: boolean
    default: true
    default_means: the rudder has a trunk
  trunk_extends_below_shell:
    description: {en: "The trunk reaches below the shell or skeg", ja: ラダートランクが外板又はスケグより下に伸びる}
    type: boolean
  trunk_stressed:
    description: {en: "The rudder's action stresses the trunk", ja: 舵の動きによりラダートランクが応力を受ける}
    type: boolean
  trunk_of_steel:
    description: {en: "The trunk is of steel", ja: ラダートランクが鋼製}
    type: boolean
    default: true
    default_means: the trunk is of steel
    unless: given(trunk_material_accepted)
    tried: true
  trunk_material_accepted:
    description: {en: "The Society has accepted the trunk's material, which is not steel", ja: 鋼材以外の材料の承認}
    type: boolean
  trunk_carbon:
    description: {en: "Carbon content of the trunk's steel, by ladle analysis", ja: 炭素含有量（溶鋼分析値）}
    unit: "%"
    at_least: 0
    at_most: 2
  trunk_carbon_equivalent:
    description: {en: "Carbon equivalent of the trunk's steel C_EQ", ja: 炭素当量}
    unit: "%"
    at_least: 0
    at_most: 3
  trunk_yield:
    description: {en: "Specified least yield stress of the trunk", ja: ラダートランクの規格最小降伏応力}
    unit: N/mm2
    above: 0
    at_most: 2000
  trunk_tensile:
    description: {en: "Specified tensile strength of the trunk", ja: ラダートランクの引張強さ}
    unit: N/mm2
    above: 0
    at_most: 2500
  trunk_material_factor:
    description: {en: "Material factor of the trunk K_T, from its steel as for a rudder", ja: ラダートランクの材料係数}
    at_least: 0.5
    at_most: 2
  trunk_fillet_radius:
    description: {en: "Shoulder radius of the fillet between trunk and shell or skeg r", ja: すみ肉溶接の肩部の半径}
    unit: mm
    at_least: 0
    at_most: 2000
  trunk_welding_confirmed:
    description: {en: "The trunk's weld to the hull is made and gauged as the rule asks", ja: ラダートランクの溶接の確認}
    type: boolean
  trunk_length:
    description: {en: "From the middle of the neck bearing to where the trunk is fixed in the shell or skeg", ja: 下部ベアリング中心から固着点までの距離}
    unit: m
    above: 0
    at_most: 30
  trunk_outer_diameter:
    description: {en: "Outer diameter of the trunk where it is fixed", ja: 固着点におけるラダートランクの外径}
    unit: mm
    above: 0
    at_most: 6000
  trunk_thickness:
    description: {en: "Wall thickness of the trunk where it is fixed", ja: 固着点におけるラダートランクの板厚}
    unit: mm
    above: 0
    at_most: 1000

  # Results of the user's own analysis.
  trunk_bending_stress:
    description: {en: "Bending stress in the trunk at its weld", ja: ラダートランクの曲げ応力}
    unit: N/mm2
    at_least: 0
    at_most: 2000
  trunk_equivalent_stress:
    description: {en: "Equivalent stress of bending and shear in the trunk", ja: ラダートランクの等価応力}
    unit: N/mm2
    at_least: 0
    at_most: 2000
constraints:
  - {if: trunk_yield <= trunk_tensile, otherwise: the trunk's yield stress cannot exceed its tensile strength}
  - {if: 2*trunk_thickness < trunk_outer_diameter, otherwise: the trunk's wall must be thinner than its radius}
  - if: trunk_carbon <= trunk_carbon_equivalent
    otherwise: the carbon equivalent cannot be less than the carbon content
  - {if: trunk_stressed or not supported_by_trunk, otherwise: a trunk that supports the stock is stressed}
  - if: trunk_fitted or not (trunk_extends_below_shell or trunk_stressed or trunk_open_to_sea or supported_by_trunk)
    otherwise: the rudder is said to have no trunk
conflicts:
  - if: not trunk_fitted and (trunk_bending_stress > 0 or trunk_equivalent_stress > 0 or given(trunk_length)
      or given(trunk_outer_diameter) or given(trunk_thickness) or trunk_fillet_radius > 0)
    reason: The rudder is said to have no trunk, yet a trunk's dimensions or stresses are stated.
    between: [trunk_fitted]
  - if: not trunk_stressed and trunk_extends_below_shell and given(trunk_length) and type in ("B", "C", "D")
    reason: The trunk is said to take no load, yet it carries the neck bearing at trunk_length below the shell.
    between: [trunk_stressed]
  - if: not trunk_stressed and trunk_extends_below_shell and (type == "C"
      or type in ("B", "D") and (given(trunk_outer_diameter) or given(trunk_thickness)))
    reason: The trunk is said to take no load, yet it reaches below the shell around a stock with a neck bearing.
    between: [trunk_stressed]
  - {if: trunk_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
derived:
  - at_least: {trunk_equivalent_stress: trunk_bending_stress}
own_figures:
  - inputs: [trunk_material_factor]
    if: not given(trunk_tensile)
    answer: trunk_tensile
