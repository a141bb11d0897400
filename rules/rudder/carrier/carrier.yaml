id: rudder.carrier
title: {en: Rudder carrier, ja: ラダーキャリア}
clause: {C-former: "3.10.1", C: "13.2.11.1-1"}
printed_in: [s10-rev8]
check:
  answer: carrier_confirmed
  requirement: A carrier fit for the rudder's form and weight is provided, and its bearing is kept well lubricated.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.11.1"}
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual, clause: "3.10.1"}
  - title: confirmed
    contract: 2016-07-01
    inputs: {carrier_confirmed: true}
    expect: {status: pass, clause: "3.11.1"}
