id: rudder.shoe_piece_spring
title: {en: Spring constant of the shoe piece, ja: シューピースのばね定数}
clause: {C-former: "C3.4.1-3(2)", C: "C13.2.4.1-3(2)", CS: "CS3.4.1-3(2)", inland: "2.1.6-3(2)", IACS UR S10: "Annex S10.4"}
printed_in: [2016-guidance-34-3, s10-rev8]
symbols:
  I_50: shoe_piece_inertia in cm4
  l_50: shoe_piece_length in m
let:
  k: 6.18*I_50/l_50**3
value: {symbol: k, unit: kN/m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {I_50: 40000, l_50: 2.5}
examples:
  - {title: a cantilever, contract: 2020-01-01, expect: {value: 15820.8}}
  - {title: inland waterways, contract: 2027-01-01, book: inland, expect: {value: 15820.8}}
