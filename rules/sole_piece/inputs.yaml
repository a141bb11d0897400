kind: sole_piece
title: {en: Sole piece, ja: シューピース}
links: {rudder: one_to_one}
inputs:
  bearing_force:
    description: {en: "Force on the pintle's bearing B_1, in place of its rudder's", ja: ピントルベアリングの支持反力}
    unit: N
    above: 0
    at_most: 1e9
  material_factor:
    description: {en: "Material factor of the sole piece k, from its steel as for a rudder", ja: シューピースの材料係数}
    at_least: 0.6
    at_most: 2
derived:
  - symbols: {l_50: rudder.shoe_piece_length}
    at_least: {length: l_50}
conflicts:
  - {if: material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - symbols: {A: rudder.area, V: ship.speed}
    if: bearing_force < 132*A*V**2/100
    reason: The force, which is in N, is under a hundredth of what the rudder's area and the ship's speed suggest.
    between: [bearing_force]
