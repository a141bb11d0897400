id: rudder_bearing.lubrication
title: {en: Lubrication of the bearing, ja: ベアリングの潤滑}
clause: {IACS UR S10: "8.2"}
borrowed_by: [C, CS]
note: IACS requires it. The Society's clause on the bearing area, as last held, does not, so it is shown as advice.
check: {answer: lubrication_confirmed, requirement: The bearing is well lubricated., advice: true}
revisions:
  - effective: {}
    applies: true
examples:
  - title: not answered
    contract: 2027-01-01
    expect: {status: advice}
  - title: confirmed
    contract: 2027-01-01
    inputs: {lubrication_confirmed: true}
    expect: {status: pass, evidence: borrowed}
