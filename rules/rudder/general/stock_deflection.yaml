id: rudder.stock_deflection
title: {en: Deflection of a stock of higher strength, ja: 舵頭材のたわみ}
clause: {C-former: "3.1.2-2", IACS UR S10: "4.3"}
symbols:
  K_S: rudder.stock_material_factor
applies_to:
  - {if: K_S < 1, otherwise: The stock takes no reduction for a yield stress above 235 N/mm2.}
check:
  answer: stock_deflection_confirmed
  requirement: The thinner stock does not bend so far that it presses unduly on the edges of its bearings.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.1.2-5"}
example_inputs: {K_S: 0.99}
examples:
  - {title: unanswered, contract: 2016-06-30, expect: {status: manual, clause: "3.1.2-2"}}
  - title: confirmed
    contract: 2016-07-01
    inputs: {stock_deflection_confirmed: true}
    expect: {status: pass, clause: "3.1.2-5"}
  - {title: mild steel, contract: 2020-01-01, inputs: {K_S: 1}, expect: {status: not-applicable}}
