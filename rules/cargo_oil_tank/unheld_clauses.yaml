id: cargo_oil_tank.unheld_clauses
title: {en: Corrosion protection under clauses that are not held, ja: 収録されていない規定による防食措置}
clause: {C-former: "25.2.3"}
applies_to:
  - {if: not protected_under_item_2, otherwise: The tank is protected under 25.2.3(2).}
check:
  answer: unheld_clauses_met
  requirement: The tank meets 25.2.3 in another way than by item (2), or that clause does not cover it.
printed_in: [2012-guidance-74-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {protected_under_item_2: false}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual, missing: [unheld_clauses_met]}}
  - {title: confirmed, contract: 2016-07-01, inputs: {unheld_clauses_met: true}, expect: {status: pass}}
  - {title: denied, contract: 2016-07-01, inputs: {unheld_clauses_met: false}, expect: {status: fail}}
  - {title: item (2), contract: 2016-07-01, inputs: {protected_under_item_2: true}, expect: {status: not-applicable}}
