# A made-up ship at the start of its design: a spade rudder with an outline, and no scantlings yet.
#   hullrules size examples/new_rudder.yaml
hull: NEW-1
contract_signed: 2027-03-15
ship_type: general_cargo
length: 110
scantling_draught: 7.2
speed: 14

components:
  rudder:
    kind: rudder
    type: C
    profile: naca
    position: behind_propeller
    # Corners in m: x forward of the stock's centre line, z above the blade's bottom.
    blade_outline: [[-1.9, 0], [0.6, 0], [0.8, 4.6], [-2.3, 4.6]]
    neck_distance: 0.45
    bearing_span: 2.8
    stock_yield: 300
    stock_tensile: 600
    plate_material_factor: 1
    web_spacing_short: 0.55
    web_spacing_long: 0.8
    coupling: flange_horizontal
    bolt_mean_radius: 380
    bolt_material_factor: 0.78
    flange_material_factor: 1
