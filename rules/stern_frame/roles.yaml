kind: stern_frame
scantlings: {floor_thickness: 0.5}
