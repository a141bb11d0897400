id: rudder.key_acceptance
title: {en: Acceptance of a key that carries the whole torque, ja: すべての舵トルクを伝達するキーの承認}
clause: {C-former: "3.7.2-1", IACS UR S10: "6.3.5"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
  - {if: key_takes_all_torque, otherwise: Friction carries half the torque.}
check: {answer: push_up_accepted, requirement: The Society accepts the size of the key.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The Society's judgement extends to the push-up.
    clause: {C-former: "3.8.3-5"}
    check: {answer: push_up_accepted, requirement: The Society accepts the key and the push-up force and length.}
example_inputs: {coupling: cone_keyed, key_takes_all_torque: true}
examples:
  - title: not yet answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: accepted
    contract: 2016-07-01
    inputs: {push_up_accepted: true}
    expect: {status: pass}
  - title: friction carries half
    contract: 2016-07-01
    inputs: {key_takes_all_torque: false}
    expect: {status: not-applicable}
