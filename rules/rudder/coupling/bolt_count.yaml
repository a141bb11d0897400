id: rudder.bolt_count
title: {en: Number of coupling bolts, ja: カップリングボルトの数}
clause: {C-former: "3.7.1-1, 3.7.3-1", IACS UR S10: "6.1.1, 6.2.1"}
printed_in: [2016-rule-34-2]
let:
  n_min: 6 if coupling == "flange_horizontal" else 8
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
check: {actual: bolt_count, at_least: n_min}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.1-1, 3.8.2-1"}
examples:
  - title: six in a horizontal flange
    contract: 2016-06-30
    inputs: {coupling: flange_horizontal, bolt_count: 6}
    expect: {status: pass, limit: 6, clause: "3.7.1-1, 3.7.3-1"}
  - title: seven in a vertical flange
    contract: 2016-07-01
    inputs: {coupling: flange_vertical, bolt_count: 7}
    expect: {status: fail, limit: 8, clause: "3.8.1-1, 3.8.2-1"}
  - title: not held for Part CS
    contract: 2024-07-01
    book: CS
    inputs: {coupling: flange_horizontal, bolt_count: 6}
    expect: {status: manual}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
