kind: hatch_cover_support
scantlings: {area: 1}
materials: {yield_stress: [235, 315, 355]}
loads: [force, partial_loading_force, equivalent_stress]
