id: rudder_bearing.sleeve_thickness
title: {en: Sleeve thickness, ja: スリーブの厚さ}
clause: {C-former: "3.10.1", C: "13.2.10.1", CS: "3.11.1", IACS UR S10: "8.1.1, 8.1.2"}
symbols:
  t_B: rudder_bearing.lining_thickness in mm
let:
  t: Max(t_B, 8)
value: {symbol: t, unit: mm}
check: {actual: sleeve_thickness, at_least: t, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Every bearing needs a sleeve of a least thickness.
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: A stock or pintle under 200 mm needs no sleeve.
    applies_to:
      - {if: diameter >= 200 or sleeve_thickness > 0, otherwise: A stock or pintle under 200 mm needs no sleeve.}
example_inputs: {t_B: 0, diameter: 199, sleeve_thickness: 0}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: no sleeve
    contract: 2016-07-01
    expect: {status: fail, limit: 8}
  - title: a pintle exactly at its limit
    contract: 2016-07-01
    inputs: {t_B: 12, sleeve_thickness: 12}
    expect: {status: pass, limit: 12}
  - title: Part CS before Rev.7
    contract: 2024-06-30
    book: CS
    expect: {status: fail, limit: 8}
  - title: no sleeve under 200 mm from Rev.7
    contract: 2024-07-01
    book: CS
    expect: {status: not-applicable}
  - title: no sleeve at 200 mm
    contract: 2024-07-01
    inputs: {diameter: 200}
    expect: {status: fail, limit: 8}
  - title: a sleeve that is fitted must be thick enough
    contract: 2024-07-01
    inputs: {sleeve_thickness: 1}
    expect: {status: fail, limit: 8}
