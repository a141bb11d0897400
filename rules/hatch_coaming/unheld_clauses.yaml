id: hatch_coaming.unheld_clauses
title: {en: Coaming clauses that are not held, ja: 収録されていない規定}
clause: {C-former: "20.2.9"}
printed_in: [2016-rule-34-2]
check:
  answer: unheld_clauses_met
  requirement: >-
    The coaming meets the parts of 20.2.9 that the amendment does not print, which are -1, -2(1) to (4), -3, -4, -6
    and most of -7.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {unheld_clauses_met: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {unheld_clauses_met: false}, expect: {status: fail}}
