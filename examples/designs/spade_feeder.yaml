# A made-up ship: a 140 m container feeder whose spade rudder hangs on a trunk that reaches into the blade.
ship_type: container_ship
flag: JP
length: 140
breadth: 22.8
draught: 8.2
scantling_draught: 8.9
speed: 19.5

components:
  rudder:
    kind: rudder
    type: C
    profile: naca
    position: behind_propeller
    area: 20
    area_forward: 4.6
    mean_height: 5.8
    mean_breadth: 3.45
    materials_confirmed: true

    # The neck bearing, at the foot of the trunk, divides the blade.
    supported_by_trunk: true
    upper_area: 7.4
    upper_area_forward: 1.7
    upper_breadth: 3.7
    lower_breadth: 3.32
    upper_height: 2
    lower_height: 3.8
    upper_centroid_height: 4.81
    lower_centroid_height: 1.95
    neck_distance: 0.35
    bearing_span: 6.2
    # Asked for only by the text before 2016.
    centroid_distance: 0.79
    # That text has no formula for it either: the lower part's force on its lever to the neck bearing.
    blade_moment: 1580000

    # Stock
    stock_yield: 300
    stock_tensile: 600
    stock_upper_diameter: 320
    stock_lower_diameter: 500
    stock_deflection_confirmed: true
    stock_keyways_confirmed: true

    # Blade
    plate_material_factor: 0.78
    plate_thickness: 15
    web_thickness: 12
    web_spacing_short: 0.65
    web_spacing_long: 0.9
    horizontal_web_spacing: 0.65
    vertical_web_spacing: 0.9
    main_piece_webs: 2
    main_piece_length: 5.8
    main_piece_plating_breadth: 1.15
    main_piece_section_modulus: 17500
    main_piece_web_area: 39000
    main_piece_material_factor: 0.78
    blade_details_confirmed: true

    # Welds
    slot_welds: continuous
    slot_root_gap: 8
    slot_bevel_angle: 20
    slot_details_confirmed: true
    one_side_welds: true
    one_side_bevel_angle: 25
    weld_details_confirmed: true

    # Cone coupling
    coupling: cone_hydraulic
    cone_large_diameter: 500
    cone_mean_diameter: 475
    cone_small_diameter: 450
    cone_length: 750
    gudgeon_outer_diameter: 780
    gudgeon_yield: 280
    push_up_length: 5.5
    push_up_force: 2800
    cone_details_confirmed: true
    gudgeon_wall_thickness: 140
    # Asked for only by the text before 2016.
    push_up_accepted: true

    # The casting that houses the cone
    housing_opening: open
    housing_top_height: 3.45
    housing_section_depth: 0.75
    housing_section_modulus: 15000
    housing_plating_breadth: 1.3
    housing_vertical_web_spacing: 0.85
    housing_horizontal_web_spacing: 650
    housing_horizontal_web_thickness: 20
    housing_vertical_web_thickness: 30
    housing_side_plate_thickness: 24
    housing_lower_plate_thickness: 24
    housing_has_protrusions: true
    housing_webs_confirmed: true

    # Trunk
    trunk_extends_below_shell: true
    trunk_length: 2.25
    trunk_outer_diameter: 880
    trunk_thickness: 85
    trunk_yield: 315
    trunk_material_factor: 0.78
    trunk_carbon: 0.18
    trunk_carbon_equivalent: 0.43
    trunk_fillet_radius: 70
    trunk_welding_confirmed: true

    # Seals and carrier
    trunk_open_to_sea: true
    trunk_top_height: 9.2
    deepest_waterline: 9.4
    seal_height: 9.5
    seal_count: 2
    gland_position: none
    steering_gear: electro_hydraulic
    carrier_load: 290
    carrier_bearing_area: 320000
    carrier_bolt_count: 12
    carrier_reamer_bolt_count: 6
    carrier_bolt_area: 12200
    carrier_on_deck_seat: true
    carrier_confirmed: true
    carrier_details_confirmed: true
    jumping_stopper: true
    jumping_clearance: 2

  neck_bearing:
    kind: rudder_bearing
    position: neck
    material: synthetic
    diameter: 500
    sleeve_thickness: 20
    bush_thickness: 25
    bearing_length: 560
    bore: 541.8
    clearance: 1.8
    material_confirmed: true
    lubrication_confirmed: true

  upper_bearing:
    kind: rudder_bearing
    position: upper
    material: bronze
    diameter: 320
    sleeve_thickness: 12
    bush_thickness: 16
    bearing_length: 350
    bore: 345.5
    clearance: 1.5
    material_confirmed: true
    lubrication_confirmed: true
