kind: hatch_coaming
scantlings: {stay_net_section_modulus: 5, stay_web_thickness: 0.5, stay_weld_throat: 0.5}
materials: {yield_stress: [235, 315, 355]}
loads: [stay_equivalent_stress]
