id: rudder_bearing.sleeve_diameter
title: {en: Diameter over the sleeve, ja: スリーブ外面での径}
clause: {C-former: "2.2.7-2", C: "11.5.1.7", CS: "2.2.6", IACS UR S10: "7.4, 8.3"}
printed_in: [2016-rule-34-2, s10-rev7]
let:
  d_p0: diameter + 2*sleeve_thickness
value: {symbol: d_p0, unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {diameter: 380, sleeve_thickness: 17}
examples:
  - title: a sleeved pintle
    contract: 2016-07-01
    expect: {value: 414}
