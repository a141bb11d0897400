kind: stiffener
scantlings: {web_thickness: 0.5, flange_breadth: 5, flange_thickness: 0.5}
materials: {yield_stress: [235, 315, 355, 390]}
loads: [required_plastic_modulus]
