id: rudder_horn.mean_geometry
title: {en: Mean section of the horn from its outline, ja: 外形から求めたラダーホーンの平均断面の断面性能}
origin: hullrules
books: [C, CS, inland]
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
