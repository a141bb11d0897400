id: rudder_pintle.recommendations
title: {en: Recommended construction of the pintle, ja: ピントルの構造に関する推奨事項}
clause: {C-former: "C3.8.2-1, -3"}
printed_in: [2016-guidance-34-3, s10-rev7]
check:
  answer: recommendations_followed
  requirement: A locking ring or the like holds the nut, not a split pin. The pintle is not one piece with the frame.
  advice: true
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.9.2-1, -3", C: "C13.2.9.2-1, -3"}
examples:
  - title: followed
    contract: 2016-06-30
    inputs: {recommendations_followed: true}
    expect: {status: pass}
  - title: not followed
    contract: 2024-07-01
    inputs: {recommendations_followed: false}
    expect: {status: advice}
