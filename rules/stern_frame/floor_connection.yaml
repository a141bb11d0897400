id: stern_frame.floor_connection
title: {en: Connection of the stern frame to the floor, ja: 肋板との固着部}
clause: {C-former: "2.2.6"}
printed_in: [2016-rule-34-2]
check:
  answer: floor_connection_confirmed
  requirement: The stern frame runs well up at the propeller post and is firmly joined to the transom floor.
revisions:
  - effective: {}
    applies: true
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2027-01-01
    inputs: {floor_connection_confirmed: true}
    expect: {status: pass}
