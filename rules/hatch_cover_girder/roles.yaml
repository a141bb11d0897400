kind: hatch_cover_girder
scantlings: {face_plate_net_area: 0.5}
