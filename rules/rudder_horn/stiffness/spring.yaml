id: rudder_horn.spring
title: {en: Spring constant of a horn with one support, ja: ラダーホーンによる支持点のばね定数}
clause: {C-former: "C3.4.1-3(2)", C: "C13.2.4.1-3(2)", CS: "CS3.4.1-3(2)", inland: "2.1.6-3(2)", IACS UR S10: "Annex S10.5"}
printed_in: [2016-guidance-34-3, s10-rev8]
symbols:
  d: height in m
  c: mid_torsion_lever in m
  I_n: mean_inertia in cm4
  A_t: rudder_horn.mean_torsion_area in m2
  sum_u_t: rudder_horn.mean_wall_ratio
let:
  f_b: 1.3*d**3/(6.18*I_n)
  f_t: d*c**2*sum_u_t/(3.14*A_t**2)/10**8
  k: 1/(f_b + f_t)
value: {symbol: k, unit: kN/m, given: spring}
values:
  rudder_horn.bending_compliance: {symbol: f_b, unit: m/kN}
  rudder_horn.torsion_compliance: {symbol: f_t, unit: m/kN}
revisions:
  - effective: {}
    applies: true
example_inputs: {d: 4.2, c: 0.9, I_n: 2100000, A_t: 0.745, sum_u_t: 95}
examples:
  - title: bending and twist in series
    contract: 2016-06-30
    expect: {value: 107807.3, values: {rudder_horn.bending_compliance: 7.421359e-6, rudder_horn.torsion_compliance: 1.854453e-6}}
  - title: inland waterways
    contract: 2027-01-01
    book: inland
    expect: {value: 107807.3}
  - title: a given spring
    contract: 2027-01-01
    inputs: {spring: 50000}
    expect: {value: 50000}
