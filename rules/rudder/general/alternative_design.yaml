id: rudder.alternative_design
title: {en: Alternative design, ja: 代替設計}
clause: {C-former: "3.1.4", IACS UR S10: "1.5"}
applies_to:
  - {if: alternative_design, otherwise: The rudder is not an alternative design.}
check:
  answer: alternative_design_accepted
  requirement: >-
    The Society accepts the design as equivalent, on an analysis of yielding, fatigue, buckling, fracture and
    cavitation damage, and on any tests that it asks for.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A design that departs from the chapter may be accepted as equivalent.
example_inputs: {alternative_design: true}
examples:
  - {title: before 2016, contract: 2016-06-30, expect: {status: not-applicable}}
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: accepted, contract: 2020-01-01, inputs: {alternative_design_accepted: true}, expect: {status: pass}}
  - {title: an ordinary design, contract: 2020-01-01, inputs: {alternative_design: ~}, expect: {status: not-applicable}}
