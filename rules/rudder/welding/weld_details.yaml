id: rudder.weld_details
title: {en: Full penetration welds and ribs, ja: 完全溶け込み溶接及びリブ}
clause: {C-former: "3.1.3-3", C: "13.2.1.3-3", CS: "3.1.3-3", IACS UR S10: "1.4.3"}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Welds to heavy pieces must be of full penetration.
    check:
      answer: weld_details_confirmed
      requirement: >-
        Plates are joined to forged, cast or very thick pieces by full penetration welds, made from both sides or else
        continuously on a steel backing bar. Highly stressed places, such as a cut-out or a spade's top, have ribs.
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: Welds in plating that the rudder's bending stresses highly come under the clause too.
    check:
      answer: weld_details_confirmed
      requirement: >-
        Welds to forged, cast or very thick pieces, and those in plating that bending stresses highly, are of full
        penetration, made from both sides or else continuously on a steel backing bar. Highly stressed places, such as
        a cut-out or a spade's top, have ribs.
examples:
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: not yet answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: confirmed under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {weld_details_confirmed: true}
    expect: {status: pass}
