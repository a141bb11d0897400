# A made-up 82,000 t bulk carrier under the common structural rules. It has no rudder here.
# Scantlings are net. The stresses and utilisations stand for the results of the yard's own analyses.
ship_type: bulk_carrier
flag: JP
length: 222.6
freeboard_length: 225.3
freeboard_type: B-60
breadth: 32.26
depth: 20.05
draught: 12.2
scantling_draught: 14.45
ballast_draught: 6.3
block_coefficient: 0.87
speed: 14.3
components:
  # Its flange is 0.22 of the web depth: enough only from 2022.
  side_frame:
    {kind: stiffener, profile: tee, web_height: 560, web_thickness: 10.5, flange_breadth: 125, flange_thickness: 16,
     yield_stress: 315}
  bottom_longitudinal:
    {kind: stiffener, profile: l2, web_height: 350, web_thickness: 9, flange_breadth: 125, flange_thickness: 13,
     short_outstand: 20, yield_stress: 355}
  # The L3 profile left the rules in July 2022.
  hopper_longitudinal:
    {kind: stiffener, profile: l3, web_height: 380, web_thickness: 9, flange_breadth: 100, flange_thickness: 14,
     web_extension: 15, yield_stress: 315, l3_accepted: true}
  topside_longitudinal:
    {kind: stiffener, profile: bulb, web_height: 300, web_thickness: 9.5, flange_breadth: 52, flange_thickness: 28,
     yield_stress: 355}
  topside_plating:
    kind: buckling_panel
    stiffener: topside_longitudinal
    stiffening: fixed_ends
    plate_thickness: 15.5
    plate_yield_stress: 355
    stiffener_spacing: 800
    allowable_utilisation: 1
    plate_utilisation: 0.81
    panel_length: 5100
    panel_breadth: 4800
    half_waves: 1
    transverse_load_factor: 0.9
    average_stress: 205
    transverse_load: 0
    effective_inertia: 12500
    axial_stress: 228
    stiffener_bending_stress: 82
    plate_bending_stress: 31
    safety_factor: 1
    torsional_span: 5100
    torsional_half_waves: 4
    initial_twist: 0.001
    torsional_buckling_stress: 640

  bow_flare:
    {kind: bow, x: 215, z: 17.5, deck_height: 23.2, waterline_angle: 48, impact_angle: 66, design_pressure: 380}
  bow_longitudinal:
    kind: stiffener
    profile: angle
    web_height: 332
    web_thickness: 10
    flange_breadth: 98
    flange_thickness: 15
    yield_stress: 315
    impact_loaded: true
    required_plastic_modulus: 640
    web_angle: 70
    plastic_hinges: 2
    shear_span: 2.6
    midspan_tripping_bracket: false
    end_bracket: continuous_flange

  hold_bulkhead:
    {kind: corrugated_bulkhead, vertical_seams: true, table_addition_upper: 4.5, table_addition_lower: 6.5,
     addition_upper: 6.5, addition_lower: 6.5}

  cover_stiffener:
    {kind: stiffener, profile: angle, web_height: 115, web_thickness: 8, flange_breadth: 73, flange_thickness: 8,
     yield_stress: 315}
  # The cover of the ballast hold, which the water in the hold presses from below.
  no4_cover:
    kind: csr_hatch_cover
    stiffener: cover_stiffener
    yield_stress: 315
    analysis: finite_element
    crossing_girders: true
    other_loads: true
    stiffener_spacing: 600
    girder_span: 15
    girder_web_height: 900
    girder_web_thickness: 7
    deflection: 52
    web_stiffeners: true
    web_stiffener_height: 90
    web_stiffener_thickness: 8
    element_width: 300
    element_aspect_ratio: 2
    web_element_height: 225
    beam_elements: true
    model_confirmed: true
    buckling_methods_confirmed: true
    # External pressure.
    girder_stress_sea: 188
    girder_shear_sea: 79
    stress_x_sea: -176
    stress_y_sea: -48
    shear_xy_sea: 42
    axial_stress_sea: 188
    plate_utilisation_sea: 0.73
    stiffener_utilisation_sea: 0.66
    web_utilisation_sea: 0.52
    # Ballast, static plus dynamic.
    girder_stress_dynamic: 262
    girder_shear_dynamic: 118
    stress_x_dynamic: 248
    stress_y_dynamic: 70
    shear_xy_dynamic: 61
    axial_stress_dynamic: -262
    plate_utilisation_dynamic: 0.41
    stiffener_utilisation_dynamic: 0.78
    web_utilisation_dynamic: 0.76
    # Ballast, static.
    girder_stress_static: 142
    girder_shear_static: 64
    stress_x_static: 134
    stress_y_static: 38
    shear_xy_static: 33
    axial_stress_static: -142
    plate_utilisation_static: 0.22
    stiffener_utilisation_static: 0.43
    web_utilisation_static: 0.41
  no4_coaming: {kind: csr_hatch_coaming, stays_confirmed: true, scantlings_confirmed: true}

  deck_equipment:
    kind: csr_equipment
    mooring_plan_on_board: true
    support_loads_assessed: true
    anchoring_by_society_rules: true
    supports_by_society_rules: true
    # For contracts before 2022.
    equipment_number_by_csr: true
    anchoring_by_csr: true
    winch_supports_by_csr: true
    fitting_supports_by_csr: true
    supports_approved: true
