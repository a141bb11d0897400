kind: vehicle_deck
scantlings: {plate_thickness: 0.5, beam_spacing: 0.005}
materials: {material_factor: [1, 0.78, 0.72, 0.68]}
loads: [wheel_load]
