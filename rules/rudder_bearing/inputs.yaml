kind: rudder_bearing
title: {en: Rudder bearing, ja: 舵頭材及びピントルのベアリング}
inputs:
  position:
    description: {en: "Which bearing it is: the lower or only pintle's, the upper pintle's, the neck bearing or the upper bearing", ja: ベアリングの位置}
    choices: [pintle, upper_pintle, neck, upper]
  material:
    description: {en: "Material of the bush", ja: ブッシュの材質}
    choices: [synthetic, lignum_vitae, white_metal, bronze, steel]
  bearing_force:
    description: {en: "Force on the bearing B, in place of its rudder's", ja: ベアリングの支持反力}
    unit: N
    at_least: 0
    at_most: 1e9
  diameter:
    description: {en: "Diameter of the stock or pintle in the bearing, without its sleeve", ja: スリーブを除く舵頭材又はピントルの径}
    unit: mm
    above: 0
    at_most: 3000
  sleeve_thickness:
    description: {en: "Thickness of the sleeve on the stock or pintle; 0 if there is none", ja: スリーブの厚さ}
    unit: mm
    at_least: 0
    at_most: 200
  bush_thickness:
    description: {en: "Thickness of the bush; 0 if there is none", ja: ブッシュの厚さ}
    unit: mm
    at_least: 0
    at_most: 300
  bearing_length:
    description: {en: "Length of the bearing surface", ja: ベアリング面の長さ}
    unit: mm
    above: 0
    at_most: 5000
  bore:
    description: {en: "Inner diameter of the bush d_bs", ja: ブッシュの内面の直径}
    unit: mm
    above: 0
    at_most: 3500
  clearance:
    description: {en: "Clearance on the diameter", ja: 直径でのベアリングクリアランス}
    unit: mm
    at_least: 0
    at_most: 50
    safe_side: below
  service_record:
    description: {en: "Documents show that the clearance follows the maker's specification and has served well", ja: 製造者の仕様への適合と使用実績の書類}
    type: boolean
    default: false
    cautious: true
    default_means: no maker's specification and service record are on file
  well_above_waterline:
    description: {en: "The bearing lies well above the design load waterline", ja: 計画最大満載喫水線より相当上方にある}
    type: boolean
    default: false
    cautious: true
    default_means: the bearing is taken to lie near or below the waterline
  tested_pressure:
    description: {en: "Allowable surface pressure that tests have shown, in place of the table's", ja: 試験により確認された許容面圧}
    unit: N/mm2
    above: 0
    at_most: 100
    overrides: true
  length_accepted:
    description: {en: "The Society has accepted a bearing longer than 1.2 diameters", ja: 長さと径の比が 1.2 を超えることの承認}
    type: boolean
    default: false
    cautious: true
    default_means: no bearing longer than 1.2 diameters is taken as accepted
  material_confirmed:
    description: {en: "The materials of bush and sleeve are approved and matched as the rule asks", ja: ブッシュ及びスリーブの材質の確認}
    type: boolean
  lubrication_confirmed:
    description: {en: "The bearing is well lubricated, by water, oil or grease", ja: ベアリングの潤滑の確認}
    type: boolean
  gudgeon_depth:
    description: {en: "Depth of the gudgeon that holds a pintle's bearing", ja: ガジョンの深さ}
    unit: mm
    above: 0
    at_most: 6000
  gudgeon_thickness:
    description: {en: "Wall thickness of the gudgeon that holds a pintle's bearing", ja: ガジョンの厚さ}
    unit: mm
    above: 0
    at_most: 2000
  gudgeon_increase_confirmed:
    description: {en: "The gudgeon is thickened enough for hard or quick steering", ja: ガジョンの増厚の確認}
    type: boolean
constraints:
  - {if: diameter + 2*sleeve_thickness <= bore, otherwise: the stock or pintle with its sleeve must fit in the bore}
derived:
  # A bore is machined to a tenth of a millimetre or finer, so 415 is 415.0.
  - exact_to: Min(rounding(bore), 0.05)
    inputs: {clearance: bore - diameter - 2*sleeve_thickness}
conflicts:
  - if: well_above_waterline and position in ("pintle", "upper_pintle")
    reason: A pintle's bearing is said to lie well above the waterline.
    between: [well_above_waterline]
  # The other bearings may truly carry next to nothing.
  - symbols: {rudder_type: rudder.type, A: rudder.area, V: ship.speed}
    if: (position == "pintle" or position == "neck" and rudder_type == "C") and bearing_force < 132*A*V**2/100
    reason: The force, which is in N, is under a hundredth of what the rudder's area and the ship's speed suggest.
    between: [bearing_force]
  # One that is too thin fails its own check.
  - symbols: {d_u: rudder.stock_upper_diameter, d_l: rudder.stock_lower_diameter}
    if: position in ("neck", "upper") and diameter > 1.5*Max(d_u, d_l)
    reason: The stock in the bearing is said to be far thicker than either diameter stated on the rudder.
    between: [diameter]
