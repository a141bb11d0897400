id: rudder_bearing.lining_thickness
title: {en: Thickness of sleeve and bush for the bearing's force, ja: ピントルベアリングのスリーブ及びブッシュの厚さ}
clause: {C-former: "3.10.1-2", C: "13.2.10.1-2", CS: "3.11.1", IACS UR S10: "8.1.2"}
printed_in: [s10-rev7]
symbols:
  B: rudder_bearing.bearing_force in N
let:
  t:
    - {if: 'position in ("neck", "upper")', then: 0}
    - if: book == "CS"
      then: manual("What Part CS asks of a pintle's sleeve and bush is not held.", "verified")
    - {else: 0.01*sqrt(B)}
value: {symbol: t, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A pintle's sleeve and bush get a thickness that goes by the bearing's force.
example_inputs: {B: 1600000, position: pintle}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {value: none}
  - title: a pintle
    contract: 2016-07-01
    expect: {value: 12.64911}
  - title: a stock's bearing
    contract: 2024-07-01
    book: CS
    inputs: {position: neck}
    expect: {value: 0}
  - title: a pintle under Part CS
    contract: 2024-07-01
    book: CS
    expect: {value: none}
