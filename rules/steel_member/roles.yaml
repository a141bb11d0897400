kind: steel_member
materials: {grade: [A, B, D, E, AH, DH, EH, FH]}
