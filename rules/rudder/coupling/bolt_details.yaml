id: rudder.bolt_details
title: {en: Fit and locking of the coupling bolts, ja: リーマボルト及びナットの固定装置}
clause: {C-former: "3.7.1-1, -3; 3.7.3-1, -3", IACS UR S10: "6.1.5, 6.2.4"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: 'coupling in ("flange_horizontal", "flange_vertical")', otherwise: The coupling is not a flange.}
check:
  answer: bolt_details_confirmed
  requirement: The bolts are fitted (reamer) bolts, and each nut is locked; a split pin will do.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.8.1-1, -6; 3.8.2-1, -6"}
example_inputs: {coupling: flange_horizontal}
examples:
  - title: not yet answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2016-07-01
    inputs: {bolt_details_confirmed: true}
    expect: {status: pass}
  - title: a cone
    contract: 2016-07-01
    inputs: {coupling: cone_keyed}
    expect: {status: not-applicable}
