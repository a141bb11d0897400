id: rudder_horn.mean_geometry
title: {en: Mean section of the horn from its outline, ja: 外形から求めたラダーホーンの平均断面の断面性能}
clause: {C-former: "C3.4.1-3(2)", C: "C13.2.4.1-3(2)", CS: "CS3.4.1-3(2)", inland: "2.1.6-3(2)", IACS UR S10: "Annex S10.5"}
printed_in: [2016-guidance-34-3, s10-rev8]
applies_to:
  - {if: given(mean_outline), otherwise: The section has no outline.}
values:
  rudder_horn.mean_inertia: {symbol: mean_inertia, unit: cm4}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: a box bends about its long axis
    contract: 2027-01-01
    inputs: {mean_outline: [[0, 0, 40], [1500, 0, 40], [1500, 600, 40], [0, 600, 40]]}
    expect: {values: {rudder_horn.mean_inertia: 1036138.7}}
  - title: no outline
    contract: 2027-01-01
    inputs: {mean_inertia: 1000000}
    expect: {values: {rudder_horn.mean_inertia: none}}
