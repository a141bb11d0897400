kind: sole_piece
also_for: [sole_piece_section]
scantlings: {section_modulus_z: 10, section_modulus_y: 10, section_area: 100}
