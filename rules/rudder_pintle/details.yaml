id: rudder_pintle.details
title: {en: Seating and protection of the pintle, ja: ピントルの取付け、固定及び腐食防止}
clause: {C-former: "3.8.2-1, -4"}
printed_in: [2016-rule-34-2]
check:
  answer: details_confirmed
  requirement: >-
    The pintle is a taper bolt in a casting of the blade and its nut is locked. It is protected from corrosion, with a
    sealing compound or rubber at the ends of its sleeve.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.9.2-1, -5"}
examples:
  - title: not yet answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2016-07-01
    inputs: {details_confirmed: true}
    expect: {status: pass}
