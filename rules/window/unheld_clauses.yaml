id: window.unheld_clauses
title: {en: Window clauses that are not held, ja: 収録されていない窓の規定}
clause: {C-former: "23.5"}
symbols:
  high_front: window.high_front
let:
  answered: given(unheld_clauses_met)
applies_to:
  - {if: answered or shape == "rectangular" or treated_as_rectangular, otherwise: It is a side scuttle.}
  - if: answered or not (non_standard_bridge_window and tier <= 3)
    otherwise: Guidance C23.5.1 has conditions of its own for a bridge window of another type.
  - {if: answered or high_front == 0, otherwise: Guidance C23.5.1-2 sets the requirement for a high front window.}
check:
  answer: unheld_clauses_met
  requirement: The window meets what 23.5 asks of it in its place.
printed_in: [2016-guidance-34-2]
revisions:
  - {effective: {}, applies: true}
example_inputs: {shape: rectangular, tier: 3, high_front: 0}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual, missing: [unheld_clauses_met]}}
  - {title: confirmed, contract: 2016-07-01, inputs: {unheld_clauses_met: true}, expect: {status: pass}}
  - {title: denied, contract: 2016-07-01, inputs: {unheld_clauses_met: false}, expect: {status: fail}}
  - {title: a side scuttle, contract: 2016-07-01, inputs: {shape: round}, expect: {status: not-applicable}}
  - title: a side scuttle treated as a window
    contract: 2016-07-01
    inputs: {shape: round, treated_as_rectangular: true}
    expect: {status: manual}
  - title: a bridge window of another type
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: true}
    expect: {status: not-applicable}
  - title: the same in the fourth tier
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: true, tier: 4}
    expect: {status: manual}
  - {title: a high front window, contract: 2016-07-01, inputs: {high_front: 1}, expect: {status: not-applicable}}
  - title: a denial counts for any window
    contract: 2016-07-01
    inputs: {shape: round, high_front: 1, unheld_clauses_met: false}
    expect: {status: fail}
