# The made-up container ship with her hull girder, steel grades and openings. The bending moments, and the figures from
# tables that are not held, are made up as well.
design: container_ship_hatches.yaml
components:
  # Broader than 32.26 m: since 2016 the direct assessment takes the place of the formula at the sections below.
  hull_girder:
    kind: container_hull
    direct_assessment_passed: true
    wave_coefficient: 10.5
    waterplane_coefficient: 0.83
    cargo_region_length: 190
    strength_deck_depth: 24.2
    double_bottom_height: 2.0
    double_side_breadth: 2.2
    deck_mean_thickness: 0.065
    side_mean_thickness: 0.021
    bottom_mean_thickness: 0.025
    deck_plating_thickness: 0.055
    side_plating_thickness: 0.016
    bottom_plating_thickness: 0.018
  midship_section:
    kind: container_section
    x: 130
    vertical_modulus: 39000000
    horizontal_modulus: 56000000
    material_factor: 0.72
    cargo_warping_stress: 6
    still_water_hogging: 3600000
    still_water_sagging: 200000
    wave_hogging: 3700000
    wave_sagging: 4900000
    former_wave_hogging: 3510000
    former_wave_sagging: 4220000
  engine_room_front:
    kind: container_section
    x: 58
    vertical_modulus: 26000000
    horizontal_modulus: 44000000
    material_factor: 0.72
    cargo_warping_stress: 12
    still_water_hogging: 2300000
    still_water_sagging: 100000
    wave_hogging: 2100000
    wave_sagging: 2700000
    former_wave_hogging: 1960000
    former_wave_sagging: 2350000

  coaming_steel: {kind: steel_member, member: long_hatch_coaming, region: within_0.4L, thickness: 50, grade: EH}
  cover_steel: {kind: steel_member, member: hatch_cover, thickness: 12, grade: AH}
  sheer_strake_steel: {kind: steel_member, member: row_not_held, thickness: 55, grade: EH, table_grade: EH}

  hold_vent:
    kind: ventilator
    position: 1
    coaming_height: 0.9
    ordinary_coaming_height: 0.9
    closing_appliance: true
    leads_to_enclosed_space: true
    coaming_thickness: 9
    table_thickness: 8.5
  engine_room_intake:
    kind: machinery_opening
    position: 1
    coaming_height: 5.8
    weathertight_cover: false
    separate_closure: true
  deckhouse_front:
    kind: window
    shape: rectangular
    tier: 6
    front_wall: true
    x: 56
    behind_deck_cargo: true
    unheld_clauses_met: true
