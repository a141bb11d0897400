kind: rudder_bearing
scantlings: {bearing_length: 5, sleeve_thickness: 0.5, bush_thickness: 0.5, clearance: 0.1, gudgeon_depth: 5,
  gudgeon_thickness: 1}
materials: {material: [white_metal, lignum_vitae, synthetic, bronze, steel]}
loads: [bearing_force]
