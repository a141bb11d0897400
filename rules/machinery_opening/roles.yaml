kind: machinery_opening
scantlings: {coaming_height: 0.01}
