id: rudder_horn.mean_section
title: {en: Mean section of the horn in torsion, ja: ラダーホーンの平均断面}
clause: {C-former: "C3.4.1-3(2)", C: "C13.2.4.1-3(2)", CS: "CS3.4.1-3(2)", inland: "2.1.6-3(2)", IACS UR S10: "Annex S10.5, S10.6"}
printed_in: [2016-guidance-34-3]
let:
  A_outer: mean_outer_area
  A_inner: mean_inner_area
  sum_u_t: mean_wall_ratio
values:
  rudder_horn.mean_torsion_area: {symbol: A_t, unit: m2}
  rudder_horn.mean_wall_ratio: {symbol: sum_u_t}
revisions:
  - effective: {before: 2027-01-01}
    applies: true
    note: The horn's mean sectional area F_T is read as the area within the outer face of its mean section.
    let: {A_t: A_outer/10**6}
  - amendment: s10-rev8
    effective: {from: 2027-01-01}
    applies: contract_date >= date("2027-01-01")
    change: The area in f_t and I_th is the mean of the areas within the wall's outer and inner faces.
    note: ""
    let: {A_t: (A_outer + A_inner)/2/10**6}
example_inputs: {mean_outer_area: 830000, mean_inner_area: 660000, mean_wall_ratio: 95}
examples:
  - title: the outer area before Rev.8
    contract: 2026-12-31
    expect: {values: {rudder_horn.mean_torsion_area: 0.83, rudder_horn.mean_wall_ratio: 95}}
  - title: the mean area from Rev.8
    contract: 2027-01-01
    expect: {values: {rudder_horn.mean_torsion_area: 0.745}}
  - title: Part CS before Rev.8
    contract: 2024-07-01
    book: CS
    expect: {values: {rudder_horn.mean_torsion_area: 0.83}}
  - title: inland waterways from Rev.8
    contract: 2027-01-01
    book: inland
    expect: {values: {rudder_horn.mean_torsion_area: 0.745}}
  - title: an outline
    contract: 2027-01-01
    inputs: {mean_outline: [[0, 0, 40], [1500, 0, 50], [1500, 600, 40], [0, 600, 60]], mean_outer_area: ~, mean_inner_area: ~, mean_wall_ratio: ~}
    expect: {values: {rudder_horn.mean_torsion_area: 0.8114, rudder_horn.mean_wall_ratio: 92.78333}}
