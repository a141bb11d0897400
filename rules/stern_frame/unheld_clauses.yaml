id: stern_frame.unheld_clauses
title: {en: Stern frame clauses that are not held, ja: 収録されていない規定}
clause: {C-former: "2.2"}
printed_in: [2016-rule-34-2]
check:
  answer: unheld_clauses_met
  requirement: The stern frame meets the clauses of 2.2 that stand before 2.2.5, which the amendment does not print.
revisions:
  - effective: {}
    applies: true
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual, missing: [unheld_clauses_met]}
  - title: confirmed
    contract: 2027-01-01
    inputs: {unheld_clauses_met: true}
    expect: {status: pass}
