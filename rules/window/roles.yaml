kind: window
scantlings: {door_sill_height: 5}
