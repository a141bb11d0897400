kind: sole_piece
materials: {material_factor: [1, 0.78, 0.72, 0.68]}
loads: [bearing_force]
