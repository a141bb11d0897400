kind: hatch_beam
materials: {yield_stress: [235, 315, 355]}
loads: [equivalent_stress, deflection]
