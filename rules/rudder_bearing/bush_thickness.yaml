id: rudder_bearing.bush_thickness
title: {en: Bush thickness, ja: ブッシュの厚さ}
clause: {C-former: "3.10.1", C: "13.2.10.1", CS: "3.11.1", IACS UR S10: "8.1.1, 8.1.2"}
printed_in: [s10-rev7]
symbols:
  t_B: rudder_bearing.lining_thickness in mm
let:
  t_min: 22 if material == "lignum_vitae" else 8
  t: Max(t_B, t_min)
value: {symbol: t, unit: mm}
check: {actual: bush_thickness, at_least: t, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Every bearing needs a bush of a least thickness.
example_inputs: {t_B: 0, material: synthetic, bush_thickness: 8}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 8}
  - title: lignum vitae
    contract: 2024-07-01
    book: CS
    inputs: {material: lignum_vitae}
    expect: {status: fail, limit: 22}
  - title: a pintle's bronze bush
    contract: 2027-01-01
    inputs: {material: bronze, t_B: 12}
    expect: {status: fail, limit: 12}
