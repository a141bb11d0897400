id: sole_piece.bending_moment
also_for: [sole_piece_section]
title: {en: Bending moment in the sole piece, ja: シューピースの曲げモーメント}
clause: {IACS UR S10: "9.1.1"}
borrowed_by: [C, CS]
symbols:
  B_1: sole_piece.bearing_force in N
  l_50: sole_piece.length in m
  x: length in m
let:
  M_b: B_1*x
valid_for:
  - {if: x <= l_50, otherwise: The section lies forward of the sole piece's root., answer: [length, sole_piece.length]}
value: {symbol: M_b, unit: N*m}
revisions:
  - effective: {}
    applies: true
example_inputs: {B_1: 600000, sole_piece.length: 2.4}
examples:
  - {title: the root, contract: 2027-01-01, expect: {value: 1440000}}
  - title: a further section
    contract: 2027-01-01
    kind: sole_piece_section
    inputs: {x: 1}
    expect: {values: {sole_piece_section.bending_moment: 600000}}
  - title: a section beyond the root
    contract: 2027-01-01
    kind: sole_piece_section
    inputs: {x: 2.5}
    expect: {values: {sole_piece_section.bending_moment: none}}
