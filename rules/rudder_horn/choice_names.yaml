choice_names:
  rudder_horn.torsion_area_reading: {outer: [外周で囲まれた面積], mean: [外周と内周の平均]}
