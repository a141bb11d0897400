# A made-up car carrier of about 6,000 cars. The figures from tables that are not held are made up as well.
ship_type: car_carrier
flag: JP
length: 190
freeboard_length: 192
freeboard_type: B
breadth: 32.26
draught: 9.6
scantling_draught: 10.0
block_coefficient: 0.59
speed: 20
bow_deck_height: 21.4
components:
  car_deck:
    kind: vehicle_deck
    location: other
    cargo_handling_vehicle: false
    exposed: false
    beam_spacing: 0.7
    wheel_load: 6
    print_length: 0.16
    print_breadth: 0.18
    material_factor: 0.78
    plate_thickness: 6
  # Four wheels of a roll trailer's axle stand in one panel.
  trailer_deck:
    kind: vehicle_deck
    location: other
    cargo_handling_vehicle: false
    exposed: false
    beam_spacing: 0.65
    wheel_load: 55
    wheel_count: 4
    wheel_spread: 1.5
    print_length: 0.22
    print_breadth: 0.2
    material_factor: 0.72
    plate_thickness: 15
  # The fork lift's twin tyres are broader than the spacing of the beams.
  ramp_landing:
    kind: vehicle_deck
    location: other
    cargo_handling_vehicle: true
    exposed: true
    beam_spacing: 0.45
    wheel_load: 240
    print_length: 0.3
    print_breadth: 0.6
    material_factor: 0.72
    plate_thickness: 15.5
  strength_deck:
    kind: vehicle_deck
    location: midship_strength_deck
    framing: longitudinal
    cargo_handling_vehicle: false
    exposed: false
    beam_spacing: 0.7
    wheel_load: 35
    print_length: 0.25
    print_breadth: 0.22
    material_factor: 0.78
    hull_girder_factor: 1.1
    former_hull_girder_factor: 0.86
    plate_thickness: 11
  strength_deck_fork_lift:
    kind: vehicle_deck
    location: midship_strength_deck
    framing: longitudinal
    cargo_handling_vehicle: true
    exposed: false
    beam_spacing: 0.7
    wheel_load: 50
    print_length: 0.25
    print_breadth: 0.22
    material_factor: 0.78
    plate_thickness: 11
  strength_deck_at_ramp:
    kind: vehicle_deck
    location: midship_strength_deck
    framing: transverse
    cargo_handling_vehicle: false
    exposed: false
    beam_spacing: 0.8
    wheel_load: 35
    print_length: 0.22
    print_breadth: 0.25
    material_factor: 0.78
    hull_girder_factor: 1.1
    former_hull_girder_factor: 0.86
    plate_thickness: 12.5
  strength_deck_at_ramp_fork_lift:
    kind: vehicle_deck
    location: midship_strength_deck
    framing: transverse
    cargo_handling_vehicle: true
    exposed: false
    beam_spacing: 0.8
    wheel_load: 50
    print_length: 0.22
    print_breadth: 0.25
    material_factor: 0.78
    plate_thickness: 12.5

  # Exactly 4.5 m: since 2016 it needs its closing appliance.
  bow_thruster_vent:
    kind: ventilator
    position: 1
    coaming_height: 4.5
    closing_appliance: true
    leads_to_enclosed_space: true
    coaming_thickness: 9
    table_thickness: 8.5
  # Position II, but in the forward quarter: 4.5 m counted before 2016, and 2.3 m since.
  forward_store_vent:
    kind: ventilator
    position: 2
    forward_superstructure_deck: true
    coaming_height: 4.6
    closing_appliance: false
    leads_to_enclosed_space: true
    coaming_thickness: 8.5
    table_thickness: 8
  generator_intake:
    kind: ventilator
    serves: emergency_generator_room
    position: 2
    forward_superstructure_deck: true
    coaming_height: 4.6
    closing_appliance: false
    leads_to_enclosed_space: false
  generator_louvre:
    kind: ventilator
    serves: emergency_generator_room
    position: 2
    forward_superstructure_deck: true
    full_height_impracticable: true
    room_location: no_opening_below
    coaming_height: 0.9
    sea_protection: true
    leads_to_enclosed_space: false
  engine_room_intake:
    kind: machinery_opening
    position: 2
    forward_superstructure_deck: false
    coaming_height: 2.6
    weathertight_cover: false
    separate_closure: true

  wheelhouse_front:
    kind: window
    shape: rectangular
    tier: 9
    front_wall: true
    x: 168
    behind_deck_cargo: false
    design_pressure: 15
    table_pressure: 12.5
    unheld_clauses_met: true
  cabin_scuttle:
    kind: window
    shape: round
    area: 0.126
    tier: 8
    front_wall: false

  rudder_plating: {kind: steel_member, member: rudder_plate, thickness: 19, grade: B}
  rudder_horn_plating: {kind: steel_member, member: rudder_horn, thickness: 45, grade: EH}
  stern_frame_plating: {kind: steel_member, member: stern_frame, thickness: 28, grade: D, table_grade: D}
  pillars: {kind: steel_member, member: unlisted, thickness: 22, grade: AH}
