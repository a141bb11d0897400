id: rudder.cone_fitting
title: {en: Largest stock recommended without hydraulic fitting, ja: 油圧応用機器による結合の推奨}
clause: {C-former: "3.8.4-1", IACS UR S10: "6.4.1"}
applies_to:
  - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
check: {actual: cone_large_diameter, at_most: 200, unit: mm, advice: true}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Hydraulic fitting is recommended for a stock of more than 200 mm.
example_inputs: {coupling: cone_keyed, cone_large_diameter: 200}
examples:
  - title: exactly 200 mm
    contract: 2016-07-01
    expect: {status: pass, limit: 200}
  - title: a larger stock
    contract: 2016-07-01
    inputs: {cone_large_diameter: 300}
    expect: {status: advice}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a hydraulic cone
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic}
    expect: {status: not-applicable}
