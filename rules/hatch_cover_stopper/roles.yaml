kind: hatch_cover_stopper
materials: {yield_stress: [235, 315, 355]}
loads: [edge_wave_pressure, equivalent_stress]
