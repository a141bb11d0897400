kind: buckling_panel
scantlings: {plate_thickness: 0.5}
materials: {plate_yield_stress: [235, 315, 355, 390]}
loads: [plate_utilisation, average_stress, transverse_load, axial_stress, stiffener_bending_stress,
  plate_bending_stress]
