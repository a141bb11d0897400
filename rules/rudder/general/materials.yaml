id: rudder.materials
title: {en: Rudder materials, ja: 舵の材料}
clause: {C-former: "3.1.2", C: "13.2.1.2"}
printed_in: [2016-rule-34-2]
check:
  answer: materials_confirmed
  requirement: >-
    Welded parts are of rolled hull steel, and the stock, pintles, bolts, keys, edge bars and cast parts of rolled,
    forged or cast carbon steel, all to Part K. Pintles, bolts and keys yield at 200 N/mm2 or more. A thin stock is
    not cast.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: unanswered, contract: 2020-01-01, expect: {status: manual}}
  - {title: confirmed, contract: 2020-01-01, inputs: {materials_confirmed: true}, expect: {status: pass}}
  - {title: denied, contract: 2020-01-01, inputs: {materials_confirmed: false}, expect: {status: fail}}
