id: rudder.jumping_stopper
title: {en: Jumping stopper, ja: 跳ね上がり防止装置}
clause: {C-former: "3.10.2", IACS UR S10: "1.2.2"}
check: {holds: jumping_stopper, requirement: A device keeps waves from lifting the rudder.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.11.2"}
examples:
  - title: fitted
    contract: 2016-06-30
    inputs: {jumping_stopper: true}
    expect: {status: pass, clause: "3.10.2"}
  - title: not fitted
    contract: 2016-07-01
    inputs: {jumping_stopper: false}
    expect: {status: fail, clause: "3.11.2"}
