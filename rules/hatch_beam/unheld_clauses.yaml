id: hatch_beam.unheld_clauses
title: {en: Hatch beam clauses that are not held, ja: 収録されていない規定}
clause: {C-former: "20.2"}
printed_in: [2016-rule-34-2]
check:
  answer: unheld_clauses_met
  requirement: >-
    The beam meets the parts of 20.2 that the amendment does not print, among them 20.2.5-4 and 20.2.6 to 20.2.8.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {unheld_clauses_met: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {unheld_clauses_met: false}, expect: {status: fail}}
