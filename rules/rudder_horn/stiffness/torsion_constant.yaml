id: rudder_horn.torsion_constant
title: {en: Torsion constant of the horn, ja: ラダーホーンの捩り剛性係数}
clause: {C-former: "C3.4.1-4(1)", C: "C13.2.4.1-4(1)", IACS UR S10: "Annex S10.6"}
printed_in: [s10-rev8]
symbols:
  A_t: rudder_horn.mean_torsion_area in m2
  sum_u_t: rudder_horn.mean_wall_ratio
let:
  I_th: 4*A_t**2/sum_u_t
value: {symbol: I_th, unit: m4, given: torsion_constant}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The horn with two supports is added.
example_inputs: {A_t: 0.745, sum_u_t: 95}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {value: none}
  - title: a closed thin-walled section
    contract: 2016-07-01
    expect: {value: 0.02336947}
