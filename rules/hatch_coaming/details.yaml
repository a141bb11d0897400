id: hatch_coaming.details
title: {en: Lower edge of the coaming and welds of its stays, ja: 倉口縁材の構造詳細}
clause: {C-former: "20.2.9-5, -7(3)"}

revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check:
      answer: details_confirmed
      requirement: >-
        The coaming reaches the lower edge of the deck beams and has a flange, face bar or half-round bar along its
        edge, unless the Society accepts otherwise. The stays' webs are welded to the deck continuously on both sides.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A hatch side girder may reach the lower edge of the deck beams in place of the coaming.
    check:
      answer: details_confirmed
      requirement: >-
        The coaming or a hatch side girder reaches the lower edge of the deck beams and has a flange, face bar or half-round
        bar along its edge, unless the Society accepts otherwise. The stays' webs are welded to the deck
        continuously on both sides.
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {details_confirmed: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {details_confirmed: false}, expect: {status: fail}}
