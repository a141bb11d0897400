id: rudder.carrier_details
title: {en: Details of the carrier, ja: ラダーキャリアの詳細}
clause: {C-former: "C3.10.1"}
check:
  answer: carrier_details_confirmed
  requirement: >-
    Carrier and intermediate bearings are of steel, not cast iron. The thrust bearing has a disc of bronze or its equal,
    is fed with oil or grease, and always lies under the oil level. A split carrier has two or more bolts a side, top
    and bottom. The hull is strengthened around the carrier. Any intermediate bearing has reamer bolts for at least
    half its bolts, or stoppers.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1"}
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: denied
    contract: 2016-07-01
    inputs: {carrier_details_confirmed: false}
    expect: {status: fail, clause: C3.11.1}
