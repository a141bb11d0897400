kind: ventilator
scantlings: {coaming_height: 0.01, coaming_thickness: 0.5}
