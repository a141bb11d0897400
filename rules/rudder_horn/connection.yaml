id: rudder_horn.connection
title: {en: Connection of the horn to the hull, ja: ラダーホーンと船体構造との結合部}
clause: {C-former: "2.2.5-5", C: "11.5.1.5-5"}
printed_in: [s10-rev8]
check:
  answer: connection_confirmed
  requirement: >-
    The horn's plating is tied into the stern structure and the aft peak's centre line bulkhead, with brackets or
    stringers inside it in line with the shell where they can be fitted. Enough transverse webs reach the next deck, each
    in line with a strong floor and with no scallop at the shell. The weld to the shell has full penetration and as
    large a radius as can be made.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The details of the connection to the hull are laid down.
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: not answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: denied
    contract: 2027-01-01
    inputs: {connection_confirmed: false}
    expect: {status: fail}
