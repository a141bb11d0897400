kind: hatch_cover_securing_device
materials: {yield_stress: 5}
loads: [equivalent_stress]
