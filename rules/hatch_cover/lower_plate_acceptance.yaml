id: hatch_cover.lower_plate_acceptance
title: {en: Lower plate that is no strength member, ja: 強度部材としない底板}
clause: {C-former: "20.2.5-2(4)"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: construction == "double_skin", otherwise: The cover has no lower plate.}
  - {if: not lower_plate_carries_load, otherwise: The lower plate is a strength member.}
check:
  answer: lower_plate_accepted
  requirement: >-
    The Society accepts the thickness of the lower plate.
revisions:
  - {effective: {}, applies: true}
example_inputs: {construction: double_skin, lower_plate_carries_load: false}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {lower_plate_accepted: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {lower_plate_accepted: false}, expect: {status: fail}}
  - title: a strength member
    contract: 2016-07-01
    inputs: {lower_plate_carries_load: true}
    expect: {status: not-applicable}
