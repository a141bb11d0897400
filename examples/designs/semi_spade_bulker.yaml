# A made-up ship: a 180 m bulk carrier with a semi-spade rudder on a horn. The loads come from the direct calculation,
# so the horn's torsion area, which S10 Rev.8 redefines, reaches the pintle and the stock through the horn's spring.
ship_type: bulk_carrier
flag: JP
length: 180
breadth: 30
draught: 9.8
scantling_draught: 10.6
speed: 14

components:
  rudder:
    kind: rudder
    type: D
    profile: naca
    position: behind_propeller
    area: 30
    area_forward: 4.9
    fixed_area: 4.8
    mean_height: 7.4
    materials_confirmed: true

    # The pintle divides the blade.
    upper_area: 11.4
    upper_area_forward: 0
    upper_breadth: 3.56
    lower_breadth: 4.43
    upper_height: 3.2
    lower_height: 4.2
    neck_distance: 0.9
    bearing_span: 3.4
    load_method: direct
    blade_inertia: 950000
    upper_blade_inertia: 1100000
    span_stock_inertia: 82000

    # Stock
    stock_yield: 280
    stock_tensile: 560
    stock_upper_diameter: 340
    stock_lower_diameter: 380
    stock_deflection_confirmed: true
    stock_keyways_confirmed: true

    # Blade
    plate_material_factor: 1
    plate_thickness: 17
    web_thickness: 13
    web_spacing_short: 0.7
    web_spacing_long: 1
    horizontal_web_spacing: 0.7
    vertical_web_spacing: 1
    main_piece_section_modulus: 22000
    main_piece_web_area: 36000
    main_piece_material_factor: 1
    cutout_section_modulus: 24000
    cutout_web_area: 42000
    cutout_material_factor: 1
    blade_details_confirmed: true

    # Welds
    slot_welds: separate
    slot_length: 80
    slot_breadth: 40
    slot_end_distance: 120
    slot_details_confirmed: true
    recess_radius: 180
    recess_plate_thickness: 32
    recess_details_confirmed: true
    one_side_welds: true
    one_side_bevel_angle: 20
    weld_details_confirmed: true

    # Flange coupling
    coupling: flange_horizontal
    bolt_count: 8
    bolt_diameter: 72
    bolt_mean_radius: 350
    bolt_yield: 355
    bolt_tensile: 600
    bolt_details_confirmed: true
    flange_thickness: 85
    flange_edge_width: 50
    flange_yield: 250
    flange_tensile: 480
    flange_weld_confirmed: true

    # Trunk, wholly inside the hull
    trunk_extends_below_shell: false
    trunk_stressed: false
    trunk_carbon: 0.17
    trunk_carbon_equivalent: 0.38
    trunk_welding_confirmed: true
    # Asked for only by the texts between 2016 and Rev.7.
    trunk_fillet_radius: 40

    # Seals and carrier
    trunk_open_to_sea: true
    trunk_top_height: 11.8
    deepest_waterline: 11.1
    seal_height: 11.7
    seal_count: 1
    gland_position: upper
    gland_clearance: 2
    steering_gear: electro_hydraulic
    carrier_load: 380
    carrier_bearing_area: 410000
    carrier_bolt_count: 12
    carrier_reamer_bolt_count: 6
    carrier_bolt_area: 16600
    carrier_on_deck_seat: true
    carrier_confirmed: true
    carrier_details_confirmed: true
    jumping_stopper: true
    jumping_clearance: 2

  horn:
    kind: rudder_horn
    supports: 1
    material_factor: 1
    height: 3.7
    # The root section
    torsion_lever: 1.05
    section_modulus: 82000
    shear_area: 120000
    plate_thickness: 50
    outer_area: 1450000
    inner_area: 1200000
    # The mean section, which gives the spring
    mid_torsion_lever: 0.8
    mean_inertia: 2300000
    mean_outer_area: 1000000
    mean_inner_area: 800000
    mean_wall_ratio: 80
    continuity_confirmed: true
    connection_confirmed: true

  pintle:
    kind: rudder_pintle
    position: lower
    diameter: 450
    yield_stress: 280
    tensile_strength: 560
    fitting: oil_injection
    cone_mean_diameter: 430
    cone_small_diameter: 410
    cone_length: 600
    bearing_to_cone: 0.3
    gudgeon_outer_diameter: 700
    gudgeon_yield: 240
    push_up_length: 2.5
    nut_thread_diameter: 320
    nut_height: 200
    nut_outer_diameter: 500
    details_confirmed: true
    recommendations_followed: true
    housing_horizontal_web_spacing: 600
    housing_horizontal_web_thickness: 25
    housing_side_plate_thickness: 32
    housing_has_protrusions: true
    housing_webs_confirmed: true

  pintle_bearing:
    kind: rudder_bearing
    position: pintle
    material: synthetic
    diameter: 450
    sleeve_thickness: 20
    bush_thickness: 27
    bearing_length: 540
    bore: 491.8
    clearance: 1.8
    gudgeon_depth: 560
    gudgeon_thickness: 130
    material_confirmed: true

  neck_bearing:
    kind: rudder_bearing
    position: neck
    material: synthetic
    diameter: 380
    sleeve_thickness: 17
    bush_thickness: 22
    bearing_length: 420
    bore: 415.8
    clearance: 1.8
    material_confirmed: true

  upper_bearing:
    kind: rudder_bearing
    position: upper
    material: bronze
    diameter: 340
    sleeve_thickness: 12
    bush_thickness: 16
    bearing_length: 370
    bore: 365.5
    clearance: 1.5
    material_confirmed: true
