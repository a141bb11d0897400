id: rudder_horn.continuity
title: {en: Continuity of the horn with the hull, ja: ラダーホーンと船体構造の連続性}
clause: {C-former: "2.2.5-2, -3"}
printed_in: [2016-rule-34-2]
check:
  answer: continuity_confirmed
  requirement: >-
    The structure runs on from horn to hull. Where they meet in a curve, the design allows for the plating's lower
    effectiveness in bending and for the stress in the transverse webs.
revisions:
  - effective: {}
    applies: true
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2027-01-01
    inputs: {continuity_confirmed: true}
    expect: {status: pass}
